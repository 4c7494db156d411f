using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Support;

/// <summary>Outputs of the library, for a paper "p" whose notebooks lie in "01-p".</summary>
internal static class Samples
{
    public static PaperOutput Paper { get; } =
        new("p", "P 2000", new("A", "T", "J", 2000), "01-p", [new("p/fig1", "Fig. 1", "One")], ["p/a", "p/b"]);

    public static ClaimResult Claim(string id, string? failure = null, Verdict verdict = Verdict.Reproduced) => new()
    {
        Id = id,
        Place = "Sec. I",
        Statement = "It is one.",
        Reason = "Printed precision.",
        Printed = 1,
        Measured = 1,
        Tolerance = 0.1,
        Verdict = verdict,
        Expected = Verdict.Reproduced,
        Failure = failure,
    };

    public static TableOutput Table(string? id, string csvPath, string csv) =>
        new(id is null ? null : new(id, "Fig. 1", "One"), "", null, [new(csvPath, csv)], ["x"], [["1"]]);

    /// <summary>C# that displays an output as the library would.</summary>
    public static string Showing(CellOutput output) => $"\"\"\"\"{output.ToJson()}\"\"\"\".DisplayAs(\"{CellOutput.MimeType}\");";
}
