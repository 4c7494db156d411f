using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>A named parameter and the values that a sweep gives it.</summary>
public sealed class Axis
{
    private Axis(string name, IEnumerable<double> values)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, Values) = (name, [.. values.Select(value => Require.Finite(value, name))]);
        if (Values.Count == 0)
            throw Require.Bad(name, $"has no values to sweep");
    }

    /// <summary>The parameter's name, as figures and tables show it.</summary>
    public string Name { get; }

    /// <summary>Its values, in the order given.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>An axis of the given values.</summary>
    public static Axis Of(string name, params IEnumerable<double> values) => new(name, values);

    /// <summary>from, from + step, … up to and including to. Each is the double of its decimal: 3 × 0.1 gives 0.3.</summary>
    public static Axis Range(string name, double from, double to, double step)
    {
        double steps = (Require.Finite(to) - Require.Finite(from)) / Require.Finite(step);
        if (!(steps >= 0))
            throw Require.Bad(nameof(step), $"{step} does not lead {name} from {from} to {to}");
        double count = Math.Floor(steps + 1e-9) + 1;
        if (!FitsDecimal(from, to) || !FitsDecimal(to, step))
            return Counted(name, count, i => from + i * step);

        decimal first = Reproducible.ToDecimal(from), spacing = Reproducible.ToDecimal(step);
        return Counted(name, count, i => Reproducible.ToDouble(first + i * spacing));
    }

    /// <summary>Evenly spaced values with both ends included.</summary>
    public static Axis Even(string name, double from, double to, int count)
    {
        bool plain = FitsDecimal(Require.Finite(from), Require.Finite(to));
        int intervals = Require.Within(count, 2, int.MaxValue) - 1;
        if (!plain)
            return Counted(name, count, i => Reproducible.Lerp(from, to, (double)i / intervals));

        decimal first = Reproducible.ToDecimal(from), span = Reproducible.ToDecimal(to) - first;
        return Counted(name, count, i => Reproducible.ToDouble(first + span * i / intervals));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Whether a decimal holds all 15 digits of the larger one, with room to multiply.</summary>
    private static bool FitsDecimal(double a, double b) => Math.Max(Math.Abs(a), Math.Abs(b)) is >= 1e-13 and <= 1e15;

    private static Axis Counted(string name, double count, Func<int, double> value) => count <= Sweep.MostPoints
        ? new(name, Enumerable.Range(0, (int)count).Select(value))
        : throw Require.Bad(name, $"would have {count:G3} values, and the limit of a sweep is {Sweep.MostPoints} points");
}
