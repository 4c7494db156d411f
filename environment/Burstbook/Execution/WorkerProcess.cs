using System.Diagnostics;
using System.IO.Pipes;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Channels;
using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>The command's handle on a <see cref="Worker"/>. Disposing it kills the worker and all that it started.</summary>
internal sealed class WorkerProcess : IAsyncDisposable
{
    /// <summary>The pipe, stdout and stderr.</summary>
    private const int Sources = 3;

    /// <summary>How long a dead worker's standard streams may stay open, held by a process that got away.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly Channel<Message> inbox = Channel.CreateBounded<Message>(256);
    private readonly NamedPipeServerStream connection;
    private readonly MessagePipe pipe;
    private readonly Process process;
    private readonly Task watching;

    /// <param name="folder">Its first working directory.</param>
    /// <param name="variables">Its environment variables beyond the command's own.</param>
    public WorkerProcess(string folder, IReadOnlyDictionary<string, string> variables)
    {
        string name = NewPipeName();
        connection = new(name, PipeDirection.InOut, 1, PipeTransmissionMode.Byte, MessagePipe.Options);
        pipe = new(connection);

        ProcessStartInfo start = new(ThisProgram.Dotnet, [ThisProgram.Assembly, Worker.Argument, name])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (variable, value) in WorkerRuntime.Defaults)
            start.Environment.TryAdd(variable, value);
        foreach (var (variable, value) in variables)
            start.Environment[variable] = value;

        process = Process.Start(start)!;
        process.StandardInput.Close();
        watching = WatchAsync(RawOutput.Fence(name));
    }

    /// <summary>Null while the worker lives.</summary>
    public int? ExitCode => process.HasExited ? process.ExitCode : null;

    public void Send(Message order) => pipe.Send(order);

    /// <summary>Passes on messages until the kernel is idle (true) or dead (false).</summary>
    public async Task<bool> ReadUntilIdleAsync(Action<Message> receive, CancellationToken cancellation)
    {
        int idle = 0;
        await foreach (var message in inbox.Reader.ReadAllAsync(cancellation))
        {
            if (message is not Idle)
                receive(message);
            else if (++idle == Sources)
                return true;

            // Only once the message has been passed on. A cell that prints without end never lets the loop wait.
            cancellation.ThrowIfCancellationRequested();
        }
        return false;
    }

    /// <summary>Kills the worker, and passes on what it had sent.</summary>
    public async Task KillAsync(Action<Message> receive)
    {
        if (!watching.IsCompleted)
            ProcessFamily.Kill(process);
        await foreach (var message in inbox.Reader.ReadAllAsync())
            receive(message);
        await watching;
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync(_ => { });
        pipe.Dispose();
        process.Dispose();
    }

    /// <summary>On Unix a pipe is a socket in TMPDIR, which on a cluster may be missing or too long for its path.</summary>
    private static string NewPipeName()
    {
        string name = $"burstbook-{RandomNumberGenerator.GetHexString(16)}", temporary = Path.GetTempPath();
        bool fits = Directory.Exists(temporary) && Encoding.UTF8.GetByteCount(temporary) <= 60;
        return fits || OperatingSystem.IsWindows() ? name : $"/tmp/{name}";
    }

    private async Task WatchAsync(string fence)
    {
        var exit = process.WaitForExitAsync();
        var messages = Forward(FromPipe(exit));
        var rawText = Task.WhenAll(
            Forward(RawOutput.Read(process.StandardOutput, "stdout", fence)),
            Forward(RawOutput.Read(process.StandardError, "stderr", fence)));

        await exit;
        ProcessFamily.Kill(process);
        await Task.WhenAny(messages);
        await Task.WhenAny(rawText, Task.Delay(Grace));
        inbox.Writer.Complete();
    }

    private IEnumerable<Message> FromPipe(Task exit)
    {
        if (Task.WaitAny(connection.WaitForConnectionAsync(), exit) == 1)
            yield break;
        while (pipe.Receive() is { } message)
            yield return message;
    }

    private Task Forward(IEnumerable<Message> messages) => Task.Factory.StartNew(
        () =>
        {
            foreach (var message in messages)
                inbox.Writer.WriteAsync(message).AsTask().Wait();
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);
}
