using System.Numerics;
using Bursting.Coupling;
using Bursting.Numerics;
using Bursting.Simulation;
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
        rightmost = new(() => network.IsMap ? LogOfLeadingMultiplier(linear) : new CharacteristicEquation(linear).Rightmost());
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
            var reached = Newton(network, equations, Guess(equations, guess));
            if (reached is not null && !found.Any(known => Distance(known.state, reached.state) < Same))
                found.Add(reached);
        }

        return [.. found.OrderBy(known => known.state[0])];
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

    /// <summary>A random state. In a guess of even number, all neurons share their draws.</summary>
    private static double[] Guess(NetworkEquations equations, int number)
    {
        List<double> state = [];
        foreach (var variables in equations.Variables)
        {
            foreach (var (place, variable) in variables.Index())
            {
                int draw = number % 2 == 0 ? place : state.Count;
                double share = (double)RandomBits.At((ulong)number, (ulong)draw) / ulong.MaxValue;
                state.Add(Reproducible.Lerp(variable.Low, variable.High, share));
            }
        }

        return [.. state];
    }

    private static StationaryState? Newton(Network network, NetworkEquations equations, double[] state)
    {
        for (int iteration = 0; iteration < MostIterations && state.All(double.IsFinite); iteration++)
        {
            var linear = new Linearisation(equations, state);
            double[] next = NewtonStep(network, linear, state);
            if (next.All(double.IsFinite) && Distance(state, next) < Converged)
                return new(network, equations, next, linear);
            state = next;
        }

        return null;
    }

    private static double[] NewtonStep(Network network, Linearisation linear, double[] from)
    {
        var state = CreateVector.Dense(from);

        // A synchronous pair's signals carry the sign of a difference. The state itself moves with both neurons alike.
        int sign = network.Mirrored ? -1 : 1;
        var slope = linear.A + sign * linear.Coupling(_ => true);
        if (!network.IsMap)
            return [.. state - slope.Solve(linear.Rule)];

        var identity = CreateMatrix.DenseIdentity<double>(state.Count);
        return [.. state - (slope - identity).Solve(linear.Rule - state)];
    }

    private static double Distance(double[] a, double[] b) => a.Zip(b, (x, y) => Math.Abs(x - y) / (1 + Math.Abs(x))).Max();

    private static Complex LogOfLeadingMultiplier(Linearisation linear)
    {
        double size = linear.A.RowCount + linear.Delays.Sum();
        if (size > MostMapSize)
        {
            const string Counted = "The variables and the steps of all delays";
            throw new InvalidOperationException(FormattableString.Invariant(
                $"{Counted} number {size}, and the limit for the roots of a map is {MostMapSize}."));
        }

        return Complex.Log(linear.StepMatrix().Evd().EigenValues.MaxBy(multiplier => multiplier.Magnitude));
    }
}
