using Burstbook.Documents;
using Burstbook.Execution;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>Notices measurements that have moved since a refresh stored them, although their verdicts hold.</summary>
internal static class Drift
{
    /// <summary>The noise of a measurement with no standard error: what last places can grow to in a fit.</summary>
    private const double RelativeRounding = 1e-6, AbsoluteRounding = 1e-12;

    /// <summary>A failure for each claim that has moved. Only a run with the stored seed and step is compared.</summary>
    /// <param name="notebook">The notebook that was run, with its stamp.</param>
    /// <param name="shown">What its cells showed.</param>
    /// <param name="settings">How it was run.</param>
    public static IEnumerable<CellFailure> Find(Notebook notebook, IEnumerable<Shown> shown, RunSettings settings)
    {
        if (settings.Seed != new RunSettings().Seed || settings.StepScale != 1)
            yield break;

        var judged =
            from one in shown
            from claim in (one.Output as ClaimsOutput)?.Claims ?? []
            select (one.CellId, Claim: claim);
        foreach (var (cellId, claim) in judged.GroupBy(one => one.Claim.Id).Select(same => same.Last()))
        {
            if (Describe(claim, StoredMeasurements.Find(notebook, claim.Id)) is not { } movement)
                continue;
            int cell = 1 + notebook.Cells.TakeWhile(other => other.Id != cellId).Count();
            yield return new(cell, cellId, FailureKind.Drift, $"Claim {claim.Id}: {movement}")
            {
                Claim = claim.Id,
                Movement = movement,
            };
        }
    }

    /// <summary>The claim, failed if it is among those that drifted.</summary>
    public static ClaimResult Mark(ClaimResult claim, IEnumerable<CellFailure> failures)
    {
        var drift = failures.FirstOrDefault(failure => failure.Kind == FailureKind.Drift && failure.Claim == claim.Id);
        if (drift is null || claim.Failure is not null)
            return claim;

        // A report that lacks the movement has it in its message.
        return claim with { Failure = drift.Movement ?? drift.Message };
    }

    private static string? Describe(ClaimResult claim, StoredMeasurement? stored)
    {
        if (stored is null || claim is not { Passed: true, Thinned: false, Measured: { } measured })
            return null;

        double noise = Math.Max(stored.Error, AbsoluteRounding + RelativeRounding * Math.Abs(stored.Value));
        if (Math.Abs(measured - stored.Value) <= noise)
            return null;

        var (before, after) = (NumberText.Of(stored.Value, digits: 7), NumberText.Of(measured, digits: 7));
        return $"It has drifted from the stored {before} to {after}, "
            + $"more than its noise of {NumberText.Of(noise, digits: 2)}. If that is wanted, `burstbook refresh` records it.";
    }
}
