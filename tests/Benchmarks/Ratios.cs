using Bursting.Sweeps;
using MathNet.Numerics.Statistics;

namespace Benchmarks;

/// <summary>
/// Ratios of times, on a machine whose speed drifts. The two sides take turns, each for about equally long, and the ratio is the
/// median over those rounds.
/// </summary>
internal static class Ratios
{
    private const int LeastRounds = 7, LeastSeconds = 6;

    public static void PrintAll()
    {
        Console.WriteLine("| Ratio of times | Median | Quartiles | Fastest of each side (ms) |\n|---|--:|--:|--:|");
        foreach (var work in Enum.GetValues<Workload>())
        {
            Print(
                $"{work}: scalar, one trial at a time / vectors",
                () => Run(work, 32 * 100_000, 1),
                () => Run(work, 100_000, 32));
            Print(
                $"{work}: scalar, four trials in flight / vectors",
                () => Run(work, 100_000, 32, VectorWidth.Scalar),
                () => Run(work, 100_000, 32));
            Print($"{work}: one core / two", () => Run(work, 50_000, 2048), () => Run(work, 50_000, 2048, threads: 2));
        }

        Print("Ten times the steps", () => Ring(steps: 200_000, trials: 64), () => Ring(steps: 20_000, trials: 64));
        Print("Ten times the trials", () => Ring(steps: 20_000, trials: 640), () => Ring(steps: 20_000, trials: 64));

        static void Run(Workload work, int steps, int trials, VectorWidth width = VectorWidth.Best, int threads = 1) =>
            Workloads.Run(work, steps, trials, new() { Width = width, Threads = threads });

        static void Ring(int steps, int trials) => Workloads.RunRing(neurons: 64, steps, trials);
    }

    private static void Print(string name, Action slower, Action faster)
    {
        // Both compile first.
        slower();
        faster();
        int repeats = (int)Math.Ceiling(Timing.Seconds(slower) / Timing.Seconds(faster));
        var rounds = Timing.Repeated(
            () => (Slower: Timing.Seconds(slower), Faster: Timing.Seconds(faster, repeats)), LeastRounds, LeastSeconds);

        double[] ratios = [.. rounds.Select(round => round.Slower / round.Faster)];
        Console.WriteLine($"| {name} | {ratios.Median():F2} | {ratios.LowerQuartile():F2} to {ratios.UpperQuartile():F2} "
            + $"| {1000 * rounds.Min(round => round.Slower):F1}, {1000 * rounds.Min(round => round.Faster):F1} |");
    }
}
