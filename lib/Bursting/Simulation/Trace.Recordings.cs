using Bursting.Numerics;

namespace Bursting.Simulation;

public sealed partial class Trace
{
    /// <summary>The number of the one neuron that has a channel of this name, such as a column of a recording.</summary>
    public int NeuronOf(string channel) => Channels.Where(c => c.Name == channel).Select(c => c.Neuron).ToArray() switch
    {
        [int neuron] => neuron,
        [] => throw Require.Bad(nameof(channel), $"'{channel}' is not one of {string.Join(", ", Channels.Select(c => c.Name))}"),
        _ => throw Require.Bad(nameof(channel), $"'{channel}' belongs to more than one neuron"),
    };

    /// <summary>
    /// Pearson's correlation of two neurons' voltages at equal times, ⟨(a − ⟨a⟩)(b − ⟨b⟩)⟩ / √(var a · var b), without unit.
    /// The means are over time, by the trapezoidal rule, so a densely sampled stretch counts no more than a sparse one.
    /// Times at which either sample is missing are left out. It is NaN where a voltage does not vary.
    /// </summary>
    public double Correlation(int first = 0, int second = 1)
    {
        var (a, b) = (Voltage(first), Voltage(second));
        double total = 0, meanA = 0, meanB = 0, squaresA = 0, squaresB = 0, products = 0;
        for (int i = 0; i < Time.Length; i++)
        {
            double weight = Time[Math.Min(i + 1, Time.Length - 1)] - Time[Math.Max(i - 1, 0)];
            if (double.IsNaN(a[i]) || double.IsNaN(b[i]))
                continue;

            // Running means and sums about them, which lose no digits to a large resting potential.
            var (offA, offB) = (a[i] - meanA, b[i] - meanB);
            total += weight;
            meanA += offA * (weight / total);
            meanB += offB * (weight / total);
            squaresA += weight * offA * (a[i] - meanA);
            squaresB += weight * offB * (b[i] - meanB);
            products += weight * offA * (b[i] - meanB);
        }

        return squaresA > 0 && squaresB > 0 ? Math.Clamp(products / Math.Sqrt(squaresA * squaresB), -1, 1) : double.NaN;
    }
}
