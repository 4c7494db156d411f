using System.Globalization;

namespace Bursting.Notebooks.Protocol;

/// <summary>How a notebook is to run. A host passes these in environment variables, so they reach any kernel.</summary>
internal sealed record RunSettings
{
    /// <summary>BURSTBOOK_QUICK: thin the grids and ensembles.</summary>
    public bool Quick { get; init; }

    /// <summary>BURSTBOOK_SEED: the root of every random stream.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>BURSTBOOK_THREADS: the most threads that a sweep may use; null for all cores.</summary>
    public int? Threads { get; init; }

    /// <summary>BURSTBOOK_STEP_SCALE: a factor on every integration step; 0.5 halves them.</summary>
    public double StepScale { get; init; } = 1;

    /// <summary>BURSTBOOK_CSV: attach each figure's numbers to its output, for a host that writes them to files.</summary>
    public bool Csv { get; init; }

    /// <summary>Reads the settings; a variable that is unset or empty keeps its default.</summary>
    /// <exception cref="FormatException">A variable has a bad value. The message names it.</exception>
    public static RunSettings FromEnvironment(Func<string, string?>? variable = null)
    {
        variable ??= Environment.GetEnvironmentVariable;
        return new()
        {
            Quick = Read("BURSTBOOK_QUICK", "0 or 1", Flag) ?? false,
            Seed = Read("BURSTBOOK_SEED", "a whole number", Number<long>) ?? 1,
            Threads = Read("BURSTBOOK_THREADS", "a whole number above 0", Count),
            StepScale = Read("BURSTBOOK_STEP_SCALE", "a number above 0 and at most 1, such as 0.5", Fraction) ?? 1,
            Csv = Read("BURSTBOOK_CSV", "0 or 1", Flag) ?? false,
        };

        T? Read<T>(string name, string wanted, Func<string, T?> parse) where T : struct
        {
            string? text = variable(name)?.Trim();
            if (string.IsNullOrEmpty(text))
                return null;
            return parse(text) ?? throw new FormatException($"{name} must be {wanted}, but is \"{text}\".");
        }
    }

    /// <summary>Every variable, so that a child process inherits none by accident.</summary>
    public IReadOnlyDictionary<string, string> ToEnvironment() => new Dictionary<string, string>
    {
        ["BURSTBOOK_QUICK"] = Quick ? "1" : "0",
        ["BURSTBOOK_SEED"] = Seed.ToString(CultureInfo.InvariantCulture),
        ["BURSTBOOK_THREADS"] = Threads?.ToString(CultureInfo.InvariantCulture) ?? "",
        ["BURSTBOOK_STEP_SCALE"] = StepScale.ToString(CultureInfo.InvariantCulture),
        ["BURSTBOOK_CSV"] = Csv ? "1" : "0",
    };

    private static bool? Flag(string text) => text.ToUpperInvariant() switch
    {
        "1" or "TRUE" => true,
        "0" or "FALSE" => false,
        _ => null,
    };

    private static T? Number<T>(string text) where T : struct, IParsable<T> =>
        !text.Contains(',', StringComparison.Ordinal) && T.TryParse(text, CultureInfo.InvariantCulture, out T n) ? n : null;

    private static int? Count(string text)
    {
        int? count = Number<int>(text);
        return count > 0 ? count : null;
    }

    private static double? Fraction(string text)
    {
        double? fraction = Number<double>(text);
        return fraction is > 0 and <= 1 ? fraction : null;
    }
}
