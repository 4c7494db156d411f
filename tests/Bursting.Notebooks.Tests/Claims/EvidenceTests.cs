using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tests.Support;
using Bursting.Numerics;

namespace Bursting.Notebooks.Tests.Claims;

public class EvidenceTests
{
    private const string Positive = """ "above": 0, "expect": "reproduced" """;
    private const string Controlled = Positive + """, "control": "the uncoupled pair" """;
    private const string Pin = """ "above": 0, "note": "n", "pinned": { "value": -1, "tolerance": 0.1 } """;
    private const string Differs = Pin + """, "expect": "differs" """;
    private const string Open = Pin + """, "expect": "inconclusive", "turnsOn": "the start" """;
    private const string Corrected = """ "above": 0, "expect": "corrected", "note": "n" """;

    [Theory]
    [InlineData(1, 0.1, -1, 0.1, "Reproduced", null)]
    [InlineData(1, double.NaN, 0, double.NaN, "Reproduced", null)]
    [InlineData(1, 0.1, 0.5, 0.1, "Inconclusive", "control meets the claim too")]
    [InlineData(0.19, 0.1, -1, 0.1, "Inconclusive", "of its bound")]
    [InlineData(0.21, 0.1, -1, 0.1, "Reproduced", null)]
    [InlineData(0.9, 0.3, -0.09, 0.4, "Inconclusive", "of its control")]
    [InlineData(0.9, 0.3, -0.11, 0.4, "Reproduced", null)]
    [InlineData(-1, 0.1, -1, 0.1, "Differs", "Expected reproduced")]
    [InlineData(1, 0.1, double.NaN, 0.1, "Reproduced", "of the control is NaN")]
    public void A_sign_must_clear_its_noise_and_its_control(
        double value, double error, double control, double controlError, string verdict, string? failure)
    {
        var result = Judge(
            Controlled, paper => paper.CheckAgainstControl("c", new Estimate(value, error), new Estimate(control, controlError)));

        Assert.Equal((verdict, failure is null), (result.Verdict.ToString(), result.Passed));
        Assert.Contains(failure ?? "", result.Failure ?? "", StringComparison.Ordinal);
    }

    [Fact]
    public void A_control_must_be_both_named_and_measured()
    {
        Assert.Contains("CheckAgainstControl", Judge(Controlled, paper => paper.Check("c", 1)).Failure);
        Assert.Contains("say what it is", Judge(Positive, paper => paper.CheckAgainstControl("c", 1, -1)).Failure);
    }

    [Theory]
    [InlineData(Positive, 1, 2, "Reproduced", true)]
    [InlineData(Positive, 1, -2, "Inconclusive", false)]
    [InlineData(Differs, -1, -2, "Differs", true)]
    [InlineData(Differs, -1, 2, "Inconclusive", false)]
    [InlineData(Differs, -1, double.NaN, "Differs", false)]
    [InlineData(Open, -1, 2, "Inconclusive", true)]
    [InlineData(Open, -1.2, 2, "Inconclusive", false)]
    public void Choices_decide_a_claim_only_if_they_agree(string claim, double ours, double other, string verdict, bool passed)
    {
        var result = Judge(claim, paper => paper.CheckChoices("c", ("ours", ours), ("other", other)));

        Assert.Equal((verdict, passed, ours), (result.Verdict.ToString(), result.Passed, result.Measured));
        Assert.Equal([ours > 0, other > 0], result.Choices!.Select(choice => choice.Agrees));
    }

    [Fact]
    public void One_choice_is_no_choice() =>
        Assert.Throws<ArgumentException>(() => Judge(Positive, paper => paper.CheckChoices("c", ("ours", 1))));

    [Theory]
    [InlineData(Positive + """, "source": "theirs" """, "paper, ours or exercise")]
    [InlineData(Positive + """, "turnsOn": "the start" """, "only an inconclusive claim")]
    [InlineData(Pin + """, "expect": "inconclusive" """, "needs \"turnsOn\"")]
    [InlineData(""" "above": 0, "expect": "inconclusive", "turnsOn": "x", "note": "n" """, "our own value")]
    [InlineData(Corrected + """, "control": "x" """, "takes no \"control\"")]
    [InlineData(Differs + """, "confirmed": { "by": "A.B", "value": 1, "tolerance": 3 } """, "its verdict is reproduced")]
    [InlineData(Corrected + """, "confirmed": { "by": "A.B", "value": 1, "tolerance": 0 } """, "needs \"asPrinted\"")]
    [InlineData(Corrected + """, "confirmed": { "by": "A.B", "value": 1, "asPrinted": 1, "tolerance": 0 } """, "not confirm")]
    public void A_claim_that_contradicts_itself_is_refused(string members, string cause)
    {
        using var data = new DataFolder(DataFolder.Claim("c", members));

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(data.Load).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_confirmed_claim_names_its_check_and_shows_both_numbers()
    {
        const string confirmed = Differs + """, "confirmed": { "by": "Demo.Loop", "value": -1.04, "tolerance": 0.1 } """;
        var result = Judge(confirmed, paper => paper.Check("c", -1.01));

        Assert.Contains("\"confirmedBy\":\"Demo.Loop\"", new ClaimsOutput([result]).ToJson());
        Assert.Contains("""−1.01<div class="bb-aside">second: −1.04</div>""", ClaimHtml.Table([result]));
    }

    [Fact]
    public void Our_own_checks_are_counted_and_shown_apart()
    {
        var ours = Judge(Positive + """, "source": "ours" """, paper => paper.Check("c", 1));
        var theirs = Judge(Positive, paper => paper.Check("c", 2));

        Assert.Contains("\"source\":\"paper\"", new ClaimsOutput([theirs]).ToJson());
        Assert.Equal("1 claim: 1 reproduced; 2 checks of our own", ClaimText.Count([ours, theirs, ours]));
        Assert.Equal("1 failed", ClaimText.Tally([ours with { Failure = "It moved." }]));
        Assert.Matches("(?s)reproduced</span>.*Our own checks.*holds</span>", ClaimHtml.Table([ours, theirs]));
    }

    [Fact]
    public void An_overview_counts_the_verdicts_behind_each_point_and_needs_its_claims()
    {
        using var data = new DataFolder(DataFolder.Claim("a", Positive), DataFolder.Claim("b", Open));
        Assert.Throws<InvalidDataException>(new Paper(data.Load(), new RecordingHost()).Overview);

        WriteOverview(data, """ "a", "b" """);
        RecordingHost host = new();
        new Paper(data.Load(), host).Overview();
        Assert.Equal("Why <g_c>?\n- It locks. (1 reproduced, 1 inconclusive)", OutputText.Of(host.Displays[^1]));
        Assert.Contains("Why &lt;g<sub>c</sub>&gt;?", OutputHtml.Of(host.Displays[^1]));

        WriteOverview(data, """ "z" """);
        Assert.EndsWith("there is no claim \"z\".", Assert.Throws<InvalidDataException>(data.Load).Message);
    }

    private static void WriteOverview(DataFolder data, string claims) =>
        data.Write("paper.json", DataFolder.PaperJson[..^1] + $$"""
            , "overview": { "question": "Why <g_c>?", "differences": [],
                            "results": [{ "text": "It locks.", "claims": [{{claims}}] }] } }
            """);

    private static ClaimResult Judge(string members, Action<Paper> check)
    {
        using var data = new DataFolder(DataFolder.Claim("c", members));
        RecordingHost host = new();
        check(new Paper(data.Load(), host));
        return ((ClaimsOutput)host.Displays[^1]).Claims.Single();
    }
}
