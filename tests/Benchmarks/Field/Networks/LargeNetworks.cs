using System.ComponentModel;
using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace Benchmarks.Field.Networks;

/// <summary>
/// One trial of one large network on one core, by us and by Brian2's generated C++. Times are the processor's seconds. Brian2's
/// are those of its main loop alone, and ours include building the network, recording it and reading the result.
/// </summary>
internal static class LargeNetworks
{
    /// <summary>
    /// The argument by which a process of its own runs our side, so that its start and its memory can be measured.
    /// </summary>
    public const string OwnProcess = "network-alone";

    private const string Maps = "maps", Cells = "cells";
    private const int Rounds = 5;

    // The maps are chaotic, so rounding parts two correct runs soon after so many steps.
    private const int StepsInUnison = 100;

    /// <summary>Prints a table. False if Brian2 is missing or disagrees; speed is reported, never judged.</summary>
    public static bool CompareAll()
    {
        var folder = Directory.CreateTempSubdirectory("burstbook-networks-");
        try
        {
            Console.WriteLine("| Network | Brian2 | Ours | Ours, first run | Start to first step | Our memory | Agreement |");
            Console.WriteLine("|---|--:|--:|--:|--:|--:|---|");
            return Compare(Maps, folder.FullName) & Compare(Cells, folder.FullName);
        }
        catch (Exception exception) when (exception is Win32Exception or IOException)
        {
            Console.Error.WriteLine($"{exception.Message}\nThe comparison needs Debian's python3-brian and g++.");
            return false;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>
    /// Prints the seconds from the start of the process to a first step, those of a run, and the peak of memory in MB.
    /// </summary>
    public static int RunAlone(string name)
    {
        var (work, steps) = Describe(name);
        work.Run(steps: 1);
        double firstStep = work.LastStepTaken;
        double run = Timing.ProcessorSeconds(() => work.Run(steps));
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"{firstStep} {run} {process.PeakWorkingSet64 / 1e6}");
        return 0;
    }

    private static (NetworkWork Work, int Steps) Describe(string name) =>
        name == Maps ? (new ScaleFreeMaps(10_000), 20_000) : (new Interneurons(1000), 2000);

    private static bool Compare(string name, string folder)
    {
        var (work, steps) = Describe(name);
        double[] theirs = BuildAndRunBrian(name, work, steps, folder);
        var (agreement, agrees) = name == Maps ? CompareMaps(work, steps, theirs) : CompareSpikes(work.Run(steps), theirs);

        // The two take turns, since the machine's speed drifts.
        var rounds = Timing.Repeated(
            () => (Theirs: TimeBrian(name, folder), Ours: Timing.ProcessorSeconds(() => work.Run(steps))), Rounds, seconds: 0);
        var (theirBest, ourBest) = (rounds.Min(round => round.Theirs), rounds.Min(round => round.Ours));
        double[] alone = Rival.Numbers(Rival.Run(folder, Environment.ProcessPath!, OwnProcess, name));

        Console.WriteLine($"| {work.Graph.Nodes} {name}, {work.Graph.Edges.Count} edges, {steps} steps | {theirBest:F2} s "
            + $"| {ourBest:F2} s ({theirBest / ourBest:F1} ×) | {alone[1]:F2} s | {alone[0]:F2} s | {alone[2]:F0} MB "
            + $"| {(agrees ? "" : "DISAGREES: ")}{agreement} |");
        return agrees;
    }

    private static double[] BuildAndRunBrian(string name, NetworkWork work, int steps, string folder)
    {
        var cells = work.Drives.Zip(work.Starts, (drive, start) => string.Join(' ', start.Prepend(drive)));
        File.WriteAllLines(Path.Combine(folder, "cells.txt"), cells);
        File.WriteAllLines(Path.Combine(folder, "edges.txt"), work.Graph.Edges.Select(e => $"{e.From} {e.To} {e.Weight}"));
        Rival.Run(folder, "/usr/bin/python3", Rival.Source("networks.py"), name, steps, StepsInUnison);
        return Rival.Numbers(File.ReadAllText(Path.Combine(folder, "brian.txt")));
    }

    /// <summary>Runs the program that Brian2 has built again, and reads its own clock around its main loop.</summary>
    private static double TimeBrian(string name, string folder)
    {
        string built = Path.Combine(folder, name);
        Rival.Run(built, Path.Combine(built, "main"));
        return Rival.Numbers(File.ReadAllText(Path.Combine(built, "results", "last_run_info.txt")))[0];
    }

    /// <summary>
    /// Every x while the runs are in unison. At the end the mean of y, to four standard deviations of what our own runs give from
    /// starts that differ by a rounding error.
    /// </summary>
    private static (string Agreement, bool Agrees) CompareMaps(NetworkWork work, int steps, double[] theirs)
    {
        const int Reruns = 8;
        int cells = work.Graph.Nodes;
        double worst = work.Run(StepsInUnison)[..cells].Zip(theirs, (ours, other) => Math.Abs(ours - other)).Max();
        var (ourY, spread) = Enumerable.Range(0, Reruns)
            .Select(rerun => work.Starts.Select(start => new[] { start[0] + 1e-14 * rerun, start[1] }))
            .Select(starts => work with { Starts = [.. starts] })
            .Select(nudged => nudged.Run(StepsInUnison + steps)[cells..].Mean())
            .MeanStandardDeviation();
        double theirY = theirs[cells..].Mean();
        return (
            $"Every x after {StepsInUnison} steps within {worst:0e0}; last mean y {ourY:F4} ± {spread:F4} against {theirY:F4}",
            theirs.Length == 2 * cells && worst < 1e-6 && Math.Abs(ourY - theirY) < 4 * spread);
    }

    /// <summary>
    /// Brian2 holds the synaptic current through a step of 0.05 ms, and rounds spikes to it: both are of first order.
    /// </summary>
    private static (string Agreement, bool Agrees) CompareSpikes(double[] ours, double[] theirs)
    {
        int cells = ours.Length / 2;
        var (ourSpikes, theirSpikes) = (ours[..cells].Sum(), theirs[..cells].Sum());
        double apart = ours[cells..].Zip(theirs[cells..], (our, their) => Math.Abs(our - their)).Median();
        return (
            $"{ourSpikes} spikes against {theirSpikes}; a cell's last ones a median of {apart:F2} ms apart",
            theirs.Length == ours.Length && ourSpikes > cells && Math.Abs(ourSpikes / theirSpikes - 1) < 0.01 && apart < 0.25);
    }
}
