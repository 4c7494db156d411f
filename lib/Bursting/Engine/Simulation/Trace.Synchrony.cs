using MathNet.Numerics.Statistics;

namespace Bursting.Simulation;

public sealed partial class Trace
{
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
            double weight = WeightOf(i);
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

    /// <summary>
    /// The synchrony of all N voltages, R = var x̄ / ((1 / N) Σ var xᵢ), without unit, where x̄ is their mean. Times are
    /// weighted and left out as in <see cref="Correlation"/>. The voltages should share a unit.
    /// </summary>
    /// <exception cref="InvalidOperationException">No voltage varies, so R is 0/0.</exception>
    public double Synchrony()
    {
        double[][] voltages = [.. byNeuron.Select(neuron => neuron.First().Values)];
        RunningWeightedStatistics[] each = [.. voltages.Select(_ => new RunningWeightedStatistics())];
        var total = new RunningWeightedStatistics();
        for (int i = 0; i < Time.Length; i++)
        {
            double weight = WeightOf(i), sum = 0;
            foreach (double[] voltage in voltages)
                sum += voltage[i];
            if (double.IsNaN(sum))
                continue;
            total.Push(weight, sum);
            for (int neuron = 0; neuron < each.Length; neuron++)
                each[neuron].Push(weight, voltages[neuron][i]);
        }

        return each.Any(neuron => neuron.Maximum > neuron.Minimum)
            ? total.PopulationVariance / (Neurons * each.Sum(neuron => neuron.PopulationVariance))
            : throw new InvalidOperationException("The synchrony is 0/0: no voltage varies at the times when all were sampled.");
    }

    /// <summary>Twice the time that a sample stands for in the trapezoidal rule.</summary>
    private double WeightOf(int sample) => Time[Math.Min(sample + 1, Time.Length - 1)] - Time[Math.Max(sample - 1, 0)];
}
