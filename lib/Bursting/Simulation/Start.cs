using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>
/// Where the neurons of a trial begin, in their variables' units. A delayed synapse sees that state as the past.
/// </summary>
public sealed class Start
{
    private readonly Func<IReadOnlyList<Variable>[], Func<Lane>, Lane[][]> states;

    private Start(Func<IReadOnlyList<Variable>[], Func<Lane>, Lane[][]> states) => this.states = states;

    /// <summary>Every variable of every neuron uniform in the range that its model gives.</summary>
    public static Start Random { get; } =
        new((neurons, draw) => [.. neurons.Select(neuron => neuron.Select(v => v.Low + (v.High - v.Low) * draw()).ToArray())]);

    /// <summary>Every neuron uniform in the given ranges, one per variable.</summary>
    public static Start Uniform(params (double Low, double High)[] ranges)
    {
        Variable[] variables =
            [.. ranges.Select(r =>
                new Variable("", Require.Finite(r.Low, nameof(ranges)), Require.Finite(r.High, nameof(ranges))))];
        return new((neurons, draw) => Random.states([.. neurons.Select(_ => variables)], draw));
    }

    /// <summary>Every neuron at the given state.</summary>
    public static Start At(params double[] state)
    {
        var lanes = Lanes(state);
        return new((neurons, _) => [.. neurons.Select(_ => lanes)]);
    }

    /// <summary>Each neuron at a state of its own.</summary>
    public static Start Each(params double[][] states)
    {
        Lane[][] lanes = [.. states.Select(Lanes)];
        return new((_, _) => lanes);
    }

    /// <summary>This start, with every neuron placed where the first one is.</summary>
    public Start Together() => new((neurons, draw) => [.. Enumerable.Repeat(states(neurons, draw)[0], neurons.Length)]);

    /// <summary>
    /// This start, with each variable of each neuron moved by its own uniform draw from ±<paramref name="radius"/>.
    /// </summary>
    public Start Jitter(double radius)
    {
        Require.NotNegative(radius);
        return new((neurons, draw) =>
            [.. states(neurons, draw).Select(state => state.Select(x => x + radius * (2 * draw() - 1)).ToArray())]);
    }

    /// <summary>The starting values of the given neurons, end to end.</summary>
    internal IEnumerable<Lane> Draw(IReadOnlyList<Variable>[] neurons, Circuit circuit)
    {
        var drawn = states(neurons, () => circuit.Draw().ToUniform());
        if (drawn.Length != neurons.Length)
            throw Require.Bad(nameof(Start), $"gives {drawn.Length} states, but the network has {neurons.Length} neurons");
        foreach (var (state, variables) in drawn.Zip(neurons))
        {
            if (state.Length != variables.Count)
            {
                string names = string.Join(", ", variables.Select(variable => variable.Name));
                throw Require.Bad(nameof(Start), $"gives {state.Length} values for a neuron whose variables are {names}");
            }
        }

        return drawn.SelectMany(state => state);
    }

    private static Lane[] Lanes(double[] state) => [.. state.Select(value => (Lane)Require.Finite(value, nameof(state)))];
}
