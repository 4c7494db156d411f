using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>Names one of the things that a system remembers, alike in every experiment that has it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Index">The variable, neuron or signal that it belongs to.</param>
/// <param name="Fraction">For a delay line, the moment of the step at which it is read.</param>
internal readonly record struct Slot(SlotKind Kind, int Index, double Fraction = 0);

internal enum SlotKind
{
    Variable,
    RefractoryTime,
    ArrivedSignal,
    SignalUnderWay,
}

/// <summary>What one trial leaves to the next: each register's value, and each line's contents, oldest first.</summary>
internal sealed record Handover(IReadOnlyDictionary<Slot, double[]> Contents);

/// <summary>
/// The registers and delay lines that make up the state of the simulated system, as opposed to those of clocks and measures.
/// Each begins with what an earlier trial has handed over, if there is one.
/// </summary>
internal sealed class SystemMemory(Circuit circuit, Handover? handover)
{
    public OrderedDictionary<Slot, Register> Registers { get; } = [];

    public OrderedDictionary<Slot, DelayLine> Lines { get; } = [];

    public Register AddRegister(Slot slot, Lane initial) =>
        Registers[slot] = circuit.AddRegister(Inherited(slot) is [double last] ? last : initial, Role.State);

    /// <summary>A line, and what comes out of it, given how many steps have been taken.</summary>
    public (DelayLine Line, Lane Output) AddLine(Slot slot, Lane history, int lag, Lane elapsed)
    {
        var line = Lines[slot] = circuit.AddLine(history, lag);
        if (Inherited(slot) is not { } past)
            return (line, line.Output);

        // A delay that has grown reaches back before the oldest value, which the table then repeats.
        var inherited = new SampleTable(past)[elapsed + (past.Length - lag)];
        return (line, Lane.If(elapsed < lag, inherited, line.Output));
    }

    private double[]? Inherited(Slot slot) => handover?.Contents.GetValueOrDefault(slot);
}
