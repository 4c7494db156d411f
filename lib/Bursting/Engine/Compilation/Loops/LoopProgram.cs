using System.Collections.Concurrent;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>A looped step made ready to run: its passes, and the arrays between them. All its trials share it.</summary>
internal sealed class LoopProgram
{
    private readonly ConcurrentDictionary<int, Pass[]> passesByWidth = [];

    public LoopProgram(StepProgram step, ArrayForm form)
    {
        (Step, Form) = (step, form);
        Graph = new(step, form);
        Arrays = new(Graph, Layout, step.Registers.Count);
        Tables = [.. Layout.Tables.Select(Pinned)];
        Operations = Graph.Passes.Sum(pass =>
            (long)pass.Positions.Length * Layout.Populations[Math.Max(0, pass.Population)].Count);
    }

    public StepProgram Step { get; }

    public ArrayForm Form { get; }

    public ArrayLayout Layout => Form.Layout;

    public double[] Constants => Step.Constants;

    public LoopGraph Graph { get; }

    public ArrayMap Arrays { get; }

    /// <summary>The tables of indices, padded to whole rows, in memory that never moves.</summary>
    public int[][] Tables { get; }

    /// <summary>Those of one step, over all members.</summary>
    public long Operations { get; }

    /// <summary>The passes of a step, compiled for vectors of so many doubles.</summary>
    public Pass[] Passes(int width) => passesByWidth.GetOrAdd(width, _ => [.. Graph.Passes.Select(pass => Compile(pass, width))]);

    private static int[] Pinned(int[] table)
    {
        int[] padded = GC.AllocateArray<int>(new PopulationLayout(table.Length).Rows * Population.Row, pinned: true);
        table.CopyTo(padded, 0);
        return padded;
    }

    private Pass Compile((int Population, int[] Positions) pass, int width) => pass.Population == LoopGraph.Transfers
        ? new TransferPass(this, pass.Positions)
        : new LoopPass(new(this, pass.Population, pass.Positions), pass.Population, Layout, width);
}
