namespace Bursting.Equations;

/// <summary>
/// One time step as it is being recorded: arithmetic between registers, which carry a value to the next step, and delay lines,
/// which carry it further. Maps, integrators, noise and measures are all built from these, so the compiler knows none of them.
/// </summary>
internal sealed class StepRecorder
{
    private int draws;

    public Tape Tape { get; } = new();

    public List<Register> Registers { get; } = [];

    public List<DelayLine> Lines { get; } = [];

    /// <summary>Per log, the value to append at this step, or <see cref="Nothing"/>.</summary>
    public List<Lane> Logs { get; } = [];

    /// <summary>Per log, where its entries are read.</summary>
    public List<LogPlace> LogPlaces { get; } = [];

    /// <summary>The bits of "no entry": a NaN that arithmetic never produces.</summary>
    public static long Nothing => -1;

    /// <summary>What a log is given at a step: the value where the condition holds, and no entry elsewhere.</summary>
    public static Lane Entry(Lane value, Condition when) => Lane.If(when, value, ((Bits)Nothing).Lane);

    public Register AddRegister(Lane initial, Role role)
    {
        Registers.Add(new(Tape.Write(new(Op.Register, Registers.Count)), initial, role));
        return Registers[^1];
    }

    public DelayLine AddLine(Lane history, int lag)
    {
        Lines.Add(new(Tape.Write(new(Op.Delayed, Lines.Count)), history, lag));
        return Lines[^1];
    }

    public int AddLog(Lane value, Condition when)
    {
        LogPlaces.Add(new() { Index = Logs.Count });
        Logs.Add(Entry(value, when));
        return Logs.Count - 1;
    }

    /// <summary>The next 64 bits of the trial's random stream. Only initial values may use them.</summary>
    public Bits Draw() => DrawAt(ReserveDraws(1));

    /// <summary>Sets aside so many draws of the trial's random stream, and returns the place of the first.</summary>
    public int ReserveDraws(int count)
    {
        draws += count;
        return draws - count;
    }

    /// <summary>One of the draws that were set aside.</summary>
    public Bits DrawAt(int place) => new(Tape.Write(new(Op.Draw, place)));
}
