using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>Names one of the things that a system remembers, alike in every experiment that has it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Index">The variable, neuron or signal that it belongs to.</param>
/// <param name="Fraction">For a delay line, the moment of the step at which it is read.</param>
internal readonly record struct StateKey(StateKind Kind, int Index, double Fraction = 0);

internal enum StateKind
{
    Variable,
    RefractoryTime,
    ArrivedSignal,
    SignalUnderWay,
}

/// <summary>What one trial leaves to the next: each register's value, and each line's contents, oldest first.</summary>
internal sealed record Handover(IReadOnlyDictionary<StateKey, double[]> Contents);

/// <summary>
/// The registers and delay lines that make up the state of the simulated system, as opposed to those of clocks and measures.
/// Each begins with what an earlier trial has handed over, if there is one.
/// </summary>
internal sealed class SystemMemory(StepRecorder recorder, Handover? handover)
{
    /// <summary>In a looped recording, each goes by the key of its first member.</summary>
    public OrderedDictionary<StateKey, Register> Registers { get; } = [];

    public OrderedDictionary<StateKey, DelayLine> Lines { get; } = [];

    /// <summary>What follows the variables when a trial's state is read out, for all members.</summary>
    public List<StateKey> OtherKeys { get; } = [];

    /// <summary>How many variables there are, over all members. They are added before anything else.</summary>
    public int Variables { get; private set; }

    /// <summary>A variable of a block, whose members' first variables have the given places in the unrolled state.</summary>
    public Register AddVariable(int[] firsts, int variable, Population population, Lane initial)
    {
        Variables += firsts.Length;
        return Add(new(StateKind.Variable, firsts[0] + variable), initial, population, firsts, variable);
    }

    /// <summary>Any other register, with the index of each member's key.</summary>
    public Register AddRegister(StateKind kind, int[] indices, Population population, Lane initial)
    {
        int[] places = [.. Enumerable.Range(Variables + OtherKeys.Count, indices.Length)];
        OtherKeys.AddRange(indices.Select(index => new StateKey(kind, index)));
        return Add(new(kind, indices[0]), initial, population, places, offset: 0);
    }

    /// <summary>A line with a lag for each member, and what comes out of it, given how many steps have been taken.</summary>
    public (DelayLine Line, Lane Output) AddLine(StateKey key, Lane history, Population population, int[] lags, Lane elapsed)
    {
        int lag = lags.Max();
        var line = Lines[key] = recorder.AddLine(history, lag);
        line.Population = population.Id;
        line.Lags = lags.Min() < lag ? lags : null;
        if (Inherited(key) is not { } past)
            return (line, line.Output);

        // A delay that has grown reaches back before the oldest value, which the table then repeats.
        var inherited = new SampleTable(past)[elapsed + (past.Length - lag)];
        return (line, Lane.If(elapsed < lag, inherited, line.Output));
    }

    private Register Add(StateKey key, Lane initial, Population population, int[] firsts, int offset)
    {
        var register = Registers[key] = recorder.AddRegister(Inherited(key) is [double last] ? last : initial, Role.State);
        if (population != Population.One)
            (register.MemberPlaces, register.Reading) = (new(population.Id, firsts), offset);
        return register;
    }

    private double[]? Inherited(StateKey key) => handover?.Contents.GetValueOrDefault(key);
}
