namespace Trust.Confirmations;

/// <summary>Second measurements of the claims of Shaffer et al. (2016) that differ or are corrected. Times are in ms.</summary>
internal static class Shaffer2016
{
    private const double Transient = 30_000;

    /// <summary>The rate in Hz with ν_acc and ν_dep exchanged, and the highest as printed for I_inj = −1, 0 and 1.</summary>
    public static (double Mended, double AsPrinted) AppendixRate()
    {
        Random random = new(1);
        Shaffer2016Cells mended = new([0.25]);
        var printed = mended with { NuAcc = 0.17, NuDep = 0.012 };
        double[] currents = [-1, 0, 1];

        return (Hertz(mended), currents.Max(current => Hertz(printed with { Iinj = current })));

        double Hertz(Shaffer2016Cells cell)
        {
            double[] intervals = Intervals(cell.Spikes(random, Transient, 20_000)[0]);
            return intervals is [] ? 0 : 1000 / intervals.Average();
        }
    }

    /// <summary>The rate in Hz at g_sr = 0.305, over 3000 s of chaotic firing.</summary>
    public static double RateAtCritical()
    {
        const double seconds = 3000;
        return new Shaffer2016Cells([0.305]).Spikes(new Random(1), Transient, 1000 * seconds)[0].Count / seconds;
    }

    /// <summary>After how many intervals the firing of one cell at g_sr = 0.3022 repeats to 1%; 0 if not within eight.</summary>
    public static double PeriodBeforeBursts()
    {
        double[] intervals = Intervals(new Shaffer2016Cells([0.3022]).Spikes(new Random(1), 100_000, 40_000)[0]);
        return Enumerable.Range(1, 8).FirstOrDefault(RepeatsAfter);

        bool RepeatsAfter(int period) =>
            intervals.Zip(intervals.Skip(period)).All(pair => Math.Abs(pair.Second / pair.First - 1) < 0.01);
    }

    /// <summary>The most spikes that neuron 1 of Fig. 3 fires between pauses of 1 s, for g_c from 0.001 to 0.03.</summary>
    public static double LargestWeakBurst()
    {
        Random random = new(1);
        int largest = 0;
        for (int thousandths = 1; thousandths <= 30; thousandths++)
        {
            Shaffer2016Cells pair = new([0.24, 0.36], thousandths / 1000.0);
            int spikes = 1;
            foreach (double interval in Intervals(pair.Spikes(random, Transient, 40_000)[1]))
            {
                spikes = interval > 1000 ? 1 : spikes + 1;
                largest = Math.Max(largest, spikes);
            }
        }
        return largest;
    }

    /// <summary>The shares of 8 starts from which the pair of Fig. 4, at g_c = 0.06, locks in bursts and locks tonically.</summary>
    public static (double Mended, double AsPrinted) InsetRegime()
    {
        const double starts = 8, duration = 30_000;
        Random random = new(1);
        int bursting = 0, tonic = 0;
        for (int start = 0; start < starts; start++)
        {
            var spikes = new Shaffer2016Cells([0.29, 0.41], 0.06).Spikes(random, Transient, duration);
            if (!HavePartners(spikes[0], spikes[1], duration) || !HavePartners(spikes[1], spikes[0], duration))
                continue;

            double[] intervals = Intervals(spikes[0]);
            double spread = intervals.Max() / intervals.Min();
            bursting += spread > 2 ? 1 : 0;
            tonic += spread < 1.01 ? 1 : 0;
        }
        return (bursting / starts, tonic / starts);
    }

    /// <summary>The longest interval of neuron 0 of Fig. 7 at g_c = 0.13, with the caption's g_sr1 and with the text's.</summary>
    public static (double Mended, double AsPrinted) LongestIntervalOfInset()
    {
        return (Longest(0.38), Longest(0.36));

        static double Longest(double gsr1) =>
            Intervals(new Shaffer2016Cells([0.26, gsr1], 0.13).Spikes(new Random(1), 100_000, 30_000)[0]).Max();
    }

    private static double[] Intervals(List<double> spikes) => [.. spikes.Zip(spikes.Skip(1), (spike, next) => next - spike)];

    /// <summary>Whether every spike away from the ends of the run has one of the other cell within 50 ms.</summary>
    private static bool HavePartners(List<double> spikes, List<double> others, double duration)
    {
        const double lag = 50;
        var inside = spikes.Where(spike => spike > lag && spike < duration - lag);
        return inside.All(spike => others.Any(other => Math.Abs(other - spike) <= lag));
    }
}
