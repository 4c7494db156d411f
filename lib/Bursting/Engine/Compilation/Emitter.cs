using System.Reflection.Emit;
using System.Runtime.Intrinsics.X86;

namespace Bursting.Compilation;

/// <summary>
/// Makes one method of listings that differ only in their offsets. So the code of a regular network does not grow with its size,
/// and stays in the processor's nearest cache. The method is a straight line, with a loop around it if it works on arrays.
/// </summary>
internal sealed class Emitter
{
    // The arguments of a LoopSegment that are no Area. The first moves on as the loop turns.
    private const short Members = 2, End = 3;

    private readonly Listing[] alike;
    private readonly List<Listing.Line> lines;
    private readonly InstructionSet set;
    private readonly ILGenerator il;
    private readonly LocalBuilder[] values;

    // Addresses that move together from one listing to the next share a pointer, which is set up where it is first needed.
    private readonly List<(Area Area, int[] Shifts, LocalBuilder Local)> pointers = [];

    // By tap: the arrays whose addresses are held, and, for a table of rows, the bytes to what the present members read.
    private readonly Dictionary<int, LocalBuilder> arrays = [], rows = [];

    private Emitter(Listing[] alike, InstructionSet set, ILGenerator il) =>
        (this.alike, lines, this.set, this.il, values) = (alike, alike[0].Lines, set, il, new LocalBuilder[alike[0].Lines.Count]);

    /// <summary>A segment per listing: the method, bound to how far that listing's offsets lie from the first one's.</summary>
    public static TSegment[] Emit<TSegment>(Listing[] alike, VectorLayout layout) where TSegment : Delegate
    {
        var signature = typeof(TSegment).GetMethod(nameof(Segment.Invoke))!.GetParameters();
        Type[] arguments = [typeof(int[]), .. signature.Select(parameter => parameter.ParameterType)];
        var method = new DynamicMethod("Step", null, arguments, typeof(Emitter).Module, skipVisibility: true);
        method.InitLocals = false;

        var emitter = new Emitter(alike, InstructionSet.For(layout.Width), method.GetILGenerator());
        if (typeof(TSegment) == typeof(LoopSegment))
            emitter.EmitLoop(stride: layout.Lanes * sizeof(double));
        else
            emitter.EmitLines();
        emitter.il.Emit(OpCodes.Ret);
        return [.. alike.Select((_, member) => method.CreateDelegate<TSegment>(emitter.ShiftsOf(member)))];
    }

    private int[] ShiftsOf(int member) => [.. pointers.Select(pointer => pointer.Shifts[member])];

    private void EmitLoop(int stride)
    {
        HoldArrays();
        var top = il.DefineLabel();
        il.MarkLabel(top);
        EmitLines();
        il.Emit(OpCodes.Ldarg, Members);
        AddBytes(stride);
        il.Emit(OpCodes.Starg, Members);
        il.Emit(OpCodes.Ldarg, Members);
        il.Emit(OpCodes.Ldarg, End);
        il.Emit(OpCodes.Blt, top);
    }

    /// <summary>A loop over a few arrays finds them once, and keeps their addresses in registers.</summary>
    private void HoldArrays()
    {
        const int MostHeld = 10;
        var accessed = lines.Zip(alike[0].Offsets, (line, offset) => line.Address with { Offset = offset })
            .Where(address => address.Stride != Stride.None).ToList();
        var tables = accessed.Where(address => address.Stride != Stride.Members).Select(address => address.Indices);
        int[] taps = [.. accessed.Select(address => address.Offset / IntPtr.Size).Union(tables)];
        if (alike.Length > 1 || taps.Length > MostHeld)
            return;
        foreach (int tap in taps)
        {
            PushTap(tap);
            arrays[tap] = il.DeclareLocal(typeof(nint));
            il.Emit(OpCodes.Stloc, arrays[tap]);
        }
    }

