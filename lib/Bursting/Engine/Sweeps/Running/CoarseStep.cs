using static System.FormattableString;

namespace Bursting.Sweeps;

/// <summary>Warns of a time step that is too long for the model, by examining the monitored trials that moved fastest.</summary>
internal static class CoarseStep
{
    // Of a variable's range, in one step. Butera's burster keeps its pattern at this error, and loses it at twice this.
    private const double Tolerance = 2e-3;

    private const int MostMonitors = 32;

    // Examining a trial takes about a hundredth of the time of so many compiled steps.
    private const double StepsPerExamination = 5e6;

    // A sweep that was read from saved chunks runs its monitored trials again, but no further than this.
    private const long MostStepsRepeated = 1 << 18;

    /// <summary>The first point, the last, and others spread by the golden ratio, which keeps no time with a grid.</summary>
    public static HashSet<int> MonitoredPoints(int points)
    {
        const double GoldenRatio = 0.6180339887498949;
        if (points <= MostMonitors)
            return [.. Enumerable.Range(0, points)];
        var spread = Enumerable.Range(0, MostMonitors - 1).Select(k => (int)(k * GoldenRatio % 1 * points));
        return [points - 1, .. spread];
    }

    public static void Warn(SweepPlan plan)
    {
        Trial[] unseen =
            [.. plan.Points.Where(p => p.Monitor is { HasRun: false }).Select(point => new Trial(point, plan.Sweep.FirstTrial))];
        plan.Runner.Run(unseen, _ => plan.Options.Cancellation.ThrowIfCancellationRequested(), MostStepsRepeated);

        var worst = plan.Points.Select(point => point.Monitor).OfType<TrialMonitor>()
            .Where(monitor => monitor.Hardest is not null)
            .OrderByDescending(monitor => monitor.Fastest)
            .Take((int)Math.Min(MostMonitors, 1 + plan.Steps / StepsPerExamination))
            .SelectMany(monitor => new StepHalving(monitor).Errors())
            .MaxBy(error => error.Share);
        if (worst?.Share > Tolerance)
            plan.Options.Warn(Message(worst));
    }

    private static string Message(StepError error)
    {
        var (flow, point) = (error.Flow, error.Point);
        string where = point.Names.Length == 0 ? "" : $" at {point}";
        string name = flow.Equations.NameOf(error.Variable);
        string fault = double.IsFinite(error.Share)
            ? Invariant($"one step puts {name} wrong by {100 * error.Share:0.0#}% of its range")
            : $"{name} reaches its threshold in step after step";
        return Invariant($"Warning: dt = {flow.Experiment.Dt} is too coarse for this model{where}. ")
            + Invariant($"Near t = {error.Time:G6}, {fault}. Halve dt until the results stop changing.");
    }
}
