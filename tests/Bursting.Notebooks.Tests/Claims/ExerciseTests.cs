using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Claims;

public sealed class ExerciseTests
{
    private const string Two = """ "printed": 2, "tolerance": 0.1, "expect": "reproduced" """;
    private const string Answer = Two + """, "source": "exercise" """;

    private readonly RecordingHost host = new();

    [Fact]
    public void Answers_are_counted_apart_from_a_papers_claims_and_a_wrong_one_fails_the_notebook()
    {
        using DataFolder data = new(DataFolder.Claim("c", Two), DataFolder.Claim("a", Answer), DataFolder.Claim("b", Answer));
        Paper paper = new(data.Load(), host);
        paper.Check("c", 2);
        paper.Check("a", 2);
        paper.Check("b", 3);

        Assert.StartsWith("FAILED demo/b", Assert.Throws<ClaimsFailedException>(paper.Summary).Message);
        var judged = Assert.IsType<SummaryOutput>(host.Displays[^1]).Claims;
        Assert.Equal("1 claim: 1 reproduced; 2 answers to exercises (1 failed)", ClaimText.Count(judged));
        Assert.Contains("bb-failed", ClaimHtml.AnswersBadge(judged));
        Assert.Matches("(?s)demo/c.*</table>.*>Answer</th>.*demo/a.*checks</span>", ClaimHtml.Table(judged));
    }

    [Fact]
    public void A_notebook_without_a_paper_checks_its_answers_and_may_forget_none()
    {
        using DataFolder data = new();
        var exercises = Open(data, DataFolder.Claim("a", Answer), DataFolder.Claim("b", Answer));
        exercises.Check("a", 2.05);

        Assert.EndsWith("never checked: b.", Assert.Throws<InvalidOperationException>(exercises.Summary).Message);
        Assert.Contains("which has a, b.", Assert.Throws<ArgumentException>(() => exercises.Check("z", 2)).Message);

        exercises.Check("b", 2.2);
        Assert.StartsWith("FAILED exercises/mine/b", Assert.Throws<ClaimsFailedException>(exercises.Summary).Message);

        exercises.Check("b", 2);
        exercises.Summary();
        Assert.Equal("2 answers to exercises.", OutputText.Of(host.Displays[^1]));
    }

    [Theory]
    [InlineData(Two, "\"source\" must be exercise or ours")]
    [InlineData(Answer + """, "figure": "fig1" """, "it can name no \"figure\"")]
    [InlineData(""" "source": "exercise", "above": 0, "expect": "corrected", "note": "So." """, "must be reproduced")]
    public void An_entry_that_is_no_answer_is_refused(string members, string cause)
    {
        using DataFolder data = new();

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Open(data, DataFolder.Claim("a", members))).Message);
    }

    private Exercises Open(DataFolder data, params string[] answers)
    {
        string folder = Directory.CreateDirectory(Path.Join(data.Root, "data", "exercises")).FullName;
        File.WriteAllText(Path.Join(folder, "mine.json"), $$"""{ "format": 1, "claims": [ {{string.Join(',', answers)}} ] }""");
        return new(new(ExerciseFile.Find("mine", directory: data.Location)!), host);
    }
}
