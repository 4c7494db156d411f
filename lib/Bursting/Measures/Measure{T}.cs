namespace Bursting.Measures;

/// <summary>Something measured on each trial while it runs. <see cref="Measure"/> has those that come with the library.</summary>
/// <typeparam name="T">The result of one trial.</typeparam>
public sealed class Measure<T>
{
    internal Measure(Func<Probe, Func<Readings, T>> attach) => Attach = attach;

    internal Func<Probe, Func<Readings, T>> Attach { get; }

    /// <summary>A function of each trial's result. It is called on several threads at once.</summary>
    public Measure<TResult> Select<TResult>(Func<T, TResult> selector) => new(probe =>
    {
        var read = Attach(probe);
        return readings => selector(read(readings));
    });

    /// <summary>This measure and another, on the same trials.</summary>
    public Measure<(T First, TOther Second)> And<TOther>(Measure<TOther> other) => new(probe =>
    {
        var (first, second) = (Attach(probe), other.Attach(probe));
        return readings => (first(readings), second(readings));
    });
}
