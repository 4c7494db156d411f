using System.Globalization;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>
/// One value for each axis of a sweep. Axes are told apart by name, and points with equal values are equal in any order of axes.
/// </summary>
public sealed record Point
{
    internal Point(string[] names, double[] values) => (Names, Values) = (names, values);

    /// <summary>The point of no axes, to which <see cref="With"/> adds some.</summary>
    public static Point Empty { get; } = new([], []);

    internal string[] Names { get; }

    internal double[] Values { get; }

    /// <summary>The point's part in choosing random streams. It depends on its names and values alone, in any order.</summary>
    internal ulong Key
    {
        get
        {
            ulong key = 0;
            foreach (var (name, value) in Names.Zip(Values))
            {
                ulong nameKey = name.Aggregate(0UL, (hash, letter) => RandomBits.At(hash, letter));

                // Adding 0 turns −0 into 0, which is the same point.
                key += RandomBits.At(nameKey, BitConverter.DoubleToUInt64Bits(value + 0.0));
            }

            return key;
        }
    }

    /// <summary>The value on an axis.</summary>
    public double this[Axis axis]
    {
        get
        {
            int index = Array.IndexOf(Names, axis.Name);
            if (index < 0)
                throw Require.Bad(nameof(axis), $"'{axis.Name}' is not swept; the axes are: {string.Join(", ", Names)}");
            return Values[index];
        }
    }

    /// <summary>This point with a value on one more axis, or with another value on one that it has.</summary>
    public Point With(Axis axis, double value)
    {
        var rest = Without(axis);
        return new([.. rest.Names, axis.Name], [.. rest.Values, Require.Finite(value, axis.Name)]);
    }

    /// <inheritdoc/>
    public bool Equals(Point? other) =>
        other is not null && Names.Length == other.Names.Length && Names.Zip(Values).All(other.Names.Zip(other.Values).Contains);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>The coordinates, as in "g = 0.4, σ = -0.9".</summary>
    public override string ToString() =>
        string.Join(", ", Names.Zip(Values, (name, value) => string.Create(CultureInfo.InvariantCulture, $"{name} = {value}")));

    internal Point Without(Axis axis) =>
        new([.. Names.Where(name => name != axis.Name)], [.. Values.Where((_, index) => Names[index] != axis.Name)]);
}
