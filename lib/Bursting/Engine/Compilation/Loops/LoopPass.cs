using System.Runtime.CompilerServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>A stretch of a loop's body, with the loop around it.</summary>
/// <param name="table">The constants (one vector each), then scratch vectors.</param>
/// <param name="first">The bytes from the start of an array to the first member to work on.</param>
/// <param name="end">The same to the first member to leave alone.</param>
/// <param name="taps">Where each array begins. The samples come just before.</param>
internal unsafe delegate void LoopSegment(double* table, nint first, nint end, double** taps);

/// <summary>A compiled loop over the members of a population.</summary>
internal sealed unsafe class LoopPass : Pass
{
    // A share of fewer operations is over before another thread has heard of it.
    private const long OperationsPerShare = 60_000;
    private const int RowBytes = Population.Row * sizeof(double);

    private readonly LoopSegment[] segments;
    private readonly int rows, stride;
    private readonly int[]? tiles;
    private readonly bool isSingle;

    public LoopPass(LoopBody body, int population, ArrayLayout arrays, int width)
    {
        var members = arrays.Populations[population];
        isSingle = population == Population.One.Id;
        var layout = VectorLayout.For(body.Instructions.Length, width, trials: isSingle ? width : Population.Row);
        (segments, ScratchVectors) = CodeCache.Get<LoopSegment>(body, layout);
        (rows, stride) = (members.Rows, layout.Lanes * sizeof(double));
        tiles = members.IsEdges ? arrays.Tables[members.Tiles] : null;
        long operations = (long)members.Count * body.Instructions.Length;
        MostShares = (int)Math.Clamp(operations / OperationsPerShare, 1, tiles?.Length ?? rows);
    }

    public override int ScratchVectors { get; }

    public override int MostShares { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(double* table, double** taps, int share, int shares)
    {
        nint first = (nint)FirstRow(share, shares) * RowBytes;
        nint end = isSingle ? stride : (nint)FirstRow(share + 1, shares) * RowBytes;
        if (segments.Length == 1 && first < end)
        {
            segments[0](table, first, end, taps);
            return;
        }

        // The stretches of a long body hand values on in the scratch, which holds those of one turn of the loop.
        for (nint members = first; members < end; members += stride)
        {
            foreach (var segment in segments)
                segment(table, members, members + stride, taps);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstRow(int share, int shares)
    {
        if (share == 0 || share == shares)
            return share == 0 ? 0 : rows;
        int even = (int)((long)rows * share / shares);
        return tiles is null ? even : NearestTile(tiles, even);
    }

    private static int NearestTile(int[] tiles, int row)
    {
        int found = Array.BinarySearch(tiles, row);
        if (found >= 0)
            return row;
        int before = tiles[~found - 1], after = tiles[Math.Min(~found, tiles.Length - 1)];
        return Math.Abs(after - row) < row - before ? after : before;
    }
}
