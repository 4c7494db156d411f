using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Bursting.Analysis;

/// <summary>
/// A small complex matrix that is inverted in place, by Gauss–Jordan elimination with row pivoting. A stability map inverts
/// millions, so it allocates nothing.
/// </summary>
internal sealed class ComplexInverse(int size)
{
    private readonly Complex[] entries = new Complex[size * size];
    private readonly int[] pivots = new int[size];

    /// <summary>det / |det| of the matrix that was last inverted.</summary>
    public Complex Direction { get; private set; }

    public ref Complex this[int row, int column] => ref entries[row * size + column];

    /// <summary>False if the matrix is singular.</summary>
    public bool Invert()
    {
        Direction = 1;
        for (int k = 0; k < size; k++)
        {
            pivots[k] = RowOfGreatest(k);
            for (int j = 0; j < size; j++)
                (this[k, j], this[pivots[k], j]) = (this[pivots[k], j], this[k, j]);

            double square = Square(this[k, k]);
            if (!(square > 0))
                return false;
            int signOfSwap = pivots[k] == k ? 1 : -1;
            Direction *= this[k, k] * (signOfSwap / Math.Sqrt(square));
            Eliminate(k, Complex.Conjugate(this[k, k]) * (1 / square));
        }

        for (int k = size - 1; k >= 0; k--)
        {
            for (int i = 0; i < size; i++)
                (this[i, k], this[i, pivots[k]]) = (this[i, pivots[k]], this[i, k]);
        }

        return true;
    }

    /// <summary>
    /// Of this matrix times another, or alone: the sum of the columns' lengths, which bounds that of the singular values, and
    /// the trace.
    /// </summary>
    public (double Norm, Complex Trace) Times(Matrix<double>? other)
    {
        var (norm, trace) = (0.0, Complex.Zero);
        Span<Complex> column = stackalloc Complex[size];
        for (int j = 0; j < size; j++)
        {
            column.Clear();
            for (int k = 0; k < size; k++)
            {
                double factor = other?.At(k, j) ?? (k == j ? 1 : 0);
                if (factor == 0)
                    continue;
                for (int i = 0; i < size; i++)
                    column[i] += this[i, k] * factor;
            }

            double squares = 0;
            foreach (var entry in column)
                squares += Square(entry);
            (norm, trace) = (norm + Math.Sqrt(squares), trace + column[j]);
        }

        return (norm, trace);
    }

    private static double Square(Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;

    /// <summary>The row, from the diagonal down, that has the greatest entry of a column.</summary>
    private int RowOfGreatest(int column)
    {
        int greatest = column;
        for (int row = column + 1; row < size; row++)
        {
            if (Square(this[row, column]) > Square(this[greatest, column]))
                greatest = row;
        }

        return greatest;
    }

    private void Eliminate(int k, Complex reciprocal)
    {
        var pivotRow = entries.AsSpan(k * size, size);
        pivotRow[k] = 1;
        foreach (ref var entry in pivotRow)
            entry *= reciprocal;
        for (int i = 0; i < size; i++)
        {
            var row = entries.AsSpan(i * size, size);
            var factor = row[k];
            if (i == k || factor == 0)
                continue;
            row[k] = 0;
            for (int j = 0; j < row.Length; j++)
                row[j] -= factor * pivotRow[j];
        }
    }
}
