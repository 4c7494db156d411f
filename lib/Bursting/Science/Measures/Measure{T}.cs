using Bursting.Numerics;

namespace Bursting.Measures;

/// <summary>Something measured on each trial while it runs. <see cref="Measure"/> has those that come with the library.</summary>
/// <typeparam name="T">The result of one trial.</typeparam>
public sealed class Measure<T>
{
    internal Measure(Func<Probe, Func<Readings, T>> attach, string? unrolledFor = null) =>
        (Attach, UnrolledFor) = (attach, unrolledFor);

    internal Func<Probe, Func<Readings, T>> Attach { get; }

    /// <summary>
    /// What in it needs every neuron and edge written out, such as "a Lyapunov exponent"; null if nothing does.
    /// </summary>
    internal string? UnrolledFor { get; }

    /// <summary>A function of each trial's result. It is called on several threads at once.</summary>
    public Measure<TResult> Select<TResult>(Func<T, TResult> selector)
    {
        return new(AttachAndSelect, UnrolledFor);

        Func<Readings, TResult> AttachAndSelect(Probe probe)
        {
            var read = Attach(probe);
            return readings => selector(read(readings));
        }
    }

    /// <summary>This measure and another, on the same trials.</summary>
    public Measure<(T First, TOther Second)> And<TOther>(Measure<TOther> other)
    {
        return new(AttachBoth, UnrolledFor ?? other.UnrolledFor);

        Func<Readings, (T, TOther)> AttachBoth(Probe probe)
        {
            var (first, second) = (Attach(probe), other.Attach(probe));
            return readings => (first(readings), second(readings));
        }
    }

    /// <summary>
    /// This measure over a part of the run only. Join several windows of one run with <see cref="And"/>. Times in the result
    /// stay those of the run, and both ends are rounded up to whole steps.
    /// </summary>
    /// <example><c>Measure.Correlation().During(0, 500).And(Measure.Correlation().During(500, 1000))</c></example>
    /// <param name="from">When the window opens, in the neurons' unit of time; 0 is the end of the transient.</param>
    /// <param name="to">When it closes, at the latest when the run ends. Infinity stands for that end.</param>
    public Measure<T> During(double from, double to)
    {
        if (!(to > Require.NotNegative(from)))
            throw Require.Bad(nameof(to), $"must come after {from}, where the window opens, but is {to}");
        return new(probe => probe.During(from, to, Attach), UnrolledFor);
    }
}
