using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Moves values between arrays of different populations: it picks one, adds all up, or lays two end to end.</summary>
internal sealed unsafe class TransferPass(LoopProgram program, int[] positions) : Pass
{
    private readonly Transfer[] transfers = [.. positions.Select(position => Describe(program, position))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(double* table, double** taps, int share, int shares)
    {
        foreach (var (op, to, from, count, other, otherCount) in transfers)
        {
            switch (op)
            {
                case Op.Member:
                    Vector512.Create(taps[from][other]).Store(taps[to]);
                    break;
                case Op.Total:
                    Vector512.Create(Total(taps[from], (int*)taps[other], count)).Store(taps[to]);
                    break;
                default:
                    new Span<double>(taps[from], count).CopyTo(new(taps[to], count));
                    new Span<double>(taps[other], otherCount).CopyTo(new(taps[to] + count, otherCount));
                    break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Total(double* values, int* order, int count)
    {
        double sum = values[order[0]];
        for (int i = 1; i < count; i++)
            sum += values[order[i]];
        return sum;
    }

    private static Transfer Describe(LoopProgram program, int position)
    {
        var (op, a, b, _) = program.Graph.Instructions[position];
        var transfer = new Transfer(op, program.Arrays[position], program.Arrays[a], CountOf(a), Other: b);
        return op switch
        {
            Op.Member => transfer,
            Op.Total => transfer with { Other = program.Arrays.FirstTable + b },
            _ => transfer with { Other = program.Arrays[b], OtherCount = CountOf(b) },
        };

        int CountOf(int operand) => program.Layout.Populations[program.Graph.PopulationOf(operand)].Count;
    }

    /// <summary>Arrays go by their taps. The other operand is the member, the table of the order, or the second array.</summary>
    private readonly record struct Transfer(Op Op, int To, int From, int Count, int Other, int OtherCount = 0);
}
