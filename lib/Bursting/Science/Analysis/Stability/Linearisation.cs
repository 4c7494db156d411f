using Bursting.Equations;
using Bursting.Simulation;
using MathNet.Numerics.LinearAlgebra;

namespace Bursting.Analysis;

/// <summary>
/// A network to first order about a state that has held for ever. A deviation δ leaves as the signals C δ, and so has the rate,
/// or the next value, A δ(t) + Σₛ Bₛ Cₛ δ(t − τₛ), where Bₛ is a column of B and Cₛ a row of C.
/// </summary>
internal sealed class Linearisation
{
    public Linearisation(NetworkEquations equations, double[] state)
    {
        var (size, signals) = (state.Length, equations.Signals.Length);
        Lane[] held = [.. state.Select(x => (Lane)x)];
        double[] released = [.. Enumerable.Range(0, signals).Select(signal => equations.Release(signal, i => held[i]).Value)];
        Rule = Vector<double>.Build.DenseOfEnumerable(equations.Rule(held, 0, new Lane?[signals]).Select(lane => lane.Value));
        Delays = [.. equations.Signals.Select(signal => equations.DelayOf(signal, member: 0))];

        var jacobian = Matrix<double>.Build.DenseOfArray(Derivative.Jacobian(
            lanes =>
            [
                .. equations.Rule(lanes[..size], 0, [.. lanes[size..]]),
                .. released.Select((_, signal) => equations.Release(signal, i => lanes[i])),
            ],
            [.. state, .. released]));
        A = jacobian.SubMatrix(0, size, 0, size);
        B = [.. released.Select((_, signal) => jacobian.Column(size + signal, 0, size))];
        C = [.. released.Select((_, signal) => jacobian.Row(size + signal, 0, size))];
    }

    /// <summary>The rates, or the next state, at the state itself.</summary>
    public Vector<double> Rule { get; }

    public Matrix<double> A { get; }

    public Vector<double>[] B { get; }

    public Vector<double>[] C { get; }

    public double[] Delays { get; }

    /// <summary>Σ Bₛ Cₛ over the signals of the chosen delays.</summary>
    public Matrix<double> Coupling(Func<double, bool> isChosen)
    {
        var sum = Matrix<double>.Build.Dense(A.RowCount, A.RowCount);
        for (int signal = 0; signal < Delays.Length; signal++)
        {
            if (isChosen(Delays[signal]))
                sum += B[signal].OuterProduct(C[signal]);
        }

        return sum;
    }

    /// <summary>For maps: the matrix of one step, on the state and on the signals that are still under way.</summary>
    public Matrix<double> StepMatrix()
    {
        int size = A.RowCount, next = size, total = size + (int)Delays.Sum();
        var step = Matrix<double>.Build.Dense(total, total);
        step.SetSubMatrix(0, 0, A + Coupling(delay => delay == 0));
        foreach (var (signal, delay) in Delays.Index().Where(signal => signal.Item > 0))
        {
            // The signal enters the first of its places, moves on by one a step, and acts from the last.
            int first = next, last = next + (int)delay - 1;
            step.SetRow(first, 0, size, C[signal]);
            for (int place = first; place < last; place++)
                step[place + 1, place] = 1;
            step.SetColumn(last, 0, size, B[signal]);
            next = last + 1;
        }

        return step;
    }
}
