using MathNet.Numerics.Statistics;

namespace Bursting.Simulation;

public sealed partial class Trace
{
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
            double weight = Time[Math.Min(i + 1, Time.Length - 1)] - Time[Math.Max(i - 1, 0)], sum = 0;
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
}
