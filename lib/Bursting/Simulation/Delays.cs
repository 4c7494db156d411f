using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>
/// The delayed signals of a network. A signal is computed once, at the very moment that a later step will ask for, and then waits
/// a whole number of steps in a delay line. So no delay is rounded, and reading one costs a load.
/// </summary>
internal sealed class Delays(
    SystemMemory memory, NetworkEquations equations, Lane[] start, double dt, Lane elapsedSteps, long totalSteps)
{
    private const int LongestLag = 1_000_000;

    private readonly Lane?[] history = [.. Enumerable.Range(0, equations.Signals)
        .Select(signal => equations.SynapseOf(signal).Delay > 0 ? equations.Release(signal, i => start[i]) : (Lane?)null)];

    /// <summary>For maps: each signal as it left a whole number of steps ago.</summary>
    public Lane?[] Across(Lane[] state)
    {
        var (signals, feed) = At(0);
        feed((variable, _) => state[variable]);
        return signals;
    }

    /// <summary>
    /// The signals that arrive at the given fraction of this step. Once the step is known, <c>Feed</c> must be given variable i
    /// at any fraction θ of it. A delay below the step asks for θ up to 2, beyond the step's end.
    /// </summary>
    public (Lane?[] Signals, Action<Func<int, double, Lane>> Feed) At(double fraction)
    {
        var lines = new DelayLine?[history.Length];
        var arriving = new Lane?[history.Length];
        for (int signal = 0; signal < history.Length; signal++)
        {
            var slot = new Slot(SlotKind.SignalUnderWay, signal, fraction);
            if (history[signal] is { } past)
                (lines[signal], arriving[signal]) = memory.AddLine(slot, past, Lag(signal), elapsedSteps);
        }

        return (arriving, Feed);

        double StepsBack(int signal) => equations.SynapseOf(signal).Delay / dt - fraction;

        // A signal that is due after the run has ended never arrives, and needs no memory beyond that.
        int Lag(int signal) => Math.Clamp(Math.Ceiling(StepsBack(signal)), 1, totalSteps) is <= LongestLag and var lag
            ? (int)lag
            : throw Require.Bad(nameof(Synapse.Delay), $"spans {StepsBack(signal):G3} steps, and the limit is {LongestLag}");

        void Feed(Func<int, double, Lane> between)
        {
            foreach (var (signal, line) in lines.Index())
                line?.Input = equations.Release(signal, variable => between(variable, Math.Max(0, line.Lag - StepsBack(signal))));
        }
    }

    /// <summary>What arrived at the end of the last step arrives at the start of this one.</summary>
    public Lane?[] OneStepBefore(Lane?[] signals) => [.. signals.Select((arriving, signal) =>
    {
        if (arriving is null || history[signal] is not { } past)
            return (Lane?)null;
        var kept = memory.AddRegister(new(SlotKind.ArrivedSignal, signal), past);
        kept.Next = arriving.Value;
        return kept.Value;
    })];
}
