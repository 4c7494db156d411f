namespace Trust.Confirmations;

/// <summary>Second implementations of the claims of Franović and Miljković (2010) that differ or are corrected.</summary>
public static class Franovic2010
{
    /// <summary>How far g_c = 0.4 lowers the map of Fig. 3 at x = 0, if "open" is a gate of 1, and if it is a gate of 0.</summary>
    public static (double Mended, double AsPrinted) OpenSynapse()
    {
        const double Y = -2.95;
        var coupled = new Franovic2010Pair(Weight: 0.4, Gain: 25, Delay: 10, Drive: -0.9);
        double isolated = (coupled with { Weight = 0 }).NextVoltage(0, Y, gate: 1);
        return (isolated - coupled.NextVoltage(0, Y, gate: 1), isolated - coupled.NextVoltage(0, Y, gate: 0));
    }

    /// <summary>The weight at which R starts to rise in Fig. 9a for k = 5, less that for k = 25.</summary>
    public static double GradedOnset() => Onset(gain: 5) - Onset(gain: 25);

    /// <summary>The first weight at which R is 0.05 above its value at g_c = 0.3, interpolated on a grid of 0.01.</summary>
    private static double Onset(double gain)
    {
        const double First = 0.3, Last = 0.6, Step = 0.01;
        var random = new Random(1);
        double Synchrony(double weight) => new Franovic2010Pair(weight, gain, Delay: 10, Drive: -0.9).Synchrony(40, random);

        double before = Synchrony(First);
        double level = before + 0.05;
        for (double weight = First + Step; weight < Last; weight += Step)
        {
            double after = Synchrony(weight);
            if (after > level)
                return weight - Step * (after - level) / (after - before);
            before = after;
        }

        throw new InvalidOperationException("R does not rise at any weight up to 0.6.");
    }
}
