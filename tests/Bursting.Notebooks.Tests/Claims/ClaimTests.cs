using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Claims;

public class ClaimTests
{
    private const string Printed = """ "printed": -0.92, "tolerance": 0.01, "expect": "reproduced" """;
    private const string Corrected = """ "above": 0, "expect": "corrected", "note": "A sign is swapped." """;

    private const string Differs = """
        "printed": 1.4, "tolerance": 0.05, "expect": "differs", "note": "Less.", "pinned": { "value": 1.255, "tolerance": 0.005 }
        """;

    [Theory]
    [InlineData(Printed, -0.92, null, "Reproduced", null)]
    [InlineData(Printed, -0.93, null, "Reproduced", null)]
    [InlineData(Printed, -0.91, null, "Reproduced", null)]
    [InlineData(Printed, -0.930001, null, "Differs", "measured −0.930001 against −0.92 ± 0.01")]
    [InlineData(Printed, double.NaN, null, "Differs", "NaN")]
    [InlineData(Corrected, 1.0, -1.0, "Corrected", null)]
    [InlineData(Corrected, 1.0, 1.0, "Reproduced", "Expected corrected")]
    [InlineData(Corrected, -1.0, -1.0, "Differs", "Expected corrected")]
    [InlineData(Corrected, 1.0, null, "Reproduced", "both readings")]
    [InlineData(Corrected, 1.0, double.NaN, "Corrected", "as printed is NaN")]
    [InlineData(Corrected, double.PositiveInfinity, -1.0, "Differs", "∞")]
    [InlineData(Differs, 1.257, null, "Differs", null)]
    [InlineData(Differs, 1.27, null, "Differs", "has moved")]
    [InlineData(Differs, 1.4, null, "Reproduced", "Expected differs")]
    [InlineData(Differs, double.NaN, null, "Differs", "NaN")]
    public void The_verdict_follows_from_the_measurement(
        string claim, double measured, double? asPrinted, string verdict, string? failure)
    {
        var result = Judge(claim, measured, asPrinted);

        Assert.Equal(verdict, result.Verdict.ToString());
        Assert.Equal(failure is null, result.Passed);
        Assert.Contains(failure ?? "", result.Failure ?? "", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("above", false, false, true)]
    [InlineData("atLeast", false, true, true)]
    [InlineData("below", true, false, false)]
    [InlineData("atMost", true, true, false)]
    public void A_bound_is_strict_or_not_as_its_name_says(string bound, bool less, bool equal, bool more) =>
        Assert.Equal(
            [less, equal, more, false],
            new[] { 1, 2, 3, double.NaN }.Select(x => Judge($""" "{bound}": 2, "expect": "reproduced" """, x).Passed));

    [Fact]
    public void A_large_standard_error_does_not_widen_the_tolerance()
    {
        using var data = new DataFolder(DataFolder.Claim("c", Printed));
        var result = data.Load().Claims["c"].Judge(new(new(-0.95, 0.5)), quick: false);

        Assert.Equal((false, 0.5), (result.Passed, result.Uncertainty));
    }

    [Fact]
    public void Only_a_quick_run_skips_and_a_skipped_claim_neither_passes_nor_fails()
    {
        const string slow = Printed + """, "quick": false""";
        var skipped = Judge(slow, double.NaN, quick: true);

        Assert.Equal((Verdict.Skipped, false, null), (skipped.Verdict, skipped.Passed, skipped.Failure));
        Assert.False(Judge(slow, -0.92, quick: true).Passed);
        Assert.NotNull(Judge(slow, 5).Failure);
        Assert.NotNull(Judge(Printed, 5, quick: true).Failure);
    }

    private static ClaimResult Judge(string members, double measured, double? asPrinted = null, bool quick = false)
    {
        using var data = new DataFolder(DataFolder.Claim("c", members));
        return data.Load().Claims["c"].Judge(new(new(measured, double.NaN)) { AsPrinted = asPrinted }, quick);
    }
}
