using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Simulation;
using static Bursting.Equations.Lane;

namespace Bursting.Measures;

/// <summary>
/// Watches a flow for jumps whose stretching the derivative of the step leaves out: a perturbation moves the moment of a jump,
/// and unless that moment is located, the step does not show it. An exponent through such a jump is refused.
/// </summary>
internal static class Smoothness
{
    // A sum of logarithms never comes near these, so they can stand in it for the reason of a refusal.
    private const double MetReset = 1e300, MetSwitch = 2e300;

    // Spikes that are handled only roughly do no harm while they are this rare.
    private const double RareShare = 0.02;

    private const string ResetReason = "a Reset changes the course of this flow at the end of a step, which hides how the jump "
        + "stretches a perturbation. Derive the cell from SpikingNeuron, and let synapses use OnSpike.";

    private const string SwitchReason = "the rates of this flow jump where its state crosses a switch, such as a Lane.If or a "
        + "ThresholdSynapse. Smooth the switch with Lane.Sigmoid or a SigmoidSynapse.";

    private const string DelayReason = "a spike reaches its target through a delay, and its arrival is not located.";

    private const string UpstrokeReason = "the step is too long to follow the upstroke of a spike. Shorten dt, or lower the "
        + "threshold of a model that blows up.";

    private const string CoincidenceReason = "coupled cells keep firing within one step of each other, where the stretching "
        + "depends on which is first. Unless they are synchronous, a shorter dt helps.";

    /// <summary>Returns what throws for a trial that met such a jump. The sum is one that the exponent is read from.</summary>
    public static Action<Readings> Watch(Probe probe, Register sum)
    {
        var step = probe.Step;
        if (step.Arrivals is not { } arrivals)
            return _ => { };

        Mark(sum, MetSwitch, new SwitchSearch(step, arrivals).RatesJump());
        Mark(sum, MetReset, ResetStretches(step, arrivals));
        Action<Readings> refuse = readings =>
        {
            RefuseIf(readings[sum] == MetReset, ResetReason);
            RefuseIf(readings[sum] == MetSwitch, SwitchReason);
        };
        return step.Spiking is { } spiking ? refuse + WatchSpikes(probe, spiking) : refuse;
    }

    private static void Mark(Register sum, double mark, Condition met)
    {
        if (met.Known is false)
            return;
        var isMarked = sum.Value >= MetReset;
        sum.Next = If(isMarked, sum.Value, If(met, mark, sum.Next));
    }

    private static void RefuseIf(bool refused, string reason)
    {
        if (refused)
            throw new InvalidOperationException($"No Lyapunov exponent can be given: {reason}");
    }

    /// <summary>A reset R is harmless only if it carries the flow along, DR f(x) = f(R(x)), as wrapping an angle does.</summary>
    private static Condition ResetStretches(TimeStep step, Arrivals arrivals)
    {
        const double Rounding = 1e-9;
        Condition stretches = false;
        if (step.After.Zip(step.Stepped).All(variable => variable.First.IsSameAs(variable.Second)))
            return stretches;

        var (before, after) = (step.Rates(step.Stepped, 1, arrivals.Last), step.Rates(step.After, 1, arrivals.Last));
        var carried = Derivative.Along(step.Stepped.Zip(before), step.After, step.Recorder.Tape);
        foreach (var (i, rate) in after.Index())
        {
            var size = Abs(rate) + Abs(step.Stepped[i]) / step.Experiment.Dt;
            stretches |= Abs(carried[i] - rate) > Rounding * size;
        }

        return stretches;
    }

    private static Action<Readings> WatchSpikes(Probe probe, SpikingStep spiking)
    {
        var spikes = spiking.Spikes.ToDictionary(spike => spike.Cell.Group, spike => spike.Fires);
        var sent = (
            from layer in probe.Experiment.Network.Layers
            from link in LinksOf(layer)
            where spikes.ContainsKey(link.From)
            let targetFires = spikes.GetValueOrDefault(link.To, false)
            select (Fires: spikes[link.From], TargetFires: targetFires, link.Delay)).ToList();

        var (fired, unresolved) = (Count(spikes.Values), Count(spiking.Spikes.Select(spiking.IsUnresolved)));
        var (arrived, coincident) = (Count(sent.Select(s => s.Fires)), Count(sent.Select(s => s.Fires & s.TargetFires)));
        var delayed = Count(sent.Where(s => s.Delay > 0).Select(s => s.Fires));
        return readings =>
        {
            RefuseIf(readings[delayed] > 0, DelayReason);
            RefuseIf(readings[unresolved] > RareShare * readings[fired], UpstrokeReason);
            RefuseIf(readings[coincident] > RareShare * readings[arrived], CoincidenceReason);
        };

        Register Count(IEnumerable<Condition> events) => probe.Sum(events.Aggregate((Lane)0, (n, one) => n + If(one, 1, 0)));
    }

    /// <summary>Who acts on whom. In a mean field, that is each neuron on every other.</summary>
    private static IEnumerable<(int From, int To, double Delay)> LinksOf(SynapseLayer layer)
    {
        if (layer.MeanField == MeanField.None)
            return layer.Edges.Select((edge, index) => (edge.From, edge.To, layer.DelayOf(layer.ChannelOf(index))));
        return
            from sender in Enumerable.Range(0, layer.Channels)
            from target in Enumerable.Range(0, layer.Channels)
            where sender != target || layer.MeanField == MeanField.OfAll
            select (sender, target, layer.Synapse.Delay);
    }
}
