using static System.FormattableString;

namespace Bursting.Sweeps;

/// <summary>Warns of a time step that is too long for the model, by examining the fastest <see cref="Pilot"/>s.</summary>
internal static class CoarseStep
{
    // Of a variable's range, in one step. Butera's burster keeps its pattern at this error, and loses it at twice this.
    private const double Tolerance = 2e-3;

    private const int MostPilots = 32;

    // Examining a pilot takes about a hundredth of the time of so many compiled steps.
    private const double StepsPerExamination = 5e6;

    // A sweep that was read from saved chunks runs its pilots again, but no further than this.
    private const long MostStepsRepeated = 1 << 18;

    /// <summary>The first point, the last, and others spread by the golden ratio, which keeps no time with a grid.</summary>
    public static HashSet<int> PilotPoints(int points)
    {
        const double GoldenRatio = 0.6180339887498949;
        if (points <= MostPilots)
            return [.. Enumerable.Range(0, points)];
        var spread = Enumerable.Range(0, MostPilots - 1).Select(k => (int)(k * GoldenRatio % 1 * points));
        return [points - 1, .. spread];
    }

    public static void Warn(SweepPlan plan)
    {
        Trial[] unseen =
            [.. plan.Points.Where(p => p.Pilot is { HasRun: false }).Select(point => new Trial(point, plan.Sweep.FirstTrial))];
        plan.Runner.Run(unseen, _ => plan.Options.Cancellation.ThrowIfCancellationRequested(), MostStepsRepeated);

        var worst = plan.Points.Select(point => point.Pilot).OfType<Pilot>()
            .Where(pilot => pilot.Hardest is not null)
            .OrderByDescending(pilot => pilot.Fastest)
            .Take((int)Math.Min(MostPilots, 1 + plan.Steps / StepsPerExamination))
            .SelectMany(pilot => new StepHalving(pilot).Errors())
            .MaxBy(error => error.Share);
        if (worst?.Share > Tolerance)
            plan.Options.Warn(Message(worst));
    }

    private static string Message(StepError error)
    {
        var (flow, point) = (error.Pilot.Flow, error.Pilot.Point);
        string where = point.Names.Length == 0 ? "" : $" at {point}";
        string name = flow.Equations.NameOf(error.Variable);
        string fault = double.IsFinite(error.Share)
            ? Invariant($"one step puts {name} wrong by {100 * error.Share:0.0#}% of its range")
            : $"{name} reaches its threshold in step after step";
        return Invariant($"Warning: dt = {flow.Experiment.Dt} is too coarse for this model{where}. ")
            + Invariant($"Near t = {error.Time:G6}, {fault}. Halve dt until the results stop changing.");
    }
}
