namespace Bursting.Equations;

/// <summary>The operations that equations performed on lanes, in order.</summary>
/// <param name="sharing">
/// Whether a repeated operation or constant is written once. Without it the instructions do not depend on the constants' values,
/// so the points of a sweep can be compared.
/// </param>
internal sealed class Tape(bool sharing = false)
{
    private readonly Dictionary<Instruction, int>? written = sharing ? [] : null;
    private readonly Dictionary<long, int>? constantsByBits = sharing ? [] : null;
    private ArrayLayout? arrays;
    private Tape? scratch;

    public List<Instruction> Instructions { get; private init; } = [];

    public List<double> Constants { get; private init; } = [];

    public List<SampleTable> Tables { get; private init; } = [];

    /// <summary>Whether it records whole populations at once.</summary>
    public bool IsLooped => arrays is not null;

    /// <summary>The populations. Asking for them makes it a looped recording.</summary>
    public ArrayLayout Arrays => arrays ??= new();

    /// <summary>The steps of the run that is being recorded, if it is one.</summary>
    public TimeGrid? Grid { get; set; }

    /// <summary>
    /// An empty tape with this one's tables and time step, for recording a model aside. It takes over the memory of the last
    /// such.
    /// </summary>
    public Tape Scratch()
    {
        scratch ??= new() { Grid = Grid?.WithoutMoments() };
        scratch.Instructions.Clear();
        scratch.Constants.Clear();
        return new() { Instructions = scratch.Instructions, Constants = scratch.Constants, Tables = Tables, Grid = scratch.Grid };
    }

    /// <summary>Where a table begins among those of this tape, to which it is added if it is new.</summary>
    public int OffsetOf(SampleTable table)
    {
        if (!Tables.Contains(table))
            Tables.Add(table);
        return Tables.TakeWhile(other => other != table).Sum(earlier => earlier.Values.Length);
    }

    public Lane Write(Instruction instruction)
    {
        if (written is not null && !written.TryAdd(instruction, Instructions.Count))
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
        if (constantsByBits is not null && !constantsByBits.TryAdd(bits, Constants.Count))
            return Write(new(Op.Constant, constantsByBits[bits])).Position;
        Constants.Add(lane.Value);
        return Write(new(Op.Constant, Constants.Count - 1)).Position;
    }

    /// <summary>By the position of a value, the fixed numbers that instructions from a position on compare it with.</summary>
    public ILookup<int, Lane> LevelsComparedSince(int position)
    {
        List<(int Value, int Level)> compared = [];
        foreach (var (_, a, b, _) in Instructions.Skip(position).Where(instruction => instruction.IsComparison))
        {
            if (IsFixed(b))
                compared.Add((a, b));
            if (IsFixed(a))
                compared.Add((b, a));
        }

        return compared.ToLookup(pair => pair.Value, pair => At(pair.Level));

        bool IsFixed(int operand) => Instructions[operand].Op is Op.Constant or Op.Column;
    }

    /// <summary>Frees the recording. A measure's registers outlive it, and would otherwise hold one tape per point.</summary>
    public void Release()
    {
        Instructions.Clear();
        Instructions.TrimExcess();
        Constants.Clear();
        Constants.TrimExcess();
        Grid = null;
        (arrays, scratch) = (null, null);
    }

    /// <summary>An operand of an instruction, with a constant as the plain number that it is.</summary>
    public Lane At(int position) =>
        Instructions[position] is { Op: Op.Constant } constant ? Constants[constant.A] : new Lane(this, position);
}