    private void EmitLines()
    {
        foreach (var (number, (act, instruction, _)) in lines.Index())
        {
            if (act == Listing.Act.Store)
            {
                PushAddress(number);
                il.Emit(OpCodes.Ldloc, values[instruction.A]);
                il.Emit(OpCodes.Stobj, values[instruction.A].LocalType);
                continue;
            }

            if (act == Listing.Act.Load)
                EmitLoad(number, set.TypeOf(instruction));
            else
                set.Emit(il, instruction, operand => il.Emit(OpCodes.Ldloc, values[instruction[operand]]));
            values[number] = il.DeclareLocal(set.TypeOf(instruction));
            il.Emit(OpCodes.Stloc, values[number]);
        }
    }

    private void EmitLoad(int number, Type type)
    {
        PushAddress(number);
        var address = lines[number].Address;
        if (address.Stride == Stride.Gathered)
        {
            // An index has half the bytes of a double.
            PushTap(address.Indices);
            il.Emit(OpCodes.Ldarg, Members);
            il.Emit(OpCodes.Ldc_I4_1);
            il.Emit(OpCodes.Shr);
            il.Emit(OpCodes.Add);
            AddBytes(address.InRow / 2);
            Gather.EmitEntries(il, type);
            return;
        }

        // The JIT neither moves a volatile load nor merges it with an earlier one. On Arm it would cost a barrier.
        if (X86Base.IsSupported)
            il.Emit(OpCodes.Volatile);
        il.Emit(OpCodes.Ldobj, type);
    }

    /// <summary>That of a line's vector; for a gathered one, that of its array.</summary>
    private void PushAddress(int number)
    {
        var (area, _, inRow, stride, indices) = lines[number].Address;
        PushStart(number, area);
        if (area != Area.Taps || stride == Stride.Gathered)
            return;
        if (stride == Stride.Members)
            il.Emit(OpCodes.Ldarg, Members);
        if (stride == Stride.Rows)
            il.Emit(OpCodes.Ldloc, Row(indices));
        if (stride != Stride.None)
            il.Emit(OpCodes.Add);
        AddBytes(inRow);
    }

    /// <summary>The address of a line's vector in a table, or that of the row or array that its tap points to.</summary>
    private void PushStart(int number, Area area)
    {
        int offset = alike[0].Offsets[number];
        int[] shifts = [.. alike.Select(listing => listing.Offsets[number] - offset)];
        bool isShifted = shifts.Any(shift => shift != 0);
        if (area == Area.Taps && !isShifted)
        {
            PushTap(offset / IntPtr.Size);
            return;
        }

        if (isShifted)
            il.Emit(OpCodes.Ldloc, Pointer(area, shifts));
        else
            il.Emit(OpCodes.Ldarg, (short)area);
        AddBytes(offset);
        if (area == Area.Taps)
            il.Emit(OpCodes.Ldind_I);
    }

    private LocalBuilder Row(int table)
    {
        if (rows.TryGetValue(table, out var known))
            return known;
        PushTap(table);
        il.Emit(OpCodes.Ldarg, Members);
        il.Emit(OpCodes.Call, typeof(Gather).GetMethod(nameof(Gather.InRows))!);
        var local = rows[table] = il.DeclareLocal(typeof(nint));
        il.Emit(OpCodes.Stloc, local);
        return local;
    }

    private LocalBuilder Pointer(Area area, int[] shifts)
    {
        if (pointers.Find(known => known.Area == area && known.Shifts.SequenceEqual(shifts)).Local is { } known)
            return known;
        il.Emit(OpCodes.Ldarg, (short)area);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4, pointers.Count);
        il.Emit(OpCodes.Ldelem_I4);
        il.Emit(OpCodes.Add);
        var local = il.DeclareLocal(typeof(nint));
        il.Emit(OpCodes.Stloc, local);
        pointers.Add((area, shifts, local));
        return local;
    }

    private void PushTap(int tap)
    {
        if (arrays.TryGetValue(tap, out var held))
        {
            il.Emit(OpCodes.Ldloc, held);
            return;
        }

        il.Emit(OpCodes.Ldarg, (short)Area.Taps);
        AddBytes(tap * IntPtr.Size);
        il.Emit(OpCodes.Ldind_I);
    }

    private void AddBytes(int bytes)
    {
        il.Emit(OpCodes.Ldc_I4, bytes);
        il.Emit(OpCodes.Add);
    }
}
