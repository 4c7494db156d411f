using Bursting.Equations;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Measures;

/// <summary>What a measure sees of one neuron at each time step. <see cref="Probe.ForEachNeuron"/> hands it out.</summary>
public sealed class NeuronProbe
{
    private readonly TimeStep step;
    private readonly int group;
    private readonly int? member;

    /// <summary>Looks at one member of a group of cells, or at all of them at once.</summary>
    internal NeuronProbe(TimeStep step, int group, int? member) => (this.step, this.group, this.member) = (step, group, member);

    internal int Variables => step.Equations.Variables[group].Count;

    /// <summary>How its voltage falls at a reset or a spike; null if it has neither.</summary>
    internal VoltageJump? Jump => member is { } one ? step.Jumps[group]?.OfMember(Cells, one) : step.Jumps[group];

    private Population Cells => step.Equations.Groups[group].Population;

    /// <summary>A variable before the step, in its unit; by default the voltage.</summary>
    public Lane Before(int variable = 0) => Own(step.Before, variable);

    /// <summary>A variable after the step, in its unit; by default the voltage.</summary>
    public Lane After(int variable = 0) => Own(step.After, variable);

    private Lane Own(Lane[] state, int variable)
    {
        var values = state[step.Equations.IndexOf(group, Require.Within(variable, 0, Variables - 1))];
        return member is { } one ? Cells.Member(values, one) : values;
    }
}
