using System.Runtime.CompilerServices;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>
/// Looks at a trial of a flow now and then while it runs, to find where its step is hardest: where a voltage moves
/// furthest. Looking changes no result.
/// </summary>
internal sealed class TrialMonitor
{
    private const int UsualLooks = 2000, LongestStride = 251, LooksPerRange = 8;

    private readonly Experiment experiment;
    private readonly List<StateKey> otherKeys;
    private readonly int[] voltages;
    private readonly double[] least, most;
    private long looks;
    private int fastestNeuron;

    public TrialMonitor(TimeStep step, Point point, long number)
    {
        (Point, Number, experiment, otherKeys) = (point, number, step.Experiment, step.Memory.OtherKeys);
        voltages = [.. Enumerable.Range(0, step.Equations.Groups.Count).SelectMany(step.Places.FirstVariables).Order()];
        least = [.. Enumerable.Repeat(double.PositiveInfinity, step.Memory.Variables)];
        most = [.. Enumerable.Repeat(double.NegativeInfinity, step.Memory.Variables)];
    }

    public Point Point { get; }

    /// <summary>Which of the point's trials it is.</summary>
    public long Number { get; }

    /// <summary>False for one that was read from a saved chunk.</summary>
    public bool HasRun { get; private set; }

    /// <summary>The furthest that a voltage was seen to move in one step.</summary>
    public double Fastest { get; private set; }

    /// <summary>The number of that step and the state before it; null if nothing moved, or the trial diverged.</summary>
    public (long Step, double[] State)? Hardest { get; private set; }

    /// <summary>The least and the greatest value seen of each variable.</summary>
    public (double[] Least, double[] Most) Seen => (least, most);

    /// <summary>It is odd, so that it keeps no time with a stimulus of round period.</summary>
    public static int StepsBetweenLooks(long steps) => (int)Math.Min(steps / UsualLooks, LongestStride) | 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Look(BatchRun run, int lane)
    {
        double fastest = Fastest;
        int mover = fastestNeuron;
        for (int neuron = 0; neuron < voltages.Length; neuron++)
        {
            int voltage = voltages[neuron];
            double value = run.Now(voltage, lane), move = Math.Abs(value - run.Before(voltage, lane));
            if (move > fastest)
                (fastest, mover) = (move, neuron);
            Widen(voltage, value);
        }

        // A little more is not worth another copy.
        if (fastest > 1.02 * Fastest)
            (Fastest, fastestNeuron, Hardest) = (fastest, mover, (run.Step - 1, run.StateBefore(lane)));
        if (looks++ % LooksPerRange != 0)
            return;
        for (int variable = 0; variable < least.Length; variable++)
            Widen(variable, run.Now(variable, lane));
    }

    /// <summary>The number of the hardest step, the variables before it, and the equations that go on from there.</summary>
    public (long Step, double[] Variables, PlainFlow Flow) AtHardest()
    {
        var (step, state) = Hardest.GetValueOrDefault();

        // To examine all cells of a large network without compiled code could take longer than the run did.
        int? only = Looping.IsLarge(experiment.Network) ? fastestNeuron : null;
        return (step, state[..least.Length], new(experiment, otherKeys.Zip(state.Skip(least.Length)), only));
    }

    public void Finish(bool diverged)
    {
        HasRun = true;
        if (diverged)
            Hardest = null;
    }

    private void Widen(int variable, double value)
    {
        if (value < least[variable])
            least[variable] = value;
        if (value > most[variable])
            most[variable] = value;
    }
}
