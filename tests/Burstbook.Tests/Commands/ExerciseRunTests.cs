using System.Xml.Linq;
using AngleSharp.Html.Parser;
using Burstbook.Documents;
using Burstbook.Inputs;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Commands;

public sealed class ExerciseRunTests(ExerciseRunTests.OneWrongAnswer run) : IClassFixture<ExerciseRunTests.OneWrongAnswer>
{
    [Fact]
    public void A_wrong_answer_fails_the_run_and_is_counted_apart_from_the_claims()
    {
        Assert.Equal(ExitCode.Failed, run.Ending.ExitCode);
        Assert.Matches(@"Claims +1 reproduced\s+Solutions +2 answers to exercises \(1 failed\)", run.Ending.Output);
        Assert.Equal(["p/claim"], run.Run.Report.Claims.Select(claim => claim.Id));
        Assert.Equal(["p/right", "p/wrong"], run.Run.Report.Exercises.Select(answer => answer.Id));

        var suite = XDocument.Load(run.Workspace["artifacts/run/junit.xml"]).Descendants("testsuite")
            .Single(each => (string?)each.Attribute("name") == "exercises");
        Assert.Equal((2, 1), ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!));
    }

    [Fact]
    public void Each_solution_is_folded_with_its_row_unless_it_failed()
    {
        var page = new HtmlParser().ParseDocument(File.ReadAllText(run.Workspace["artifacts/run/site/notebooks/a.html"]));

        var folds = page.QuerySelectorAll("details.solution").Select(fold => (
            fold.QuerySelector("summary")!.TextContent,
            Assert.Single(fold.QuerySelectorAll("[data-claim]")).GetAttribute("data-claim"),
            fold.HasAttribute("open")));
        Assert.Equal([("Solution 1", "p/right", false), ("Solution 2", "p/wrong", true)], folds);
        Assert.Null(page.QuerySelector("#cell-c6")!.Closest(".solution"));
    }

    [Fact]
    public void The_file_of_answers_is_an_input_of_the_notebook_that_opens_it()
    {
        string answers = run.Workspace.Write("data/exercises/mine.json", "{}");
        Notebook notebook = new([Code("""var exercises = Exercises.Open("mine");""")], []);

        Assert.Contains(answers, NamedFiles.Of(notebook, run.Workspace["notebooks"]).Keys);
    }

    public sealed class OneWrongAnswer : SharedRun
    {
        protected override string[] Prepare()
        {
            Workspace.Notebook(
                "notebooks/a.ipynb",
                Code(Samples.Showing(new ClaimsOutput([Samples.Claim("p/claim")]))),
                Reasoning("**Solution 1.** It is one."),
                Checking(Samples.Claim("p/right")),
                Reasoning("**Solution 2.** So is this."),
                Checking(Samples.Claim("p/wrong", "It is 2.", Verdict.Differs)),
                Code("""Console.Write("The end.");"""));
            return [];
        }

        private static Cell Reasoning(string markdown) => Code(markdown, "solution") with { Kind = CellKind.Markdown };

        private static Cell Checking(ClaimResult claim) =>
            Code(Samples.Showing(new ClaimsOutput([claim with { Source = ClaimSource.Exercise }])), "solution");
    }
}
