using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Spikes;

namespace Bursting.Sweeps;

/// <summary>The simulation behind a live run and all its windows. The engine runs it at the opening values, on demand.</summary>
/// <param name="sliders">What moves it.</param>
/// <param name="experiment">The experiment at any of their values.</param>
/// <param name="every">The number of steps from one sample to the next.</param>
/// <param name="number">The number of the trial.</param>
/// <param name="swept">The sliders whose values choose its random stream.</param>
internal sealed class LiveTrial(Sliders sliders, Func<Point, Experiment> experiment, int every, int number, int[] swept)
{
    private readonly Experiment opening = experiment(sliders.Opening);
    private readonly Dictionary<double, SpikeTrain[]> spikes = [];

    public Sliders Sliders => sliders;

    public int Every => every;

    public int Number => number;

    public int[] Swept => swept;

    public EngineOptions Options { get; } = EngineOptions.Default;

    public int Neurons => opening.Network.Neurons.Count;

    public Trace Trace => field ??= Run(Measure.Trace(every));

    private TimeStep OpeningStep => field ??= StepAt(sliders.Opening);

    public TimeStep StepAt(Point point) => new(experiment(point));

    public IReadOnlyList<Variable> VariablesOf(int neuron) => opening.Network.Neurons[Known(neuron)].Variables;

    public bool IsReset(int neuron) => OpeningStep.Jumps[Known(neuron)] is not null;

    public SpikeTrain[] Spikes(double threshold)
    {
        if (!spikes.TryGetValue(threshold, out var trains))
            spikes[threshold] = trains = Run(Measure.Spikes(threshold));
        return trains;
    }

    private int Known(int neuron) => Require.Within(neuron, 0, Neurons - 1);

    private T Run<T>(Measure<T> measure)
    {
        var axes = swept.Select(index => sliders.Axes[index]).Select(axis => Axis.Of(axis.Name, sliders.Opening[axis]));
        return Sweep.Over([.. axes]).Trials(1, first: number).With(Options).Run(_ => opening, measure).Values[0];
    }
}
