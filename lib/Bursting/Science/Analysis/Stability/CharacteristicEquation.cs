using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Bursting.Analysis;

/// <summary>
/// The equation det Δ(λ) = 0, with Δ(λ) = λ − A − Σₖ Bₖ exp(−λτₖ), of a linear delay equation. It has infinitely many roots, but
/// only finitely many to the right of any vertical line. The argument principle counts those, so none is missed however long the
/// delay.
/// </summary>
internal sealed class CharacteristicEquation
{
    private const double NarrowEnough = 1e-5, OnTheLine = 1e-13;
    private const int MostSteps = 20_000_000;

    private readonly int size;
    private readonly Matrix<double> instant;
    private readonly (double Delay, Matrix<double> Matrix)[] delayed;

    public CharacteristicEquation(Linearisation linear)
    {
        size = linear.A.RowCount;
        instant = linear.A + linear.Coupling(delay => delay == 0);
        delayed = [.. linear.Delays.Where(tau => tau > 0).Distinct()
            .Select(tau => (tau, linear.Coupling(delay => delay == tau)))];
        KeepLoops([instant, .. delayed.Select(term => term.Matrix)]);
        delayed = [.. delayed.Where(term => term.Matrix.Exists(entry => entry != 0))];
    }

    /// <summary>Whether every root has a negative real part.</summary>
    public bool IsStable() => delayed.Length == 0 ? Rightmost().Real < 0 : !Walk(0).HasRoots;

    /// <summary>The root of greatest real part: a line is bisected towards it, and Newton's method does the rest.</summary>
    public Complex Rightmost()
    {
        if (delayed.Length == 0)
            return instant.Evd().EigenValues.MaxBy(root => root.Real);

        // Each stride to the left multiplies the delayed terms by at most e, so the first line with roots beyond it has few.
        double low = 0, high = RootBound(0);
        double stride = Math.Min(1 / delayed.Max(term => term.Delay), high);
        var walk = Walk(low);
        while (!walk.HasRoots)
        {
            high = low;
            low -= stride;
            walk = Walk(low);
        }

        var nearRoot = walk.Nearest;
        while (high - low > NarrowEnough * stride)
        {
            double middle = (low + high) / 2;
            walk = Walk(middle);
            if (walk.HasRoots)
                (low, nearRoot) = (middle, walk.Nearest);
            else
                high = middle;
        }

        return Polished(nearRoot);
    }

    /// <summary>Newton's method, whose steps shrink until rounding takes over.</summary>
    private Complex Polished(Complex root)
    {
        var delta = new ComplexInverse(size);
        double lastLength = double.PositiveInfinity;
        var step = Inspect(root, delta).Newton;
        while (step.Magnitude < 0.99 * lastLength)
        {
            root -= step;
            lastLength = step.Magnitude;
            step = Inspect(root, delta).Newton;
        }

        return root;
    }

    /// <summary>Zeroes the influences that never come back to their source. They are in no term of the determinant.</summary>
    private void KeepLoops(Matrix<double>[] matrices)
    {
        var reaches = matrices.Select(matrix => matrix.PointwiseAbs()).Aggregate((a, b) => a + b).PointwiseSign()
            + Matrix<double>.Build.DenseIdentity(size);
        for (int length = 1; length < size; length *= 2)
            reaches = (reaches * reaches).PointwiseSign();
        foreach (var matrix in matrices)
            matrix.MapIndexedInplace((i, j, entry) => reaches[j, i] > 0 ? entry : 0);
    }

    /// <summary>A bound on the sum of the singular values of A − σ + Σ Bₖ exp(−λτₖ), wherever Re λ ≥ σ.</summary>
    private double RootBound(double sigma) => instant.ColumnNorms(2).Sum() + size * Math.Abs(sigma)
        + delayed.Sum(term => term.Matrix.ColumnNorms(2).Sum() * Math.Exp(-sigma * term.Delay));

    /// <summary>
    /// Follows arg det Δ up the line Re λ = σ. It turns by π (n / 2 − N) in all, for n variables and N roots to the right. Also
    /// gives the point of the line that came nearest to a root.
    /// </summary>
    private (bool HasRoots, Complex Nearest) Walk(double sigma)
    {
        var delta = new ComplexInverse(size);
        double end = 2 * RootBound(sigma), turned = 0, least = double.PositiveInfinity;
        Complex lambda = sigma, nearest = lambda, before = 0;
        for (int steps = 0; steps < MostSteps; steps++)
        {
            var (stride, newton) = Inspect(lambda, delta);
            if (!(stride > OnTheLine * lambda.Magnitude))
                return (true, lambda);
            if (newton.Magnitude < least)
                (least, nearest) = (newton.Magnitude, lambda);
            if (steps > 0)
                turned += (delta.Direction / before).Phase;
            if (lambda.Imaginary > end)
            {
                double rootsToTheRight = size / 2.0 - turned / Math.PI;
                return (rootsToTheRight > 0.5, nearest);
            }

            before = delta.Direction;
            lambda += new Complex(0, stride);
        }

        throw new InvalidOperationException(FormattableString.Invariant(
            $"The characteristic roots near Re λ = {sigma:G3} lie too densely to be counted in {MostSteps} steps."));
    }

    /// <summary>
    /// Inverts Δ(λ). Gives Newton's step det Δ / (det Δ)′, and a stride up the line within which Δ⁻¹ times the change of Δ has
    /// singular values that sum to less than 1, so that the determinant turns by less than a right angle.
    /// </summary>
    private (double Stride, Complex Newton) Inspect(Complex lambda, ComplexInverse delta)
    {
        Complex[] factors = [.. delayed.Select(term => Complex.Exp(-lambda * term.Delay))];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
            {
                delta[i, j] = (i == j ? lambda : 0) - instant.At(i, j);
                for (int k = 0; k < factors.Length; k++)
                    delta[i, j] -= factors[k] * delayed[k].Matrix.At(i, j);
            }
        }

        if (!delta.Invert())
            return (0, 0);

        var (speed, slope) = delta.Times(null);
        double gain = 0, spin = 0;
        for (int k = 0; k < factors.Length; k++)
        {
            var (norm, trace) = delta.Times(delayed[k].Matrix);
            gain += norm * factors[k].Magnitude;
            spin += norm * factors[k].Magnitude * delayed[k].Delay;
            slope += trace * factors[k] * delayed[k].Delay;
        }

        // A delayed term changes by at most its delay times the stride, and never by more than twice its size.
        return (Math.Max(0.95 / (speed + spin), (0.95 - 2 * gain) / speed), 1 / slope);
    }
}
