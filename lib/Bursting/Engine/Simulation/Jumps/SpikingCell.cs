using Bursting.Equations;
using static Bursting.Equations.Lane;

namespace Bursting.Simulation;

/// <summary>The threshold and the refractory time of one group of <see cref="Models.SpikingNeuron"/>s during a step.</summary>
internal sealed class SpikingCell
{
    private const int NewtonSteps = 2;

    private readonly double dt;
    private readonly Lane refractory;
    private readonly Register? heldFor;

    public SpikingCell(int group, NetworkEquations equations, SystemMemory memory, Lane time, double dt)
    {
        (Group, Voltage, Owned, this.dt) = (group, equations.IndexOf(group, 0), [.. equations.OwnedBy(group)], dt);
        Threshold = equations.ParameterOf(group, time, model => model.Threshold);
        refractory = equations.ParameterOf(group, time, model => model.Refractory);
        var cells = equations.Groups[group];
        if (!refractory.IsSameAs(0))
            heldFor = memory.AddRegister(StateKind.RefractoryTime, cells.Neurons, cells.Population, 0);
    }

    public int Group { get; }

    /// <summary>The place of its voltage in the state.</summary>
    public int Voltage { get; }

    /// <summary>The places of all that jumps when it fires.</summary>
    public int[] Owned { get; }

    public Lane Threshold { get; }

    /// <summary>The voltage's rate, scaled by the share of the step in which the cell is not refractory.</summary>
    public Lane Hold(Lane rate) => heldFor is null ? rate : rate * Max(0, 1 - heldFor.Value * (1 / dt));

    /// <summary>Whether a step without jumps reaches the threshold, and at which fraction; at 1 if it does not.</summary>
    public (Condition Fires, Lane At) Crossing(RungeKutta step)
    {
        var (begin, end) = (step.Begin[Voltage], step.End[Voltage]);
        var linear = (Threshold - begin) / (end - begin);
        var cubic = linear;
        for (int iteration = 0; iteration < NewtonSteps; iteration++)
            cubic = Clamp(cubic - (step.Between(Voltage, cubic) - Threshold) / step.SlopeBetween(Voltage, cubic), 0, 1);

        var (beginsAbove, endsAbove) = (begin >= Threshold, end >= Threshold);
        var inside = If(step.RunsAway(Voltage), linear, cubic);
        return (beginsAbove | endsAbove, If(beginsAbove, 0, If(endsAbove, inside, 1)));
    }

    /// <summary>Starts the refractory time at a spike, and returns for how much of the step's rest the voltage is free.</summary>
    public Lane Release(Condition fires, Lane timeLeft)
    {
        if (heldFor is null)
            return timeLeft;
        heldFor.Next = Max(0, If(fires, refractory - timeLeft, heldFor.Value - dt));
        return Max(0, timeLeft - refractory);
    }
}
