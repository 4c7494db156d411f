using System.CommandLine;
using System.Globalization;
using Burstbook.Runs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Commands;

/// <summary>The options of every command that runs notebooks. Numbers are read alike in every culture.</summary>
internal sealed class RunOptions
{
    /// <summary>A timer cannot wait much longer: 46 days.</summary>
    private const double LongestTimeout = 4e6;

    private readonly Option<bool> quick = new("--quick") { Description = "Thin the grids and ensembles." };

    private readonly Option<long?> seed = Number<long>(
        "--seed", "N", "The root of every random stream. [default: 1]", "a whole number", _ => true);

    private readonly Option<int?> threads = Count("--threads", "The most threads to compute on. [default: all cores]");

    private readonly Option<double?> timeout = Number<double>(
        "--timeout", "SECONDS", "The longest that one cell may take. [default: no limit]",
        "a number of seconds above 0, such as 90 or 0.5", seconds => seconds > 0 && double.IsFinite(seconds));

    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "The folder for the results.",
        DefaultValueFactory = _ => FinishedRun.DefaultFolder,
    };

    public void AddTo(Command command, params Option[] others)
    {
        foreach (var option in (Option[])[quick, seed, threads, timeout, folder, .. others])
            command.Add(option);
    }

    /// <summary>An option wins over its BURSTBOOK_ variable.</summary>
    public RunPlan Plan(ParseResult parsed, IReadOnlyList<string> paths)
    {
        if (paths.FirstOrDefault(path => path.StartsWith('-') && !Path.Exists(path)) is { } unknown)
            throw new InputException($"There is no option {unknown}. --help lists them.");

        var inherited = InheritedSettings();
        return new()
        {
            Paths = paths,
            Settings = inherited with
            {
                Quick = parsed.GetResult(quick) is { Implicit: false } ? parsed.GetValue(quick) : inherited.Quick,
                Seed = parsed.GetValue(seed) ?? inherited.Seed,
                Threads = parsed.GetValue(threads) ?? inherited.Threads,
            },
            Timeout = parsed.GetValue(timeout) is <= LongestTimeout and double seconds ? TimeSpan.FromSeconds(seconds) : null,
            Out = parsed.GetValue(folder) is { Length: > 0 } path ? path : throw new InputException("--out needs a folder."),
        };
    }

    public static Option<string?> Sweep() =>
        new("--sweep") { HelpName = "NAME", Description = "The sweep to divide into shards. [default: the first with a name]" };

    public static Option<int?> Count(string name, string description) =>
        Number<int>(name, "N", description, "a whole number above 0", count => count > 0);

    public static Option<T?> Number<T>(string name, string placeholder, string description, string wanted, Func<T, bool> isValid)
        where T : struct, IParsable<T> => new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = result =>
            {
                // A comma would be taken for a thousands separator, and 1,5 read as 15.
                string text = result.Tokens[0].Value;
                if (!text.Contains(',') && T.TryParse(text, CultureInfo.InvariantCulture, out T number) && isValid(number))
                    return number;
                result.AddError($"{name} must be {wanted}, but is \"{text}\".");
                return null;
            },
        };

    public static RunSettings InheritedSettings()
    {
        try
        {
            return RunSettings.FromEnvironment();
        }
        catch (FormatException bad)
        {
            throw new InputException(bad.Message, bad);
        }
    }
}
