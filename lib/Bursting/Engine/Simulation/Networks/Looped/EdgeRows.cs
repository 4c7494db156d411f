using System.Runtime.InteropServices;
using Bursting.Coupling;
using Bursting.Equations;
using static Bursting.Equations.Population;

namespace Bursting.Simulation;

/// <summary>
/// The edges into one group, laid out for vectors. A row of edges holds the k-th input of each cell in a row of cells, so a
/// vector adds to many cells at once, and each cell still gets its inputs in their own order. Where a cell has no k-th input
/// there is a gap. This is the sliced ELLPACK format of sparse matrices.
/// </summary>
internal sealed class EdgeRows
{
    // The rows of so many cells' rows are interleaved, so that a sum has time to finish before it is added to again.
    private const int TileRows = 32;

    private readonly Population edges;
    private readonly Func<Lane, Lane> gather;
    private readonly Lane weights;
    private readonly bool hasGaps;

    /// <param name="tape">The recording.</param>
    /// <param name="targets">The cells.</param>
    /// <param name="inputs">How many edges lead to each.</param>
    /// <param name="inOrder">Each edge: its target among the cells, its source in the array of signals, and its weight.</param>
    public EdgeRows(Tape tape, Population targets, int[] inputs, IEnumerable<Edge> inOrder)
    {
        int[][] rowsOf = [.. inputs.Chunk(Row).Select(cells => new int[cells.Max()])];
        edges = NumberRows(targets, rowsOf);

        int[] sources = new int[edges.Count], placed = new int[inputs.Length];
        double[] factors = new double[edges.Count];
        Array.Fill(factors, double.NaN);
        foreach (var (from, to, weight) in inOrder)
        {
            int place = rowsOf[to / Row][placed[to]++] * Row + to % Row;
            (sources[place], factors[place]) = (from, weight);
        }

        // Nothing reads the sums beyond the last cell, so those places need not be gaps.
        int cellsInLastRow = (inputs.Length - 1) % Row + 1;
        foreach (int row in rowsOf[^1])
            Array.Fill(factors, factors[row * Row], row * Row + cellsInLastRow, Row - cellsInLastRow);

        hasGaps = factors.Contains(double.NaN);
        gather = edges.Gatherer(sources);
        weights = Weights(tape, factors, rowsOf);
    }

    /// <summary>The sums, with each edge's weight times the current that its signal drives added to that of its target.</summary>
    public Lane AddTo(Lane sums, Lane signals, Func<Lane, Lane> current)
    {
        var terms = weights * current(gather(signals));

        // A gap has the weight NaN, and adds −0, which is the one number that changes no sum.
        if (hasGaps)
            terms = Lane.If(weights <= double.PositiveInfinity, terms, -0.0);
        return edges.Accumulate(sums, terms);
    }

    /// <summary>
    /// Weights often depend on the target alone. A row that repeats the one before is kept once, to save the cache.
    /// </summary>
    private Lane Weights(Tape tape, double[] factors, int[][] rowsOf)
    {
        List<int> distinct = [];
        int[] firsts = new int[edges.Count / Row];
        foreach (int row in rowsOf.SelectMany(rows => rows))
        {
            if (distinct.Count == 0 || !BitsOf(row).SequenceEqual(BitsOf(distinct[^1])))
                distinct.Add(row);
            firsts[row] = (distinct.Count - 1) * Row;
        }

        var kept = Of(tape, distinct.Count * Row).Column(place => factors[distinct[place / Row] * Row + place % Row]);
        return kept.Tape is null ? kept : edges.GatherRows(kept, firsts);

        Span<long> BitsOf(int row) => MemoryMarshal.Cast<double, long>(factors.AsSpan(row * Row, Row));
    }

    /// <summary>Fills in, per row of cells, the number of the row that holds its k-th inputs.</summary>
    private static Population NumberRows(Population targets, int[][] rowsOf)
    {
        List<int> firstTargets = [], tiles = [];
        foreach (int[] tile in Enumerable.Range(0, rowsOf.Length).Chunk(TileRows))
        {
            tiles.Add(firstTargets.Count);
            int deepest = tile.Max(cells => rowsOf[cells].Length);
            for (int k = 0; k < deepest; k++)
            {
                foreach (int cells in tile)
                {
                    if (k >= rowsOf[cells].Length)
                        continue;
                    rowsOf[cells][k] = firstTargets.Count;
                    firstTargets.Add(cells * Row);
                }
            }
        }

        return targets.Edges([.. firstTargets], [.. tiles]);
    }
}
