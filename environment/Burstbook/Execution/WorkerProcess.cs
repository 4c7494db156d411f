using System.Diagnostics;
using System.IO.Pipes;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Channels;

namespace Burstbook.Execution;

/// <summary>A worker's working directory, its environment variables beyond the command's own, and its first message.</summary>
internal sealed record WorkerSetup(string Folder, IReadOnlyDictionary<string, string> Variables, SweepOrders Sweeps);

/// <summary>The command's handle on a <see cref="Worker"/>. Disposing it kills the worker and all that it started.</summary>
internal sealed class WorkerProcess : IAsyncDisposable
{
    /// <summary>The pipe, stdout and stderr.</summary>
    private const int Sources = 3;

    /// <summary>How long a dead worker's streams may stay open, held by a process that got away.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly Channel<Message> inbox = Channel.CreateBounded<Message>(256);
    private readonly NamedPipeServerStream connection;
    private readonly MessagePipe pipe;
    private readonly Process process;
    private readonly Task watching;

    public WorkerProcess(WorkerSetup setup)
    {
        string name = NewPipeName();
        connection = new(name, PipeDirection.InOut, 1, PipeTransmissionMode.Byte, MessagePipe.Options);
        pipe = new(connection);

        ProcessStartInfo start = new(ThisProgram.Dotnet, [ThisProgram.Assembly, Worker.Argument, name])
        {
            WorkingDirectory = setup.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (variable, value) in WorkerRuntime.Defaults)
            start.Environment.TryAdd(variable, value);
        foreach (var (variable, value) in setup.Variables)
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
            cancellation.ThrowIfCancellationRequested();
            if (message is not Idle)
                receive(message);
            else if (++idle == Sources)
                return true;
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
        var reading = Task.WhenAll(
            Forward(FromPipe(exit)),
            Forward(RawOutput.Read(process.StandardOutput, "stdout", fence)),
            Forward(RawOutput.Read(process.StandardError, "stderr", fence)));

        await exit;
        ProcessFamily.Kill(process);
        await Task.WhenAny(reading, Task.Delay(Grace));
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
