using Bursting.Equations;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Measures;

/// <summary>A list that a measure adds to during a run.</summary>
public sealed class Log
{
    internal Log(LogPlace place) => Place = place;

    internal LogPlace Place { get; }
}

/// <summary>What a measure sees of each time step, and where it keeps what it gathers.</summary>
public sealed class Probe
{
    internal Probe(TimeStep step)
        : this(step, new(step.Recorder), 0, step.Steps)
    {
    }

    private Probe(TimeStep step, ReadingPlaces places, long firstStep, long steps) =>
        (Step, Places, FirstStep, Steps) = (step, places, firstStep, steps);

    /// <summary>The experiment that is observed.</summary>
    public Experiment Experiment => Step.Experiment;

    /// <summary>The number of neurons.</summary>
    public int Neurons => Experiment.Network.Neurons.Count;

    /// <summary>The number of steps that are observed.</summary>
    public long Steps { get; }

    /// <summary>The time before the step, in the neurons' unit; 0 when the transient ends.</summary>
    public Lane Time => Step.Time;

    /// <summary>When the observation begins, in the neurons' unit: 0, unless <see cref="Measure{T}.During"/> moved it.</summary>
    public double Start => FirstStep * Experiment.Dt;

    /// <summary>When the observation ends, in the neurons' unit.</summary>
    public double End => (FirstStep + Steps) * Experiment.Dt;

    internal TimeStep Step { get; }

    internal ReadingPlaces Places { get; }

    /// <summary>The number of steps from the end of the transient to the first that is observed.</summary>
    internal long FirstStep { get; }

    /// <summary>A variable of a neuron before the step; by default its voltage.</summary>
    public Lane Before(int neuron, int variable = 0) => Neuron(neuron).Before(variable);

    /// <summary>A variable of a neuron after the step; by default its voltage.</summary>
    public Lane After(int neuron, int variable = 0) => Neuron(neuron).After(variable);

    /// <summary>
    /// Gathers the same things from every neuron, each in registers and logs of its own. In a large network
    /// <paramref name="attach"/> is called once for each kind of cell and runs in vectors, so it must not count its calls.
    /// </summary>
    /// <example>
    /// <code>
    /// var meanVoltages = Measure.From&lt;double[]&gt;(probe =>
    /// {
    ///     var sums = probe.ForEachNeuron(cell => probe.Sum(cell.After()));
    ///     return readings => sums.Read(readings, (sum, own) => own[sum] / probe.Steps);
    /// });
    /// </code>
    /// </example>
    public PerNeuron<T> ForEachNeuron<T>(Func<NeuronProbe, T> attach)
    {
        var groups = Step.Equations.Groups;
        var members = groups.All.Select(group => (group.Population, group.Neurons));
        return new(this, Places.Repeat([.. members], group => attach(new(Step, group, member: null))));
    }

    /// <summary>
    /// A register that holds <paramref name="initial"/> when the observation begins. Its last value can be read.
    /// </summary>
    public Register Keep(double initial = 0) => Places.AddRegister(initial);

    /// <summary>A register that adds up a value over the observed steps.</summary>
    public Register Sum(Lane value)
    {
        var sum = Keep();
        sum.Next = sum.Value + value;
        return sum;
    }

    /// <summary>A register that holds a value as it was at the latest step.</summary>
    public Register Last(Lane value)
    {
        var last = Keep();
        last.Next = value;
        return last;
    }

    /// <summary>A list that gains the value at each observed step where the condition holds.</summary>
    public Log Log(Lane value, Condition when) => new(Places.AddLog(value, when));

    /// <summary>What is seen of one neuron.</summary>
    internal NeuronProbe Neuron(int neuron)
    {
        var groups = Step.Equations.Groups;
        return new(Step, groups.GroupOf(Require.Within(neuron, 0, Neurons - 1)), groups.MemberOf(neuron));
    }

    /// <summary>A register that adds up the product of two values, with one rounding a step.</summary>
    internal Register Sum(Lane a, Lane b)
    {
        var sum = Keep();
        sum.Next = Lane.MultiplyAdd(a, b, sum.Value);
        return sum;
    }

    /// <summary>Attaches a measure whose registers stand still, and whose logs stay shut, outside a window of time.</summary>
    internal T During<T>(double from, double to, Func<Probe, T> attach)
    {
        var window = Narrowed(from, to);
        var (registers, logs) = (Step.Recorder.Registers, Step.Recorder.Logs);
        var (firstRegister, firstLog) = (registers.Count, logs.Count);
        var attached = attach(window);

        var inside = Step.Number >= window.FirstStep & Step.Number < window.FirstStep + window.Steps;
        foreach (var register in registers.Skip(firstRegister).Where(register => register.Role == Role.Reading))
            register.Next = Lane.If(inside, register.Next, register.Value);
        for (int log = firstLog; log < logs.Count; log++)
            logs[log] = StepRecorder.Entry(logs[log], inside);
        return attached;
    }

    private Probe Narrowed(double from, double to)
    {
        double first = Experiment.StepsIn(from);
        double last = double.IsPositiveInfinity(to) ? FirstStep + Steps : Experiment.StepsIn(to);
        if (first < FirstStep || last > FirstStep + Steps)
            throw Require.Bad(nameof(from), $"and to, {from} and {to}, reach beyond the observed {Start:G12} to {End:G12}");
        if (last <= first)
            throw Require.Bad(nameof(from), $"and to hold no observed step of {Experiment.Dt}: they are {from} and {to}");
        return new(Step, Places, (long)first, (long)(last - first));
    }
}
