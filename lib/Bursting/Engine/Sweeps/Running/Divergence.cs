using Bursting.Numerics;
using Bursting.Simulation;
using static System.FormattableString;

namespace Bursting.Sweeps;

/// <summary>What becomes of trials that exploded or turned NaN: they are counted, and never pass for a number.</summary>
internal static class Divergence
{
    /// <summary>NaN in place of a numeric result that rests on a diverged trial, whatever a selector made of it.</summary>
    public static T Mask<T>(T result, bool diverged)
    {
        if (!diverged)
            return result;
        return result switch
        {
            double => (T)(object)double.NaN,
            double[] numbers => (T)(object)numbers.Select(_ => double.NaN).ToArray(),
            Ratio => (T)(object)new Ratio(double.NaN, double.NaN),
            Estimate => (T)(object)new Estimate(double.NaN, double.NaN),
            _ => result,
        };
    }

    /// <summary>Counts the trials that diverged, and runs the first of them again to say where and why.</summary>
    /// <param name="plan">The sweep that has run.</param>
    /// <param name="experiment">The experiment at each point.</param>
    /// <param name="diverged">Per point, how many of its trials diverged.</param>
    /// <param name="soundAtFirst">Per point, how many of its trials came before the first that did.</param>
    public static void Warn(SweepPlan plan, Func<Point, Experiment> experiment, int[] diverged, int[] soundAtFirst)
    {
        int first = Array.FindIndex(diverged, count => count > 0);
        if (first < 0)
            return;

        var sweep = plan.Sweep;
        var trial = new Trial(plan.Points.First(point => point.Index == first), (long)sweep.FirstTrial + soundAtFirst[first]);
        string where = sweep.Axes.Count == 0 ? "" : $", the first at {sweep.Points[first]}";
        string account = Account(plan, trial, plan.Looping.Record(experiment(sweep.Points[first])));
        long trials = (long)sweep.Points.Length * sweep.TrialCount;
        plan.Options.Warn(Invariant($"Warning: {diverged.Sum()} of {trials} trials diverged and give NaN{where}. {account}"));
    }

    private static string Account(SweepPlan plan, Trial trial, TimeStep step)
    {
        using var run = plan.Runner.Begin(trial);
        do
        {
            plan.Options.Cancellation.ThrowIfCancellationRequested();
            run.Take(1, logging: false);
        }
        while (run.IsSane(lane: 0) && run.Step < step.Steps);

        int variables = step.Memory.Variables;
        double[] before = run.StateBefore(lane: 0), after = run.StateNow(lane: 0);
        var flow = new PlainFlow(step.Experiment, step.Memory.OtherKeys.Zip(before.Skip(variables)));
        double time = (run.Step - 1) * flow.Experiment.Dt;
        double[] rates = flow.Rates(before[..variables], time);

        // One NaN spreads to other variables within the step, so the rates before it tell best where it began.
        int undefined = Array.FindIndex(rates, double.IsNaN);
        int exploded = Array.FindIndex(after, 0, variables, value => !Magnitude.IsSane(value));
        int culprit = undefined >= 0 ? undefined : Math.Max(0, exploded);
        string fate = double.IsNaN(after[culprit]) ? "became NaN" : Invariant($"reached {after[culprit]:0.#e0}");
        string cause = LikelyCause(step, culprit, before, rates[culprit], after[culprit]);
        string name = flow.Equations.NameOf(culprit);
        return Invariant($"In trial {trial.Number}, {name} {fate} in the step from t = {time:G10}. {cause}");
    }

    private static string LikelyCause(TimeStep step, int variable, double[] before, double rate, double after)
    {
        const double Ordinary = 1e6;
        bool wasOrdinary = before.All(value => Math.Abs(value) < Ordinary);
        if (double.IsNaN(rate) && wasOrdinary)
        {
            return "Its equation gives no number there: look for the root or logarithm of a negative number, or for a 0/0, "
                + "which Lane.Exprel mends in a gate's rate.";
        }

        if (step.Experiment.Network.IsMap)
            return "The map's orbit escapes: check the start and the parameters.";
        if (step.Spiking is null && step.Jumps.Any(jump => jump is not null))
            return "The step probably overshot a threshold before Reset could act: derive the cell from SpikingNeuron.";
        if (double.IsNaN(after) && wasOrdinary)
            return "The step probably left the values for which the equations are defined: try a smaller dt.";
        if (Math.Sign(before[variable]) * rate > 0)
            return "The equations drive it outwards, so either the solution is unbounded or dt is too large.";
        return "The step is probably too large for the fastest variable: try a smaller dt.";
    }
}
