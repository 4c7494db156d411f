using System.Reflection.Emit;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Turns a program into straight-line methods, each operation repeated for every vector in flight.</summary>
internal sealed class KernelCompiler(StepProgram program, Layout layout)
{
    // The JIT keeps at most 1,024 locals of a method in registers, and stops optimising a method that is much longer.
    private const int LocalsPerSegment = 600;
    private const short Table = 0, Now = 1, Next = 2, Taps = 3;

    private readonly InstructionSet set = InstructionSet.For(layout.Width);
    private readonly ILookup<int, int> resultsAt = program.Results.Index().ToLookup(result => result.Item, result => result.Index);
    private readonly int[] lastUse = new int[program.Instructions.Length];

    // A value that a later segment reads waits for it in a scratch row.
    private readonly Dictionary<int, int> scratchRows = [];
    private readonly Stack<int> freeRows = [];
    private readonly Dictionary<int, LocalBuilder[]> locals = [];
    private int rowsUsed;

    public Kernel Compile()
    {
        foreach (var (position, instruction) in program.Instructions.Index())
        {
            for (int operand = 0; operand < instruction.Arity; operand++)
                lastUse[instruction[operand]] = position;
        }

        var work = Enumerable.Range(0, lastUse.Length).Where(p => !program.Instructions[p].IsLeaf || resultsAt.Contains(p));
        Segment[] segments = [.. work.Chunk(LocalsPerSegment / layout.Vectors).Select(CompileSegment)];
        return new(layout, segments, rowsUsed);
    }

    private Segment CompileSegment(int[] positions)
    {
        // The unused first argument makes a closed delegate, which is called without shuffling the others.
        Type[] arguments = [typeof(object), typeof(double*), typeof(double*), typeof(double*), typeof(double**)];
        var method = new DynamicMethod("Step", null, arguments, typeof(Kernel).Module, skipVisibility: true) { InitLocals = false };
        var il = method.GetILGenerator();
        locals.Clear();
        foreach (int position in positions)
        {
            if (!program.Instructions[position].IsLeaf)
                Compute(il, position);
            Store(il, position, outlivesSegment: lastUse[position] > positions[^1]);
        }

        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<Segment>(new object());
    }

    private void Compute(ILGenerator il, int position)
    {
        var instruction = program.Instructions[position];
        var values = locals[position] = new LocalBuilder[layout.Vectors];
        for (int vector = 0; vector < layout.Vectors; vector++)
        {
            set.Emit(il, instruction, operand => Load(il, instruction[operand], vector));
            il.Emit(OpCodes.Stloc, values[vector] = il.DeclareLocal(set.TypeOf(instruction)));
        }

        for (int operand = 0; operand < instruction.Arity; operand++)
        {
            if (lastUse[instruction[operand]] == position && scratchRows.Remove(instruction[operand], out int row))
                freeRows.Push(row);
        }
    }

    private void Store(ILGenerator il, int position, bool outlivesSegment)
    {
        int rows = program.Registers.Count + program.Logs;
        foreach (int result in resultsAt[position])
        {
            StoreRow(result < rows
                ? vector => Address(il, Next, result * layout.Lanes, vector)
                : vector => TapAddress(il, 2 * (result - rows) + 1, vector));
        }

        if (outlivesSegment && !program.Instructions[position].IsLeaf)
        {
            scratchRows[position] = freeRows.TryPop(out int row) ? row : rowsUsed++;
            StoreRow(vector => ScratchAddress(il, position, vector));
        }

        void StoreRow(Action<int> address)
        {
            for (int vector = 0; vector < layout.Vectors; vector++)
            {
                address(vector);
                Load(il, position, vector);
                il.Emit(OpCodes.Stobj, set.TypeOf(program.Instructions[position]));
            }
        }
    }

    private void Load(ILGenerator il, int position, int vector)
    {
        if (locals.TryGetValue(position, out var values))
        {
            il.Emit(OpCodes.Ldloc, values[vector]);
            return;
        }

        var instruction = program.Instructions[position];
        switch (instruction.Op)
        {
            case Op.Constant:
                Address(il, Table, instruction.A * layout.Width, 0);
                break;
            case Op.Parameter:
                Address(il, Table, layout.TableOffset(program, instruction.A), vector);
                break;
            case Op.Register:
                Address(il, Now, instruction.A * layout.Lanes, vector);
                break;
            case Op.Delayed:
                TapAddress(il, 2 * instruction.A, vector);
                break;
            default:
                ScratchAddress(il, position, vector);
                break;
        }

        il.Emit(OpCodes.Ldobj, set.TypeOf(instruction));
    }

    private void ScratchAddress(ILGenerator il, int position, int vector) =>
        Address(il, Table, layout.TableOffset(program, program.Parameters.Count + scratchRows[position]), vector);

    private void TapAddress(ILGenerator il, int tap, int vector)
    {
        LoadArgument(il, Taps);
        AddBytes(il, tap * IntPtr.Size);
        il.Emit(OpCodes.Ldind_I);
        AddBytes(il, vector * layout.Width * sizeof(double));
    }

    private void Address(ILGenerator il, short argument, int offset, int vector)
    {
        LoadArgument(il, argument);
        AddBytes(il, checked((offset + vector * layout.Width) * sizeof(double)));
    }

    private static void LoadArgument(ILGenerator il, short argument) => il.Emit(OpCodes.Ldarg, (short)(argument + 1));

    private static void AddBytes(ILGenerator il, int bytes)
    {
        il.Emit(OpCodes.Ldc_I4, bytes);
        il.Emit(OpCodes.Add);
    }
}
