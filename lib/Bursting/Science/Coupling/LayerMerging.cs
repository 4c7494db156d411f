using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Coupling;

/// <summary>
/// Makes one layer, with a delay on each edge, of layers that follow one another and differ in nothing but their edges and delay.
/// So a network that was connected one edge at a time costs no more than its edges.
/// </summary>
internal static class LayerMerging
{
    // So few layers are cheaper as they are, with one channel for each neuron.
    private const int FewLayers = 4;

    public static IReadOnlyList<SynapseLayer> Merge(IReadOnlyList<SynapseLayer> layers)
    {
        if (layers.Count <= FewLayers)
            return layers;

        var tape = new Tape();
        List<List<SynapseLayer>> runs = [];
        Formula? previous = null;
        foreach (var layer in layers)
        {
            var formula = CanMerge(layer) ? FormulaOf(layer.Synapse, tape) : null;
            if (!AreSame(previous, formula) || tape.Tables.Count > 0)
                runs.Add([]);
            runs[^1].Add(layer);
            previous = formula;
        }

        return [.. runs.Select(Join)];
    }

    /// <summary>A synapse's own variables belong to its layer, and draw their starts from it.</summary>
    private static bool CanMerge(SynapseLayer layer) => layer.MeanField == MeanField.None && layer.Synapse.Variables.Count == 0;

    /// <summary>The equations are compared and not the records, since equations may use the delay.</summary>
    private static Formula FormulaOf(Synapse synapse, Tape tape) =>
        new(tape, 3, lanes => [synapse.Release(lanes[0], []), synapse.Current(lanes[1], lanes[2])]);

    private static bool AreSame(Formula? first, Formula? second) =>
        first is not null && second is not null && first.Equals(second) && Bits(first).SequenceEqual(Bits(second));

    private static Span<byte> Bits(Formula formula) => MemoryMarshal.AsBytes(formula.Constants.AsSpan());

    private static SynapseLayer Join(List<SynapseLayer> run)
    {
        if (run.Count == 1)
            return run[0];
        double[] delays = [.. run.SelectMany(layer => layer.Edges.Select((_, edge) => layer.DelayOf(layer.ChannelOf(edge))))];
        return new([.. run.SelectMany(layer => layer.Edges)], run[0].Synapse, delays);
    }
}
