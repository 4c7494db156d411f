using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>The verdicts of one notebook: shows each in its cell's table, and counts them at the end.</summary>
internal sealed class Ledger(Host host)
{
    private readonly OrderedDictionary<string, ClaimResult> results = [];
    private VerdictTable? table;

    /// <summary>The last verdict on each claim that has been judged, in the order in which they first were.</summary>
    public IReadOnlyList<ClaimResult> Results => [.. results.Values];

    public void Judge(Claim claim, Evidence evidence)
    {
        var result = claim.Judge(evidence, host.Settings.Quick) with { Thinned = host.QuickNote is not null };
        results[result.Id] = result;
        if (table is not null && table.CellRun == host.CellRun)
        {
            table.Claims.Add(result);
            table.Update(new ClaimsOutput([.. table.Claims]));
        }
        else
        {
            table = new(host.CellRun, [result], host.Show(new ClaimsOutput([result])));
        }
    }

    /// <summary>The next verdict begins a table of its own, as it should beneath another figure.</summary>
    public void EndTable() => table = null;

    /// <summary>Shows the count of verdicts.</summary>
    /// <exception cref="ClaimsFailedException">A claim failed.</exception>
    public void Close()
    {
        var summary = new SummaryOutput(Results);
        host.Show(summary);
        if (summary.Failed() is [_, ..] failed)
            throw new ClaimsFailedException(string.Join('\n', failed.Select(ClaimText.Line)));
    }

    /// <summary>The table that a cell's next verdict joins.</summary>
    private sealed record VerdictTable(object? CellRun, List<ClaimResult> Claims, Action<CellOutput> Update);
}
