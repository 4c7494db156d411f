using System.Text.Json;
using Burstbook.Documents;
using Burstbook.Runs;
using Bursting.Notebooks.Protocol;
using Bursting.Sweeps;

namespace Burstbook.Execution;

/// <summary>The cell that is running, counted among all cells from 1, and the progress of its sweep if it has one.</summary>
internal sealed record CellProgress(int Cell, int Cells, ProgressOutput? Sweep = null);

/// <summary>Something that the library showed, and the id of its cell.</summary>
internal sealed record Shown(string CellId, CellOutput Output);

/// <summary>
/// Runs one notebook from the top in a worker. An error stops it unless the cell is tagged raises-exception; a failed claim does
/// not. Only outputs of this execution are kept.
/// </summary>
internal sealed class NotebookExecution(Notebook notebook, TimeSpan? timeout, Action<CellProgress> progress)
{
    /// <summary>The library throws this after a failed claim, for hosts that know nothing of claims.</summary>
    private const string ClaimsFailed = "ClaimsFailedException";

    private readonly CellOutputs[] outputs = [.. notebook.Cells.Select(_ => new CellOutputs())];
    private readonly int?[] counts = new int?[notebook.Cells.Count];
    private readonly List<CellFailure> errors = [];
    private int current;
    private Failed? thrown;

    public Notebook Document => notebook with
    {
        Cells = [.. notebook.Cells.Select((cell, i) => cell with { Outputs = outputs[i].ToList(), ExecutionCount = counts[i] })],
    };

    public IReadOnlyList<Shown> Shown =>
        [.. notebook.Cells.SelectMany((cell, i) => outputs[i].Shown.Select(output => new Shown(cell.Id, output)))];

    public IReadOnlyList<CellFailure> Failures => [.. FailedClaims.Concat(errors).OrderBy(failure => failure.Cell)];

    public long ChunksReused { get; private set; }

    /// <summary>Set once a shard is done, which ends the notebook.</summary>
    public ShardReport? Shard { get; private set; }

    private IEnumerable<CellFailure> FailedClaims =>
        from index in Enumerable.Range(0, outputs.Length)
        from claim in outputs[index].Shown.OfType<ClaimsOutput>().SelectMany(table => table.Claims)
        where claim.Failure is not null
        select new CellFailure(index + 1, notebook.Cells[index].Id, FailureKind.Claim, $"Claim {claim.Id}: {claim.Failure}");

    public async Task RunAsync(WorkerSetup setup, CancellationToken cancellation)
    {
        int[] runnable = [.. Enumerable.Range(0, outputs.Length).Where(index => IsRunnable(notebook.Cells[index]))];
        if (runnable is [])
            return;

        current = runnable[0];
        await using var worker = new WorkerProcess(setup);
        if (!await WaitAsync(worker, limit: null, cancellation))
            return;

        worker.Send(setup.Sweeps);
        foreach (var (count, index) in runnable.Index())
        {
            var cell = notebook.Cells[current = index];
            (counts[index], thrown) = (count + 1, null);
            progress(new(index + 1, outputs.Length));
            worker.Send(new Submit(cell.Source, Language.KernelOf(cell)));
            if (!await WaitAsync(worker, timeout, cancellation) || Shard is not null)
                return;

            if (thrown is { } error && !cell.HasTag("raises-exception") && !(error.Name == ClaimsFailed && FailedClaims.Any()))
            {
                errors.Add(new(index + 1, cell.Id, FailureKind.Error, $"{error.Name}: {error.Text}"));
                return;
            }
        }
    }

    private static bool IsRunnable(Cell cell) =>
        cell.Kind == CellKind.Code && !string.IsNullOrWhiteSpace(cell.Source) && !cell.HasTag("skip-execution");

    /// <summary>Whether the worker is ready for another cell. If it is not, the reason has been recorded.</summary>
    private async Task<bool> WaitAsync(WorkerProcess worker, TimeSpan? limit, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(limit ?? Timeout.InfiniteTimeSpan);
        try
        {
            if (await worker.ReadUntilIdleAsync(Receive, deadline.Token))
                return true;
            Stop(FailureKind.Died, CauseOfDeath(worker.ExitCode));
        }
        catch (OperationCanceledException)
        {
            await worker.KillAsync(Receive);
            if (cancellation.IsCancellationRequested)
                Stop(FailureKind.Interrupted, "The run was interrupted.");
            else
                Stop(FailureKind.Timeout, FormattableString.Invariant($"The cell timed out after {limit?.TotalSeconds} s."));
        }
        return false;
    }

    private string CauseOfDeath(int? exitCode)
    {
        var lastWords = outputs[current].ToList().OfType<StreamOutput>().Where(stream => stream.Name == "stderr");
        return counts[current] is null ? $"The kernel did not start (exit code {exitCode})."
            : lastWords.Any(stream => stream.Text.Contains("Stack overflow.", StringComparison.Ordinal))
                ? "The kernel died of a stack overflow."
            : exitCode == 137 ? "The kernel was killed (exit code 137), perhaps for lack of memory."
            : $"The kernel process exited with code {exitCode} before the cell had finished.";
    }

    private void Stop(FailureKind kind, string message)
    {
        outputs[current].Add(new ErrorOutput($"{kind}", message, [$"{kind}: {message}"]));
        errors.Add(new(current + 1, notebook.Cells[current].Id, kind, message));
    }

    private void Receive(Message message)
    {
        switch (message)
        {
            case Printed print:
                outputs[current].Add(print);
                break;
            case Failed error:
                thrown ??= error;
                outputs[current].Add(new ErrorOutput(error.Name, error.Text, error.Traceback));
                break;
            case Displayed display:
                Receive(display);
                break;
            case Resumed resumed:
                ChunksReused = resumed.Chunks;
                break;
            case ShardDone done:
                Shard = done.Report;
                break;
        }
    }

    private void Receive(Displayed display)
    {
        CellOutput? shown;
        try
        {
            shown = display.Values.TryGetValue(CellOutput.MimeType, out string? json) ? CellOutput.Parse(json) : null;
        }
        catch (JsonException broken)
        {
            string text = $"An output of type {CellOutput.MimeType} cannot be read: {broken.Message}";
            Receive(new Failed(nameof(JsonException), text, [text]));
            return;
        }

        if (shown is ProgressOutput sweep)
        {
            progress(new(current + 1, outputs.Length, sweep));
            return;
        }
        // A cell may update what an earlier one displayed.
        var owner = display.Id is { } id ? Array.Find(outputs, cell => cell.Has(id)) : null;
        (owner ?? outputs[current]).Add(display, shown);
    }
}
