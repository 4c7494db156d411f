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
    internal ulong Key => Names.Zip(Values).Aggregate(0UL, (key, axis) => key + RandomBits.At(
        axis.First.Aggregate(0UL, (hash, letter) => RandomBits.At(hash, letter)),
        BitConverter.DoubleToUInt64Bits(axis.Second + 0.0)));

    /// <summary>The value on an axis.</summary>
    public double this[Axis axis] => Array.IndexOf(Names, axis.Name) is >= 0 and int index
        ? Values[index]
        : throw Require.Bad(nameof(axis), $"'{axis.Name}' is not swept; the axes are: {string.Join(", ", Names)}");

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
