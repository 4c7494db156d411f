using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Burstbook.Documents;
using Burstbook.Jupyter.Protocol;
using Burstbook.Messages;

namespace Burstbook.Jupyter;

/// <summary>
/// The process that Jupyter starts as its kernel. It speaks Jupyter's protocol, and leaves the cells to a worker, so that it
/// still answers while one runs.
/// </summary>
internal sealed class KernelServer : IAsyncDisposable
{
    /// <summary>The first argument of this process. The second is the connection file.</summary>
    public const string Argument = "--kernel";

    /// <summary>How long the rest of a "Run All" has to arrive after a cell has failed, to be dropped too.</summary>
    private static readonly TimeSpan Stragglers = TimeSpan.FromMilliseconds(100);

    private readonly Channel<Request> waiting = Channel.CreateUnbounded<Request>();
    private readonly CancellationTokenSource shutdown = new();
    private readonly HashSet<string> displays = [];
    private readonly KernelSockets sockets;
    private readonly JupyterWorker worker;
    private volatile RunningCell? running;
    private int executionCount, toAbort;

    private KernelServer(ConnectionFile connection)
    {
        worker = new(shutdown.Token);
        sockets = new(connection, Receive);
        sockets.Start();
    }

    public static async Task<int> RunAsync(string connectionFile)
    {
        try
        {
            await using KernelServer server = new(ConnectionFile.Read(connectionFile));
            await server.ServeAsync();
            return ExitCode.Passed;
        }
        catch (Exception problem) when (problem is InputException or IOException)
        {
            Console.Error.WriteLine($"burstbook: {problem.Message}");
            return ExitCode.BadInput;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await shutdown.CancelAsync();
        await worker.DisposeAsync();
        sockets.Dispose();
        shutdown.Dispose();
    }

    private async Task ServeAsync()
    {
        // A client may send a signal although the kernelspec asks for a message.
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = true;
            Interrupt();
        });
        using var watch = ParentProcess.OnExit(shutdown.Cancel);
        try
        {
            await foreach (var request in waiting.Reader.ReadAllAsync(shutdown.Token))
            {
                PublishStatus(request, "busy");
                if (await AnswerAsync(request) is { } reply)
                    sockets.Reply(RequestChannel.Shell, request, reply);
                PublishStatus(request, "idle");
            }
        }
        catch (OperationCanceledException) when (shutdown.IsCancellationRequested)
        {
        }
    }

    // The status stays as it is, since a cell may be running.
    private void Receive(RequestChannel channel, Request request)
    {
        switch (request.Type)
        {
            case "interrupt_request":
                Interrupt();
                sockets.Reply(channel, request, Replies.Ok());
                break;
            case "shutdown_request":
                sockets.Reply(channel, request, Replies.Ok(new() { ["restart"] = request.Flag("restart") ?? false }));
                _ = shutdown.CancelAsync();
                break;
            case "kernel_info_request" when channel == RequestChannel.Control:
                sockets.Reply(channel, request, Replies.KernelInfo());
                PublishStatus(request, running is null ? "idle" : "busy");
                break;
            default:
                if (channel == RequestChannel.Shell)
                    waiting.Writer.TryWrite(request);
                break;
        }
    }

    /// <summary>The reply to a request; null for one that gets none, such as a widget's message.</summary>
    private async Task<JsonObject?> AnswerAsync(Request request)
    {
        bool isAborted = toAbort > 0;
        toAbort = Math.Max(0, toAbort - 1);
        return request.Type switch
        {
            "execute_request" when isAborted => new() { ["status"] = "aborted", ["execution_count"] = executionCount },
            "execute_request" => await ExecuteAsync(request),
            "complete_request" =>
                Replies.Completed(request, await AskAsync<Completions>(new Complete(request.Code, request.Cursor))),
            "inspect_request" => Replies.Explained(await AskAsync<Explanation>(new Explain(request.Code, request.Cursor))),
            "is_complete_request" => Replies.IsComplete(request.Code),
            "kernel_info_request" => Replies.KernelInfo(),
            "history_request" => Replies.Ok(new() { ["history"] = new JsonArray() }),
            "comm_info_request" => Replies.Ok(new() { ["comms"] = new JsonObject() }),
            _ => null,
        };
    }

    private async Task<JsonObject> ExecuteAsync(Request request)
    {
        bool isSilent = request.Flag("silent") ?? false;
        if (!isSilent && (request.Flag("store_history") ?? true))
            executionCount++;
        Publish("execute_input", new() { ["code"] = request.Code, ["execution_count"] = executionCount });

        Cell source = new("running", CellKind.Code, request.Code.ReplaceLineEndings("\n")) { Metadata = request.Metadata };
        RunningCell cell = new(executionCount, displays, Publish);
        running = cell;
        using (cell)
        {
            if (!string.IsNullOrWhiteSpace(source.Source))
                await worker.AskAsync(new Submit(executionCount, source.Source, Language.KernelOf(source)), cell.Receive);
        }
        running = null;

        if (cell.Failure is not null && (request.Flag("stop_on_error") ?? true))
        {
            await Task.Delay(Stragglers, shutdown.Token);
            toAbort = waiting.Reader.Count;
        }
        return Replies.Executed(executionCount, cell.Failure);

        void Publish(string type, JsonObject content)
        {
            if (!isSilent)
                sockets.Publish(request, type, content);
        }
    }

    private async Task<TAnswer?> AskAsync<TAnswer>(Message question) where TAnswer : Message
    {
        TAnswer? answer = null;
        await worker.AskAsync(question, message => answer ??= message as TAnswer);
        return answer;
    }

    private void Interrupt()
    {
        running?.NoteInterrupt();
        worker.Interrupt();
    }

    private void PublishStatus(Request request, string state) =>
        sockets.Publish(request, "status", new() { ["execution_state"] = state });
}
