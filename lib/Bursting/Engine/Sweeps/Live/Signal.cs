using System.Collections;
using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>
/// Numbers that depend on <see cref="Sweeps.Sliders"/>, and remember how they came about. As a list they are those at the opening
/// values. This class's own methods and operators give signals again; LINQ gives plain numbers, which no slider moves.
/// </summary>
public sealed class Signal : IReadOnlyList<double>
{
    internal Signal(Sliders sliders, Recipe recipe) => (Sliders, Recipe) = (sliders, recipe);

    /// <summary>What moves it.</summary>
    public Sliders Sliders { get; }

    /// <inheritdoc/>
    public int Count => Values.Length;

    internal Recipe Recipe { get; }

    private double[] Values => field ??= Recipe.Compute();

    /// <inheritdoc/>
    public double this[int index] => Values[index];

    /// <summary>a + b, number by number.</summary>
    public static Signal operator +(Signal a, Signal b) => a.Map(b, (x, y, _) => x + y);

    /// <summary>a − b, number by number.</summary>
    public static Signal operator -(Signal a, Signal b) => a.Map(b, (x, y, _) => x - y);

    /// <summary>a b, number by number.</summary>
    public static Signal operator *(Signal a, Signal b) => a.Map(b, (x, y, _) => x * y);

    /// <summary>a / b, number by number.</summary>
    public static Signal operator /(Signal a, Signal b) => a.Map(b, (x, y, _) => x / y);

    /// <summary>Each number plus b.</summary>
    public static Signal operator +(Signal a, double b) => a.Map((x, _) => x + b);

    /// <summary>Each number minus b.</summary>
    public static Signal operator -(Signal a, double b) => a.Map((x, _) => x - b);

    /// <summary>Each number times b.</summary>
    public static Signal operator *(Signal a, double b) => a.Map((x, _) => x * b);

    /// <summary>a times each number.</summary>
    public static Signal operator *(double a, Signal b) => b * a;

    /// <summary>Each number over b.</summary>
    public static Signal operator /(Signal a, double b) => a.Map((x, _) => x / b);

    /// <summary>A function of each number and of the sliders' values.</summary>
    /// <example><c>xs.Map((x, p) => new RulkovMap(p[alpha], 0).Next([x, p[gamma]], 0)[0])</c></example>
    public Signal Map(Func<Lane, Point, Lane> function) => From(new Recipe.Mapped([this], (x, p) => function(x[0], p)));

    /// <summary>A function of each number, of the one at its place in another signal, and of the sliders' values.</summary>
    public Signal Map(Signal other, Func<Lane, Lane, Point, Lane> function)
    {
        if (other.Sliders != Sliders)
            throw Require.Bad(nameof(other), $"belongs to other sliders: signals that are combined must share theirs");
        if (other.Count != Count)
            throw Require.Bad(nameof(other), $"has {other.Count} numbers, and the signal that it is combined with has {Count}");
        return From(new Recipe.Mapped([this, other], (x, p) => function(x[0], x[1], p)));
    }

    /// <summary>All but the first numbers.</summary>
    public Signal Skip(int count) => From(new Recipe.Trimmed(this, Require.Within(count, 0, int.MaxValue), 0));

    /// <summary>All but the last numbers.</summary>
    public Signal SkipLast(int count) => From(new Recipe.Trimmed(this, 0, Require.Within(count, 0, int.MaxValue)));

    /// <summary>x(k + 1) − x(k), such as the intervals between spike times. They are one fewer.</summary>
    public Signal Intervals() => Skip(1) - SkipLast(1);

    /// <summary>The corners of the cobweb of an orbit: (x₀, x₀), (x₀, x₁), (x₁, x₁), (x₁, x₂), …</summary>
    public (Signal X, Signal Y) Cobweb()
    {
        var doubled = From(new Recipe.Doubled(this));
        return (doubled.SkipLast(1), doubled.Skip(1));
    }

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => Values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Signal From(Recipe recipe) => new(Sliders, recipe);
}
