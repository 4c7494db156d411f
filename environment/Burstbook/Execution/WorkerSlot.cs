using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>
/// A place where notebooks run one after another. It has one worker at a time, keeps it for as long as that takes the next
/// notebook, and otherwise starts a new one.
/// </summary>
/// <param name="variables">The environment variables of its workers, beyond the command's own.</param>
internal sealed class WorkerSlot(IReadOnlyDictionary<string, string> variables) : IAsyncDisposable
{
    /// <summary>What a worker may take to start and to compile a notebook, beyond the time limits of its cells.</summary>
    private static readonly TimeSpan TimeToStart = TimeSpan.FromMinutes(1);

    private WorkerProcess? worker;

    /// <summary>Finds a worker for the notebook. The answer is null if not even the full kernel could start.</summary>
    /// <param name="notebook">The order to open it.</param>
    /// <param name="timeout">The longest that one of its cells may take.</param>
    /// <param name="receive">Takes what the worker prints if it cannot start.</param>
    /// <param name="cancellation">Stops the wait.</param>
    public async Task<(WorkerProcess Worker, Opened? Answer)> OpenAsync(
        OpenNotebook notebook, TimeSpan? timeout, Action<Message> receive, CancellationToken cancellation)
    {
        var limit = timeout + TimeToStart;
        var answer = await AskAsync(notebook, limit, _ => { }, cancellation);
        if (answer is Declined { Doubt: null })
            answer = await AskAsync(notebook, limit, _ => { }, cancellation);
        if (answer is Opened opened)
            return (worker!, opened);

        // If it was the compiler that died or hung, this lays the blame on the right cell.
        string doubt = (answer as Declined)?.Doubt ?? "its cells could not be compiled beforehand";
        await RetireAsync();
        answer = await AskAsync(notebook with { Cells = null }, limit: null, receive, cancellation);
        return (worker!, answer is Opened ? new(doubt) : null);
    }

    /// <summary>Kills the worker and all that it started.</summary>
    public async Task RetireAsync()
    {
        if (worker is not null)
            await worker.DisposeAsync();
        worker = null;
    }

    public async ValueTask DisposeAsync() => await RetireAsync();

    /// <summary>The worker's answer; null if it died or took too long.</summary>
    private async Task<Message?> AskAsync(
        OpenNotebook notebook, TimeSpan? limit, Action<Message> receive, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(limit ?? Timeout.InfiniteTimeSpan);
        Message? answer = null;
        try
        {
            if (worker is null)
            {
                worker = new(notebook.Folder, variables);
                if (!await worker.ReadUntilIdleAsync(Receive, deadline.Token))
                    return null;
            }
            worker.Send(notebook);
            if (!await worker.ReadUntilIdleAsync(Receive, deadline.Token))
                return null;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }

        if (answer is Declined)
            await RetireAsync();
        return answer;

        void Receive(Message message)
        {
            if (message is Opened or Declined)
                answer = message;
            else
                receive(message);
        }
    }
}
