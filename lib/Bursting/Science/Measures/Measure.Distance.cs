namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// The root-mean-square distance of two neurons' voltages at equal times, √⟨(a − b)²⟩, in the unit of the voltage. It is 0 in
    /// exact synchrony, and also where both rest at one voltage: <see cref="Extremes"/> tells the two apart.
    /// </summary>
    public static Measure<double> Distance(int first = 0, int second = 1) => From<double>(probe =>
    {
        var difference = probe.After(first) - probe.After(second);
        var (squares, steps) = (probe.Sum(difference, difference), probe.Steps);
        return readings => Math.Sqrt(readings[squares] / steps);
    });
}
