using Burstbook.Execution;
using Burstbook.Messages;

namespace Burstbook.Jupyter;

/// <summary>The worker of a notebook in Jupyter: the same process and kernel as in a headless run, started at once.</summary>
internal sealed class JupyterWorker : IAsyncDisposable
{
    private readonly WorkerSlot slot = new(new Dictionary<string, string>());
    private readonly CancellationToken shutdown;
    private Task<WorkerProcess> starting;

    /// <param name="shutdown">Ends every wait.</param>
    public JupyterWorker(CancellationToken shutdown)
    {
        this.shutdown = shutdown;
        starting = Task.Run(StartAsync, shutdown);
    }

    /// <summary>Carries out an order. If the worker dies of it, that arrives as a failure, and another starts.</summary>
    public async Task AskAsync(Message order, Action<Message> receive)
    {
        var worker = await starting;
        worker.Send(order);
        if (await worker.ReadUntilIdleAsync(receive, shutdown))
            return;

        string text = $"The kernel's process ended with code {worker.ExitCode}. Its variables are lost, so run the cells again.";
        receive(new Failed("KernelDied", text, [$"KernelDied: {text}"]));
        await slot.RetireAsync();
        starting = Task.Run(StartAsync, shutdown);
    }

    public void Interrupt()
    {
        if (starting is { IsCompletedSuccessfully: true } started)
            started.Result.Send(new Interrupt());
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAny(starting);
        await slot.DisposeAsync();
    }

    private async Task<WorkerProcess> StartAsync()
    {
        OpenNotebook order = new(Environment.CurrentDirectory, Sweeps: null, Cells: null);
        var (worker, opened) = await slot.OpenAsync(order, timeout: null, Log, shutdown);
        return opened is null ? throw new InputException($"The kernel did not start (exit code {worker.ExitCode}).") : worker;

        static void Log(Message message) => Console.Error.Write((message as Printed)?.Text);
    }
}
