using System.Text.Json;
using Burstbook.Documents;
using Burstbook.Messages;
using Bursting.Hosting;
using Bursting.Notebooks.Protocol;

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

    private const string Interruption = "The run was interrupted.";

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

    /// <summary>Why the notebook could share its process with no other; null if it could.</summary>
    public string? OwnProcess { get; private set; }

    /// <summary>Set once a shard is done, which ends the notebook.</summary>
    public ShardResult? Shard { get; private set; }

    private IEnumerable<CellFailure> FailedClaims =>
        from index in Enumerable.Range(0, outputs.Length)
        from claim in outputs[index].Shown.OfType<ClaimsOutput>().SelectMany(table => table.Claims)
        where claim.Failure is not null
        select new CellFailure(index + 1, notebook.Cells[index].Id, FailureKind.Claim, $"Claim {claim.Id}: {claim.Failure}");

    /// <summary>Runs the notebook in the slot's worker, which is left ready for another only if no cell failed.</summary>
    public async Task RunAsync(WorkerSlot slot, string folder, SweepOrders sweeps, CancellationToken cancellation)
    {
        Submit[] cells =
        [
            .. from cell in notebook.Cells.Index()
               where cell.Item.IsRunnable
               select new Submit(cell.Index + 1, cell.Item.Source, Language.KernelOf(cell.Item)),
        ];
        if (cells is [])
            return;

        current = cells[0].Number - 1;
        if (await OpenAsync(slot, new(folder, sweeps, cells), cancellation) is { } worker)
            await RunCellsAsync(worker, cells, cancellation);
        if (errors.Count > 0 || OwnProcess is not null)
            await slot.RetireAsync();
    }

    /// <summary>The worker that has opened the notebook. If there is none, the reason has been recorded.</summary>
    private async Task<WorkerProcess?> OpenAsync(WorkerSlot slot, OpenNotebook order, CancellationToken cancellation)
    {
        try
        {
            var (worker, opened) = await slot.OpenAsync(order, timeout, Receive, cancellation);
            OwnProcess = opened?.Doubt;
            if (opened is not null)
                return worker;
            Stop(FailureKind.Died, $"The kernel did not start (exit code {worker.ExitCode}).");
        }
        catch (OperationCanceledException)
        {
            Stop(FailureKind.Interrupted, Interruption);
        }
        return null;
    }

    private async Task RunCellsAsync(WorkerProcess worker, Submit[] cells, CancellationToken cancellation)
    {
        foreach (var (count, order) in cells.Index())
        {
            current = order.Number - 1;
            (counts[current], thrown) = (count + 1, null);
            progress(new(order.Number, outputs.Length));
            worker.Send(order);
            if (!await WaitAsync(worker, cancellation) || Shard is not null)
                return;

            var cell = notebook.Cells[current];
            if (thrown is { } error && !cell.MayFail && !(error.Name == ClaimsFailed && FailedClaims.Any()))
            {
                errors.Add(new(order.Number, cell.Id, FailureKind.Error, $"{error.Name}: {error.Text}") { Place = error.Place });
                return;
            }
        }
    }

    /// <summary>Whether the worker is ready for another cell. If it is not, the reason has been recorded.</summary>
    private async Task<bool> WaitAsync(WorkerProcess worker, CancellationToken cancellation)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeout ?? Timeout.InfiniteTimeSpan);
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
                Stop(FailureKind.Interrupted, Interruption);
            else
                Stop(FailureKind.Timeout, FormattableString.Invariant($"The cell timed out after {timeout?.TotalSeconds} s."));
        }
        return false;
    }

    private string CauseOfDeath(int? exitCode)
    {
        var lastWords = outputs[current].ToList().OfType<StreamOutput>().Where(stream => stream.Name == "stderr");
        if (lastWords.Any(stream => stream.Text.Contains("Stack overflow.", StringComparison.Ordinal)))
            return "The kernel died of a stack overflow.";
        return exitCode == 137
            ? "The kernel was killed (exit code 137), perhaps for lack of memory."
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
