using System.Numerics;
using Bursting.Coupling;
using Bursting.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Bursting.Analysis;

/// <summary>
/// A state in which a network stands still: its rates are 0, or its map gives the state back. Delays do not move such a state,
/// but they change its stability. Stimuli and switches are held as they are at time 0, and resets are left out.
/// </summary>
public sealed class StationaryState
{
    private const int MostIterations = 50, MostMapSize = 2000;
    private const double Converged = 1e-11, Same = 1e-6;

    private readonly double[] state;
    private readonly Lazy<Complex> rightmost;
    private readonly Lazy<bool> stable;

    private StationaryState(Network network, NetworkEquations equations, double[] state, Linearisation linear)
    {
        this.state = state;
        Neurons = [.. network.Neurons.Select((cell, n) => state.AsSpan(equations.IndexOf(n, 0), cell.Variables.Count).ToArray())];
        rightmost = new(() => network.IsMap ? LeadingMultiplier(linear) : new CharacteristicEquation(linear).Rightmost());
        stable = new(() => network.IsMap ? RightmostRoot.Real < 0 : new CharacteristicEquation(linear).IsStable());
    }

    /// <summary>Each neuron's variables, in their units, as <see cref="Simulation.Start.Each"/> takes them.</summary>
    public double[][] Neurons { get; }

    /// <summary>
    /// The root of greatest real part of det(λ − A − Σₖ Bₖ exp(−λτₖ)) = 0, per unit of time, where A and Bₖ are the derivatives
    /// of the rates by the present and the delayed state. Small deviations grow as exp(λt). Of a conjugate pair it is the upper
    /// root; for maps it is the logarithm of the leading multiplier; for a <see cref="Network.SynchronousPair"/> it is the
    /// transverse root.
    /// </summary>
    public Complex RightmostRoot => new(rightmost.Value.Real, Math.Abs(rightmost.Value.Imaginary));

    /// <summary>Whether every root has a negative real part. Under delay it costs far less than the root.</summary>
    public bool IsStable => stable.Value;

    /// <summary>
    /// The isolated stationary states of a network, by rising voltage of its first neuron. They are those that Newton's method
    /// reaches from guesses spread over the variables' ranges; every other guess puts all neurons at one place in their ranges.
    /// The guesses do not depend on the seed. No such search proves that it is complete: for a large network, try more guesses.
    /// </summary>
    public static IReadOnlyList<StationaryState> All(Network network, int guesses = 128)
    {
        Require.Within(guesses, 1, int.MaxValue);
        var equations = new NetworkEquations(network);
        List<StationaryState> found = [];
        for (int guess = 0; guess < guesses; guess++)
        {
            if (Newton(network, equations, Guess(guess)) is { } next
                && !found.Any(known => Distance(known.state, next.state) < Same))
            {
                found.Add(next);
            }
        }

        return [.. found.OrderBy(known => known.state[0])];

        double[] Guess(int guess) => [.. equations.Variables.SelectMany((block, b) => block.Select((variable, v) =>
        {
            ulong bits = RandomBits.At((ulong)guess, (ulong)(guess % 2 == 0 ? v : equations.IndexOf(b, v)));
            return Reproducible.Lerp(variable.Low, variable.High, (double)bits / ulong.MaxValue);
        }))];
    }

    /// <summary>The state that Newton's method reaches from a guess, such as the state at a nearby parameter.</summary>
    /// <param name="network">The network.</param>
    /// <param name="guess">Each neuron's variables, in their units. A synapse's own begin in the middle of their ranges.</param>
    /// <exception cref="InvalidOperationException">The method does not converge from there.</exception>
    public static StationaryState Near(Network network, params double[][] guess)
    {
        var equations = new NetworkEquations(network);
        int[] counts = [.. network.Neurons.Select(neuron => neuron.Variables.Count)];
        if (!guess.Select(neuron => neuron.Length).SequenceEqual(counts))
            throw Require.Bad(nameof(guess), $"must give each neuron its variables, which number {string.Join(", ", counts)}");

        double[] start =
        [
            .. guess.SelectMany(neuron => neuron).Select(x => Require.Finite(x, nameof(guess))),
            .. equations.Variables[counts.Length..].SelectMany(block => block).Select(v => (v.Low + v.High) / 2),
        ];
        return Newton(network, equations, start) ?? throw new InvalidOperationException(
            "Newton's method found no isolated stationary state from this guess. StationaryState.All searches more widely.");
    }

    private static StationaryState? Newton(Network network, NetworkEquations equations, double[] state)
    {
        for (int iteration = 0; iteration < MostIterations && state.All(double.IsFinite); iteration++)
        {
            // A synchronous pair's signals carry the sign of a difference. The state itself moves with both neurons alike.
            var linear = new Linearisation(equations, state);
            var (at, slope) = (CreateVector.Dense(state), linear.A + (network.Mirrored ? -1 : 1) * linear.Coupling(_ => true));
            var step = network.IsMap
                ? (slope - CreateMatrix.DenseIdentity<double>(state.Length)).Solve(linear.Rule - at)
                : slope.Solve(linear.Rule);
            double[] next = [.. at - step];
            if (next.All(double.IsFinite) && Distance(state, next) < Converged)
                return new(network, equations, next, linear);
            state = next;
        }

        return null;
    }

    private static double Distance(double[] a, double[] b) => a.Zip(b, (x, y) => Math.Abs(x - y) / (1 + Math.Abs(x))).Max();

    private static Complex LeadingMultiplier(Linearisation linear) =>
        linear.A.RowCount + linear.Delays.Sum() is var size && size <= MostMapSize
        ? Complex.Log(linear.StepMatrix().Evd().EigenValues.MaxBy(multiplier => multiplier.Magnitude))
        : throw new InvalidOperationException(FormattableString.Invariant(
            $"The variables and the steps of all delays number {size}, and the limit for the roots of a map is {MostMapSize}."));
}
