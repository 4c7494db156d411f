using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>Variable i of the state at a fraction θ of the step.</summary>
internal delegate Lane DenseOutput(int variable, Lane theta);

/// <summary>
/// The delayed signals of a network. A signal is computed once, at the very moment that a later step will ask for, and then waits
/// a whole number of steps in a delay line. So no delay is rounded, and reading one costs a load.
/// </summary>
internal sealed class Delays(TimeStep step, Lane[] start)
{
    private const int LongestLag = 1_000_000;

    private readonly NetworkEquations equations = step.Equations;

    private readonly Lane?[] history = [.. step.Equations.Signals.Select((signal, index) =>
        step.Equations.DelayOf(signal, member: 0) > 0 ? step.Equations.Release(index, i => start[i]) : (Lane?)null)];

    /// <summary>For maps: each signal as it left a whole number of steps ago.</summary>
    public Lane?[] Across(Lane[] state)
    {
        var (signals, feed) = At(0);
        feed((variable, _) => state[variable]);
        return signals;
    }

    /// <summary>
    /// The signals that arrive at the given fraction of this step. Once the step is known, <c>Feed</c> must be given its dense
    /// output. A delay below the step asks for θ up to 2, beyond the step's end.
    /// </summary>
    public (Lane?[] Signals, Action<DenseOutput> Feed) At(double fraction)
    {
        var lines = new DelayLine?[history.Length];
        var arriving = new Lane?[history.Length];
        foreach (var (index, signal) in equations.Signals.Index())
        {
            if (history[index] is not { } past)
                continue;
            int[] lags = [.. signal.Channels.Select((_, member) => Lag(StepsBack(signal, member)))];
            var key = new StateKey(StateKind.SignalUnderWay, index, fraction);
            (lines[index], arriving[index]) = step.Memory.AddLine(key, past, signal.Population, lags, step.Elapsed);
        }

        return (arriving, Feed);

        double StepsBack(SignalGroup signal, int member) => equations.DelayOf(signal, member) / step.Experiment.Dt - fraction;

        void Feed(DenseOutput between)
        {
            foreach (var (index, signal) in equations.Signals.Index())
            {
                if (lines[index] is not { } line)
                    continue;
                var leaves = signal.Population.Column(member => Departure(StepsBack(signal, member)));
                line.Input = equations.Release(index, variable => between(variable, leaves));
            }
        }
    }

    /// <summary>What arrived at the end of the last step arrives at the start of this one.</summary>
    public Lane?[] OneStepBefore(Lane?[] signals) => [.. signals.Select((arriving, index) =>
    {
        if (arriving is null || history[index] is not { } past)
            return (Lane?)null;
        var signal = equations.Signals[index];
        var kept = step.Memory.AddRegister(StateKind.ArrivedSignal, step.Places.NumbersOf(signal), signal.Population, past);
        kept.Next = arriving.Value;
        return kept.Value;
    })];

    /// <summary>A signal that is due after the run has ended never arrives, and needs no memory beyond that.</summary>
    private int Lag(double stepsBack)
    {
        double lag = Math.Clamp(Math.Ceiling(stepsBack), 1, step.TransientSteps + step.Steps);
        if (lag > LongestLag)
            throw Require.Bad(nameof(Synapse.Delay), $"spans {stepsBack:G3} steps, and the limit is {LongestLag}");
        return (int)lag;
    }

    /// <summary>The fraction of a step at which a signal must leave, to be due after its lag.</summary>
    private double Departure(double stepsBack) => Math.Max(0, Lag(stepsBack) - stepsBack);
}
