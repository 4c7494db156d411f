using System.Reflection;
using System.Text.Json.Nodes;

namespace Trust.Commands;

/// <summary>Reruns the second implementations in Confirmations/, and compares each with its claim and with the engine.</summary>
internal static class ConfirmCommand
{
    /// <summary>A claim states its second value to four digits or more.</summary>
    private const double Rounding = 5e-4;

    public static bool Run(IReadOnlyList<string> papers)
    {
        var claims = StatedClaim.Of(papers).Where(NeedsCheck).ToList();
        var engine = StoredMeasurements();
        int confirmed = 0;
        foreach (var claim in claims)
        {
            var (holds, text) = Confirm(claim, engine.GetValueOrDefault(claim.Id, double.NaN));
            Console.WriteLine($"{(holds ? "confirmed" : "FAILED   ")} {claim.Id}: {text}");
            confirmed += holds ? 1 : 0;
        }
        Console.WriteLine($"confirm: {confirmed} of {claims.Count} hold");
        return confirmed == claims.Count;
    }

    /// <summary>Whether each claim that needs a second implementation names one that exists. Nothing is run.</summary>
    public static bool List()
    {
        var lacking = StatedClaim.Of([]).Where(claim => NeedsCheck(claim) && MethodOf(claim) is null).ToList();
        foreach (var claim in lacking)
            Console.WriteLine($"UNCONFIRMED {claim.Id}: \"confirmed\" must name a method in tests/Trust/Confirmations");
        return lacking is [];
    }

    private static bool NeedsCheck(StatedClaim claim) =>
        claim.Entry["confirmed"] is not null || claim.Expected is "differs" or "corrected";

    private static MethodInfo? MethodOf(StatedClaim claim)
    {
        if (((string?)claim.Entry["confirmed"]?["by"])?.Split('.') is not [var type, var method])
            return null;
        return Type.GetType($"Trust.Confirmations.{type}")?.GetMethod(method, BindingFlags.Public | BindingFlags.Static, []);
    }

    /// <summary>That the stated second values give the claim's verdict is checked whenever its paper is opened.</summary>
    private static (bool Holds, string Text) Confirm(StatedClaim claim, double engine)
    {
        if (MethodOf(claim) is not { } method)
            return (false, "it names no method in tests/Trust/Confirmations");

        var stated = claim.Entry["confirmed"]!;
        var (value, asPrinted) = method.Invoke(null, null) switch
        {
            double single => (single, (double?)null),
            (double mended, double literal) => (mended, literal),
            _ => throw new InvalidDataException($"{stated["by"]} must return a double, or a pair of them."),
        };

        string text = $"{stated["by"]} gives {value:G6}{(asPrinted is null ? "" : $" (as printed, {asPrinted:G6})")}";
        if (!Matches(value, (double?)stated["value"]) || !Matches(asPrinted, (double?)stated["asPrinted"]))
            return (false, $"{text}, but the claim states {stated["value"]} {stated["asPrinted"]}");
        if (double.IsNaN(engine))
            return (false, $"{text}, but no notebook has stored the engine's value: run `burstbook refresh`");

        double tolerance = (double)stated["tolerance"]!;
        return (Math.Abs(value - engine) <= tolerance, $"{text}, and the engine {engine:G6}; they may differ by {tolerance}");
    }

    private static bool Matches(double? computed, double? stated)
    {
        if (computed is not { } value || stated is not { } rounded)
            return computed is null && stated is null;
        return Math.Abs(value - rounded) <= Rounding * Math.Abs(rounded) + 1e-12;
    }

    /// <summary>Each claim's measurement, from the stamp of its own paper's notebook.</summary>
    private static Dictionary<string, double> StoredMeasurements()
    {
        Dictionary<string, double> measurements = [];
        foreach (string paper in StatedClaim.Papers)
        {
            string folder = Directory.GetDirectories("notebooks", $"*-{paper}").Single();
            foreach (string file in Directory.GetFiles(folder, "*.ipynb").Order())
            {
                var stamp = JsonNode.Parse(File.ReadAllText(file))!["metadata"]?["burstbook"];
                foreach (var (id, stored) in stamp?["measured"]?.AsObject() ?? [])
                    measurements[id] = (double)stored!["value"]!;
            }
        }
        return measurements;
    }
}
