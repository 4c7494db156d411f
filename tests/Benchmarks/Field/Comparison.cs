using System.ComponentModel;
using Bursting.Sweeps;

namespace Benchmarks.Field;

/// <summary>The same work done by another simulator and by us, on one core, with compile times left out.</summary>
/// <param name="Work">What was simulated.</param>
/// <param name="Rival">The other simulator.</param>
/// <param name="Theirs">Its steps per second.</param>
/// <param name="Ours">Our steps per second, at the widest vectors.</param>
/// <param name="Agreement">How the results compare.</param>
/// <param name="Agrees">Whether they are as close as the two methods should be.</param>
internal sealed record Comparison(string Work, string Rival, double Theirs, double Ours, string Agreement, bool Agrees)
{
    public const int Repeats = 5;

    /// <summary>Prints a table. False if a rival is missing or disagrees; speed is reported, never judged.</summary>
    public static bool RunAll()
    {
        var folder = Directory.CreateTempSubdirectory("burstbook-field-");
        try
        {
            Console.WriteLine($"| Work | Rival | Its steps/s | Ours, {EngineOptions.BestWidth} | Agreement |");
            Console.WriteLine("|---|---|---|---|---|");
            Func<string, IEnumerable<Comparison>>[] rivals = [Brian2.Compare, Xppaut.Compare, PlainCpp.Compare];
            return !rivals.Select(compare => Print(() => compare(folder.FullName))).ToList().Contains(false);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Steps per second of the fastest of a few runs. The first compiles, and so is never the fastest.</summary>
    public static double Speed(double steps, Action<EngineOptions> run) => steps / Fastest(() => run(new() { Threads = 1 }));

    public static double Fastest(Action run) => Repeated(() => Timing.Seconds(run)).Min();

    /// <summary>Several runs over at least eight seconds, so that a short one gets its chance of a quiet moment too.</summary>
    public static List<T> Repeated<T>(Func<T> run) => Timing.Repeated(run, Repeats, seconds: 8);

    private static bool Print(Func<IEnumerable<Comparison>> compare)
    {
        try
        {
            bool agreed = true;
            foreach (var (work, rival, theirs, ours, agreement, agrees) in compare())
            {
                string verdict = agrees ? agreement : $"DISAGREES: {agreement}";
                Console.WriteLine($"| {work} | {rival} | {theirs:0.0e0} | {ours:0.0e0} ({ours / theirs:0.0} ×) | {verdict} |");
                agreed &= agrees;
            }

            return agreed;
        }
        catch (Exception exception) when (exception is Win32Exception or IOException)
        {
            Console.Error.WriteLine($"{exception.Message}\nThe comparison needs Debian's python3-brian, xppaut and g++.");
            return false;
        }
    }
}
