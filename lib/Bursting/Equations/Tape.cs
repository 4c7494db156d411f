namespace Bursting.Equations;

/// <summary>The operations that equations performed on lanes, in order.</summary>
/// <param name="sharing">
/// Whether a repeated operation or constant is written once. Without it the instructions do not depend on the constants' values,
/// so the points of a sweep can be compared.
/// </param>
internal sealed class Tape(bool sharing = false)
{
    private readonly Dictionary<Instruction, int> written = [];
    private readonly Dictionary<long, int> constantsByBits = [];

    public List<Instruction> Instructions { get; } = [];

    public List<double> Constants { get; } = [];

    public Lane Write(Instruction instruction)
    {
        if (sharing && !written.TryAdd(instruction, Instructions.Count))
            return new(this, written[instruction]);
        Instructions.Add(instruction);
        return new(this, Instructions.Count - 1);
    }

    /// <summary>Where a lane stands on this tape. A plain number is written as a constant first.</summary>
    public int PositionOf(Lane lane)
    {
        if (lane.Tape == this)
            return lane.Position;
        if (lane.Tape is not null)
            throw new InvalidOperationException("A lane was kept from another run. Equations must not store lanes in fields.");

        long bits = BitConverter.DoubleToInt64Bits(lane.Value);
        if (sharing && !constantsByBits.TryAdd(bits, Constants.Count))
            return Write(new(Op.Constant, constantsByBits[bits])).Position;
        Constants.Add(lane.Value);
        return Write(new(Op.Constant, Constants.Count - 1)).Position;
    }

    /// <summary>Frees the recording. A measure's registers outlive it, and would otherwise hold one tape per point.</summary>
    public void Release()
    {
        Instructions.Clear();
        Instructions.TrimExcess();
        Constants.Clear();
        Constants.TrimExcess();
    }

    /// <summary>An operand of an instruction, with a constant as the plain number that it is.</summary>
    public Lane At(int position) =>
        Instructions[position] is { Op: Op.Constant } constant ? Constants[constant.A] : new Lane(this, position);
}
