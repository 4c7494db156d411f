using Burstbook.Kernel.Assistance;
using Burstbook.Kernel.Precompiled;
using Burstbook.Kernel.Setup;
using Burstbook.Messages;
using Bursting.Hosting;
using Bursting.Sweeps;

namespace Burstbook.Kernel;

/// <summary>
/// The notebooks of one process, one after another, each with a kernel of its own. They share the warm compiler and library. A
/// notebook about which there is doubt is taken only as the first, and must be the last.
/// </summary>
internal sealed class KernelSession(Action<Message> send) : IDisposable
{
    /// <summary>Loaded cells stay in memory. A process that holds more between notebooks makes way for a new one.</summary>
    private const long MostBytes = 600_000_000;

    private readonly Lazy<NotebookCompiler> compiler = new();
    private NotebookKernel? kernel;
    private Checkpoints? checkpoints;
    private volatile CancellationTokenSource? runningCell;
    private bool isUsed;

    public async Task CarryOutAsync(Message order)
    {
        switch (order)
        {
            case OpenNotebook notebook:
                send(await OpenAsync(notebook));
                break;
            case Submit cell when kernel is not null:
                runningCell = new();
                EngineHost.Interruption = runningCell.Token;
                await kernel.RunAsync(cell);
                send(new Resumed(checkpoints?.ChunksReused ?? 0));
                break;
            case Complete question when kernel is not null:
                Answer(() => Completer.Answer(question, kernel.Draft));
                break;
            case Explain question when kernel is not null:
                Answer(() => Explainer.Answer(question, kernel.Draft));
                break;
            default:
                throw new InvalidOperationException($"The order {order.GetType().Name} is out of turn.");
        }
    }

    /// <summary>Stops the sweeps of the running cell, from any thread. They throw, and the cell fails.</summary>
    public void Interrupt() => runningCell?.Cancel();

    public void Dispose()
    {
        kernel?.Dispose();
        kernel = null;
    }

    /// <summary>Half-written code can trip the compiler, and a key press must never cost the reader's variables.</summary>
    private void Answer(Func<Message> answer)
    {
        try
        {
            send(answer());
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            send(new Explanation($"There is no help here: {fault.Message}"));
        }
    }

    private async Task<Message> OpenAsync(OpenNotebook notebook)
    {
        Dispose();
        SharedState.Reset();
        if (isUsed && BytesAfterCollecting() > MostBytes)
            return new Declined(Doubt: null);

        Environment.CurrentDirectory = notebook.Folder;
        var compiled = notebook.Cells is null ? null : await compiler.Value.CompileAsync(notebook.Cells);
        string? doubt = compiled is null ? "its cells were not compiled beforehand" : compiled.Doubt;
        if (isUsed && doubt is not null)
            return new Declined(doubt);

        isUsed = true;
        kernel = compiled is { Doubt: null }
            ? NotebookKernel.StartPrecompiled(compiled, send)
            : await NotebookKernel.StartFullAsync(send);

        // A notebook that loads the library gets the copy in this process, whatever path it names.
        checkpoints = notebook.Sweeps?.ToCheckpoints();
        EngineOptions.Default = EngineOptions.Default with { Checkpoints = checkpoints };
        return new Opened(doubt);
    }

    /// <summary>Frees the last notebook's variables, and closes any file that it was still reading.</summary>
    private static long BytesAfterCollecting()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        GC.WaitForPendingFinalizers();
        return Environment.WorkingSet;
    }
}
