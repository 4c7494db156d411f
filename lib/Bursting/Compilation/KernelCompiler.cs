using System.Reflection.Emit;
using System.Runtime.Intrinsics.X86;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// Turns a program into straight-line methods, each instruction repeated for every vector in flight. It decides itself what stays
/// in registers: left alone, the JIT holds constants for too long, and spills to a stack that is not aligned for vectors.
/// </summary>
internal sealed class KernelCompiler(StepProgram program, Layout layout)
{
    // Both were chosen by measurement. A loaded value is kept for as long as it is used again within so many operations.
    private const int OperationsPerSegment = 300, KeptFor = 30;

    private readonly InstructionSet set = InstructionSet.For(layout.Width);
    private readonly ILookup<int, int> resultsAt = program.Results.Index().ToLookup(r => r.Item, r => r.Index);
    private readonly Dictionary<Operation, int> lastUse = [];
    private readonly Dictionary<Operation, LocalBuilder> computed = [];
    private readonly Dictionary<Operation, (LocalBuilder Local, int Time)> loaded = [];

    // A value that a later segment reads waits for it in a scratch vector.
    private readonly Dictionary<Operation, int> scratch = [];
    private readonly Stack<int> freeScratch = [];
    private int scratchUsed, time;

    private enum Argument : short
    {
        Table = 1,
        Now,
        Next,
        Taps,
    }

    public Kernel Compile()
    {
        var instructions = program.Instructions;
        var work = Enumerable.Range(0, instructions.Length).Where(p => !instructions[p].IsLeaf || resultsAt.Contains(p));
        var order = Schedule.Of(instructions, work, layout.Vectors);
        foreach (var (when, operation) in order.Index())
        {
            foreach (var operand in OperandsOf(operation))
                lastUse[operand] = when;
        }

        Segment[] segments = [.. order.Chunk(OperationsPerSegment).Select(CompileSegment)];
        return new(layout, segments, scratchUsed);
    }

    private Operation[] OperandsOf(Operation operation)
    {
        var instruction = program.Instructions[operation.Position];
        return [.. Enumerable.Range(0, instruction.Arity).Select(index => operation with { Position = instruction[index] })];
    }

    private Segment CompileSegment(Operation[] operations)
    {
        // The unused first argument makes a closed delegate, which is called without shuffling the others.
        Type[] arguments = [typeof(object), typeof(double*), typeof(double*), typeof(double*), typeof(double**)];
        var method = new DynamicMethod("Step", null, arguments, typeof(Kernel).Module, skipVisibility: true);
        var il = method.GetILGenerator();
        method.InitLocals = false;
        computed.Clear();
        loaded.Clear();

        int end = time + operations.Length;
        foreach (var operation in operations)
        {
            if (!program.Instructions[operation.Position].IsLeaf)
                Compute(il, operation, end);
            StoreResults(il, operation);
            time++;
        }

        il.Emit(OpCodes.Ret);
        return method.CreateDelegate<Segment>(new object());
    }

    private void Compute(ILGenerator il, Operation operation, int segmentEnd)
    {
        var (instruction, operands) = (program.Instructions[operation.Position], OperandsOf(operation));
        LocalBuilder[] values = [.. operands.Select(operand => Fetch(il, operand))];
        set.Emit(il, instruction, index => il.Emit(OpCodes.Ldloc, values[index]));
        il.Emit(OpCodes.Stloc, computed[operation] = il.DeclareLocal(set.TypeOf(instruction)));

        foreach (var operand in operands)
        {
            if (lastUse[operand] == time && scratch.Remove(operand, out int spent))
                freeScratch.Push(spent);
        }

        if (lastUse.GetValueOrDefault(operation) >= segmentEnd)
        {
            scratch[operation] = freeScratch.TryPop(out int free) ? free : scratchUsed++;
            SourceAddress(il, operation);
            Store(il, computed[operation]);
        }
    }

    private void StoreResults(ILGenerator il, Operation operation)
    {
        int rows = program.Registers.Count + program.Logs;
        foreach (int result in resultsAt[operation.Position])
        {
            var value = Fetch(il, operation);
            if (result < rows)
                Address(il, Argument.Next, result * layout.Lanes, operation.Vector);
            else
                TapAddress(il, 2 * (result - rows) + 1, operation.Vector);
            Store(il, value);
        }
    }

    /// <summary>The local that holds a value, which is loaded from memory if no recent one does.</summary>
    private LocalBuilder Fetch(ILGenerator il, Operation operation)
    {
        if (computed.TryGetValue(operation, out var local))
            return local;

        var instruction = program.Instructions[operation.Position];
        var source = instruction.Op == Op.Constant ? operation with { Vector = 0 } : operation;
        if (!loaded.TryGetValue(source, out var held) || time - held.Time > KeptFor)
        {
            // A volatile load is one that the JIT neither moves nor merges with an earlier one. On Arm it would cost a barrier.
            SourceAddress(il, source);
            if (X86Base.IsSupported)
                il.Emit(OpCodes.Volatile);
            il.Emit(OpCodes.Ldobj, set.TypeOf(instruction));
            il.Emit(OpCodes.Stloc, held.Local = il.DeclareLocal(set.TypeOf(instruction)));
        }

        loaded[source] = (held.Local, time);
        return held.Local;
    }

    private void SourceAddress(ILGenerator il, Operation operation)
    {
        var (op, index, _, _) = program.Instructions[operation.Position];
        switch (op)
        {
            case Op.Constant:
                Address(il, Argument.Table, 0, index);
                break;
            case Op.Parameter:
                Address(il, Argument.Table, layout.TableOffset(program, index), operation.Vector);
                break;
            case Op.Register:
                Address(il, Argument.Now, index * layout.Lanes, operation.Vector);
                break;
            case Op.Delayed:
                TapAddress(il, 2 * index, operation.Vector);
                break;
            default:
                Address(il, Argument.Table, layout.TableOffset(program, program.Parameters.Count), scratch[operation]);
                break;
        }
    }

    private void TapAddress(ILGenerator il, int tap, int vector)
    {
        il.Emit(OpCodes.Ldarg, (short)Argument.Taps);
        AddBytes(il, tap * IntPtr.Size);
        il.Emit(OpCodes.Ldind_I);
        AddBytes(il, vector * layout.Width * sizeof(double));
    }

    private void Address(ILGenerator il, Argument argument, int offset, int vector)
    {
        il.Emit(OpCodes.Ldarg, (short)argument);
        AddBytes(il, checked((offset + vector * layout.Width) * sizeof(double)));
    }

    private static void AddBytes(ILGenerator il, int bytes)
    {
        il.Emit(OpCodes.Ldc_I4, bytes);
        il.Emit(OpCodes.Add);
    }

    private static void Store(ILGenerator il, LocalBuilder value)
    {
        il.Emit(OpCodes.Ldloc, value);
        il.Emit(OpCodes.Stobj, value.LocalType);
    }
}
