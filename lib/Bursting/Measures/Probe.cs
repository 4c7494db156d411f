using Bursting.Equations;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Measures;

/// <summary>A list that a measure adds to during a run.</summary>
public sealed class Log
{
    internal Log(int index) => Index = index;

    internal int Index { get; }
}

/// <summary>What a measure sees of each time step, and where it keeps what it gathers.</summary>
public sealed class Probe
{
    private int readings;

    internal Probe(TimeStep step) => Step = step;

    /// <summary>The experiment that is observed.</summary>
    public Experiment Experiment => Step.Experiment;

    /// <summary>The number of neurons.</summary>
    public int Neurons => Experiment.Network.Neurons.Count;

    /// <summary>The number of steps that are observed.</summary>
    public long Steps => Step.Steps;

    /// <summary>The time before the step, in the neurons' unit; 0 at the first observed step.</summary>
    public Lane Time => Step.Time;

    internal TimeStep Step { get; }

    /// <summary>A variable of a neuron before the step; by default its voltage.</summary>
    public Lane Before(int neuron, int variable = 0) => Step.Before[IndexOf(neuron, variable)];

    /// <summary>A variable of a neuron after the step; by default its voltage.</summary>
    public Lane After(int neuron, int variable = 0) => Step.After[IndexOf(neuron, variable)];

    /// <summary>
    /// A register that holds <paramref name="initial"/> when the observation begins. Its last value can be read.
    /// </summary>
    public Register Keep(double initial = 0)
    {
        var register = Step.Circuit.AddRegister(initial, Role.Reading);
        register.Reading = readings++;
        return register;
    }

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
    public Log Log(Lane value, Condition when) => new(Step.Circuit.AddLog(value, when));

    /// <summary>A register that adds up the product of two values, with one rounding a step.</summary>
    internal Register Sum(Lane a, Lane b)
    {
        var sum = Keep();
        sum.Next = Lane.MultiplyAdd(a, b, sum.Value);
        return sum;
    }

    private int IndexOf(int neuron, int variable) => Step.Equations.IndexOf(
        Require.Within(neuron, 0, Neurons - 1), Require.Within(variable, 0, Step.Equations.Variables[neuron].Count - 1));
}
