using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// A form made ready to run: what nothing reads is dropped, what is computed twice is computed once, and elementary
/// functions are spelled out. None of this changes a bit of the result.
/// </summary>
internal sealed class StepProgram : IStraightLine
{
    private readonly Role[] roles;

    /// <param name="form">The step.</param>
    /// <param name="constants">The values of its constants at one point.</param>
    /// <param name="groups">
    /// Per constant, 0 if it is the same at every point; otherwise a number shared by those that equal it at every point.
    /// </param>
    public StepProgram(StepForm form, double[] constants, int[] groups)
    {
        var tape = new Tape(sharing: true);
        var lanes = new Lane[form.Instructions.Length];
        var parameterOfGroup = new Dictionary<int, int>();
        foreach (int position in InOrderOfNeed(form))
        {
            var instruction = form.Instructions[position];
            lanes[position] = instruction.Op switch
            {
                Op.Constant when groups[instruction.A] == 0 => constants[instruction.A],
                Op.Constant => Parameter(instruction.A),
                Op.Register => Leaf(Op.Register, Registers, instruction.A),
                Op.Delayed => Leaf(Op.Delayed, Lines, instruction.A),
                Op.Column or Op.Uniforms => tape.Write(instruction),
                _ when instruction.IsOnArrays => tape.Write(instruction.On([.. instruction.Operands.Select(PositionOf)])),
                _ => Lower(instruction, lanes),
            };
        }

        var results = Registers.Select(r => form.Registers[r].Next)
            .Concat(form.Logs)
            .Concat(Lines.Select(line => form.Lines[line].Next));
        Results = [.. results.Select(PositionOf)];
        Instructions = [.. tape.Instructions];
        Constants = [.. tape.Constants];
        Logs = form.Logs.Length;
        roles = [.. Registers.Select(register => form.Registers[register].Role)];
        Samples = GC.AllocateArray<double>(form.Tables.Sum(table => table.Values.Length), pinned: true);
        form.Tables.SelectMany(table => table.Values).ToArray().CopyTo(Samples, 0);
        Key = Convert.ToHexString(SHA256.HashData(
        [
            .. MemoryMarshal.AsBytes<int>([Registers.Count, Logs, Lines.Count, .. Results]),
            .. MemoryMarshal.AsBytes<Instruction>(Instructions),
        ]));

        int PositionOf(int recorded) => tape.PositionOf(lanes[recorded]);

        Lane Parameter(int constant) => parameterOfGroup.TryAdd(groups[constant], Parameters.Count)
            ? Leaf(Op.Parameter, Parameters, constant)
            : tape.Write(new(Op.Parameter, parameterOfGroup[groups[constant]]));

        Lane Leaf(Op op, List<int> table, int index)
        {
            table.Add(index);
            return tape.Write(new(op, table.Count - 1));
        }
    }

    public Instruction[] Instructions { get; }

    /// <summary>The constants that all trials share.</summary>
    public double[] Constants { get; }

    /// <summary>The form's tables end to end, in memory that never moves.</summary>
    public double[] Samples { get; }

    /// <summary>The form's constants that differ between trials.</summary>
    public List<int> Parameters { get; } = [];

    /// <summary>The form's registers that are in use.</summary>
    public List<int> Registers { get; } = [];

    /// <summary>The form's delay lines that are in use.</summary>
    public List<int> Lines { get; } = [];

    public int Logs { get; }

    /// <summary>The positions of each register's next value, then of each log's entry, then of each delay line's input.</summary>
    public int[] Results { get; }

    public string Key { get; }

    /// <summary>What one of the <see cref="Registers"/> is for.</summary>
    public Role RoleOf(int row) => roles[row];

    /// <summary>The doubles in the table before a row of parameters.</summary>
    public int ParameterStart(int row, VectorLayout layout) => Constants.Length * layout.Width + row * layout.Lanes;

    public int ScratchStart(VectorLayout layout) => ParameterStart(Parameters.Count, layout);

    public Address Source(Instruction leaf, int vector, VectorLayout layout) => leaf.Op switch
    {
        Op.Constant => Address.In(Area.Table, leaf.A * layout.Width),
        Op.Parameter => Address.In(Area.Table, ParameterStart(leaf.A, layout) + vector * layout.Width),
        Op.Register => Address.In(Area.Now, leaf.A * layout.Lanes + vector * layout.Width),
        _ => Address.Tap(2 * leaf.A, vector * layout.Width),
    };

    public Address Destination(int result, int vector, VectorLayout layout)
    {
        int line = result - Registers.Count - Logs;
        return line >= 0
            ? Address.Tap(2 * line + 1, vector * layout.Width)
            : Address.In(Area.Next, result * layout.Lanes + vector * layout.Width);
    }

    /// <summary>An instruction on the given lanes, with its elementary function spelled out, or without a factor of 1.</summary>
    public static Lane Lower(Instruction instruction, Lane[] lanes)
    {
        var a = lanes[instruction.A];
        var b = instruction.Arity > 1 ? lanes[instruction.B] : instruction.B;
        return instruction.Op switch
        {
            Op.Exp => Series.Exp(a),
            Op.Log => Series.Log(a),
            Op.Logistic => Series.Logistic(a),
            Op.Mirror => a,
            Op.Multiply when a is { Tape: null, Value: 1 } => b,
            Op.Multiply or Op.Divide when b is { Tape: null, Value: 1 } => a,
            _ => Lane.Apply(instruction.Op, a, b, instruction.Arity > 2 ? lanes[instruction.C] : default),
        };
    }

    /// <summary>
    /// The leaves, then each result with whatever it still lacks. So a step passes once over a network, and not once for each
    /// layer and stage. The delay lines' inputs come last, since the next step does not wait for them.
    /// </summary>
    private static List<int> InOrderOfNeed(StepForm form)
    {
        var instructions = form.Instructions;
        var readOut = Enumerable.Range(0, instructions.Length).Where(IsReadOut);
        int[] leaves = [.. form.Needs([.. readOut, .. form.Logs]).Where(position => instructions[position].IsLeaf)];
        int[] results =
            [.. NextValues(Op.Register, form.Registers), .. form.Logs, .. NextValues(Op.Delayed, form.Lines)];

        List<int> order = [.. leaves];
        HashSet<int> placed = [.. leaves];
        foreach (int result in results)
            order.AddRange(Lacking(instructions, result, placed).Order());
        return order;

        bool IsReadOut(int position) =>
            instructions[position] is { Op: Op.Register } leaf && form.Registers[leaf.A].Role != Role.Working;

        IEnumerable<int> NextValues(Op op, RegisterSources[] sources) =>
            leaves.Where(leaf => instructions[leaf].Op == op).Select(leaf => sources[instructions[leaf].A].Next);
    }

    /// <summary>The instructions that a result needs and that have no place yet. They count as placed afterwards.</summary>
    private static IEnumerable<int> Lacking(Instruction[] instructions, int result, HashSet<int> placed)
    {
        var open = new Stack<int>([result]);
        while (open.TryPop(out int position))
        {
            if (!placed.Add(position))
                continue;
            yield return position;
            foreach (int operand in instructions[position].Operands)
                open.Push(operand);
        }
    }
}
