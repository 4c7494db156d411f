using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>
/// Where the neurons of a trial begin, in their variables' units. A delayed synapse sees that state as the past.
/// </summary>
public sealed class Start
{
    private readonly Func<StartingCells, Lane[][]> state;

    private Start(Func<StartingCells, Lane[][]> state) => this.state = state;

    /// <summary>Every variable of every neuron uniform in the range that its model gives.</summary>
    public static Start Random { get; } = new(cells =>
    {
        var uniform = cells.Uniforms();
        return cells.State((group, variable) =>
        {
            var low = cells.Groups[group].OfVariable(variable, range => range.Low);
            var width = cells.Groups[group].OfVariable(variable, range => range.High - range.Low);
            return low + width * uniform(group, variable);
        });
    });

    /// <summary>Every neuron uniform in the given ranges, one per variable.</summary>
    public static Start Uniform(params (double Low, double High)[] ranges)
    {
        double[] lows = Finite(ranges.Select(range => range.Low), nameof(ranges));
        double[] highs = Finite(ranges.Select(range => range.High), nameof(ranges));
        return new(cells =>
        {
            cells.RequireLengths(_ => lows.Length);
            var uniform = cells.Uniforms();
            return cells.State((group, v) => lows[v] + (highs[v] - lows[v]) * uniform(group, v));
        });
    }

    /// <summary>Every neuron at the given state.</summary>
    public static Start At(params double[] state)
    {
        double[] values = Finite(state, nameof(state));
        return new(cells =>
        {
            cells.RequireLengths(_ => values.Length);
            return cells.State((_, variable) => values[variable]);
        });
    }

    /// <summary>Each neuron at a state of its own.</summary>
    public static Start Each(params double[][] states)
    {
        double[][] values = [.. states.Select(state => Finite(state, nameof(state)))];
        return new(cells =>
        {
            int neurons = cells.Groups.Neurons;
            if (values.Length != neurons)
                throw Require.Bad(nameof(Start), $"gives {values.Length} states, but the network has {neurons} neurons");
            cells.RequireLengths(neuron => values[neuron].Length);
            return cells.State((group, variable) => cells.Groups[group].Column(neuron => values[neuron][variable]));
        });
    }

    /// <summary>This start, with every neuron placed where the first one is.</summary>
    public Start Together() => new(cells =>
    {
        Lane[] first = [.. state(cells)[cells.Groups.GroupOf(0)].Select(values => cells.Groups.Pick(values, neuron: 0))];
        cells.RequireLengths(_ => first.Length);
        return cells.State((_, variable) => first[variable]);
    });

    /// <summary>
    /// This start, with each variable of each neuron moved by its own uniform draw from ±<paramref name="radius"/>.
    /// </summary>
    public Start Jitter(double radius)
    {
        Require.NotNegative(radius);
        return new(cells =>
        {
            var centre = state(cells);
            var uniform = cells.Uniforms();
            return cells.State((group, variable) => centre[group][variable] + radius * (2 * uniform(group, variable) - 1));
        });
    }

    /// <summary>The starting values of each block of the state: those of the cells, then those of the synapses.</summary>
    internal Lane[][] Draw(StartingCells cells) => [.. state(cells), .. cells.Synapses()];

    private static double[] Finite(IEnumerable<double> values, string name) => [.. values.Select(x => Require.Finite(x, name))];
}
