using System.Reflection.Emit;
using System.Runtime.Intrinsics.X86;

namespace Bursting.Compilation;

/// <summary>
/// Makes one straight-line method of listings that differ only in their offsets. So the code of a regular network does not grow
/// with its size, and stays in the processor's nearest cache.
/// </summary>
internal static class Emitter
{
    /// <summary>A segment per listing: the method, bound to how far that listing's offsets lie from the first one's.</summary>
    public static IEnumerable<Segment> Emit(Listing[] alike, InstructionSet set)
    {
        var (lines, offsets) = (alike[0].Lines, alike[0].Offsets);
        Type[] arguments = [typeof(int[]), typeof(double*), typeof(double*), typeof(double*), typeof(double**)];
        var method = new DynamicMethod("Step", null, arguments, typeof(Kernel).Module, skipVisibility: true);
        method.InitLocals = false;
        var il = method.GetILGenerator();

        // Addresses that move together from one listing to the next share a pointer, which is set up where it is first needed.
        List<(Area Area, int[] Shifts, LocalBuilder Local)> pointers = [];
        var values = new LocalBuilder[lines.Count];
        foreach (var (number, (act, instruction, _, _)) in lines.Index())
        {
            switch (act)
            {
                case Listing.Act.Load:
                    // The JIT neither moves a volatile load nor merges it with an earlier one. On Arm it would cost a barrier.
                    PushAddress(number);
                    if (X86Base.IsSupported)
                        il.Emit(OpCodes.Volatile);
                    il.Emit(OpCodes.Ldobj, set.TypeOf(instruction));
                    break;
                case Listing.Act.Compute:
                    set.Emit(il, instruction, operand => il.Emit(OpCodes.Ldloc, values[instruction[operand]]));
                    break;
                default:
                    PushAddress(number);
                    il.Emit(OpCodes.Ldloc, values[instruction.A]);
                    il.Emit(OpCodes.Stobj, values[instruction.A].LocalType);
                    continue;
            }

            il.Emit(OpCodes.Stloc, values[number] = il.DeclareLocal(set.TypeOf(instruction)));
        }

        il.Emit(OpCodes.Ret);
        return alike.Select((_, member) => method.CreateDelegate<Segment>(pointers.Select(p => p.Shifts[member]).ToArray()));

        void PushAddress(int number)
        {
            var area = lines[number].Area;
            int[] shifts = [.. alike.Select(listing => listing.Offsets[number] - offsets[number])];
            if (shifts.All(shift => shift == 0))
                il.Emit(OpCodes.Ldarg, (short)area);
            else
                il.Emit(OpCodes.Ldloc, Pointer(area, shifts));
            AddBytes(offsets[number]);
            if (area == Area.Taps)
            {
                il.Emit(OpCodes.Ldind_I);
                AddBytes(lines[number].InRow);
            }
        }

        LocalBuilder Pointer(Area area, int[] shifts)
        {
            if (pointers.Find(known => known.Area == area && known.Shifts.SequenceEqual(shifts)).Local is { } local)
                return local;
            il.Emit(OpCodes.Ldarg, (short)area);
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldc_I4, pointers.Count);
            il.Emit(OpCodes.Ldelem_I4);
            il.Emit(OpCodes.Add);
            il.Emit(OpCodes.Stloc, local = il.DeclareLocal(typeof(nint)));
            pointers.Add((area, shifts, local));
            return local;
        }

        void AddBytes(int bytes)
        {
            il.Emit(OpCodes.Ldc_I4, bytes);
            il.Emit(OpCodes.Add);
        }
    }
}
