using Bursting.Compilation;
using Bursting.Equations;
using Bursting.Numerics;
using static System.BitConverter;

namespace Bursting.Sweeps;

/// <summary>
/// The points of a sweep whose steps have one form. Comparing their constants shows which parameters the sweep varies, so a
/// model needs no word about it.
/// </summary>
internal sealed class PointFamily
{
    private readonly double[] first;
    private readonly int[] groups;
    private readonly int[] start;
    private readonly Lazy<StepProgram> program;
    private readonly Lazy<LoopProgram> loops;
    private int groupCount;

    public PointFamily(int index, StepForm form, IEnumerable<double> constants)
    {
        (Index, Form, first) = (index, form, [.. constants]);
        groups = new int[first.Length];
        start = form.Needs(form.Registers.Concat(form.Lines).Select(source => source.Initial));
        program = new(() => new(form, first, groups));
        loops = new(() => new(Program, form.Arrays!));
    }

    /// <summary>Families are numbered in the order of their first points.</summary>
    public int Index { get; }

    public StepForm Form { get; }

    /// <summary>To be asked for only once all points have joined.</summary>
    public StepProgram Program => program.Value;

    /// <summary>The same for a looped step.</summary>
    public LoopProgram Loops => loops.Value;

    /// <summary>Takes in a point, and returns the constants in which it differs from the first.</summary>
    public (int Index, double Value)[] Join(List<double> constants)
    {
        List<(int, double)> changes = [];
        Dictionary<(int Group, long First, long Here), int> split = [];
        for (int index = 0; index < first.Length; index++)
        {
            var key = (groups[index], First: DoubleToInt64Bits(first[index]), Here: DoubleToInt64Bits(constants[index]));
            if (key.First == key.Here)
                continue;

            // Constants stay in one group while they have been equal at every point.
            if (!split.ContainsKey(key))
                split[key] = ++groupCount;
            groups[index] = split[key];
            changes.Add((index, constants[index]));
        }

        return [.. changes];
    }

    /// <summary>All the constants of a point, which must be left as they are.</summary>
    public double[] Constants((int Index, double Value)[] changes)
    {
        if (changes.Length == 0)
            return first;
        double[] constants = [.. first];
        foreach (var (index, value) in changes)
            constants[index] = value;
        return constants;
    }

    /// <summary>All that one trial of a looped step starts from.</summary>
    public ArrayStart BeginLooped(double[] constants, ulong stream) => new(Form, start, constants, stream);

    /// <summary>Computes, into their positions in <paramref name="values"/>, all that one trial starts from.</summary>
    public void Begin(double[] constants, ulong stream, double[] values)
    {
        foreach (int position in start)
        {
            var instruction = Form.Instructions[position];
            values[position] = instruction.Op switch
            {
                Op.Constant => constants[instruction.A],
                Op.Draw => UInt64BitsToDouble(RandomBits.At(stream, (ulong)instruction.A)),
                _ => instruction.Apply(values),
            };
        }
    }
}
