using System.Xml.Linq;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Commands;

public sealed class FailingRunTests(FailingRunTests.Failing run) : IClassFixture<FailingRunTests.Failing>
{
    [Theory]
    [InlineData("compile", nameof(FailureKind.Error), "CS0029")]
    [InlineData("exception", nameof(FailureKind.Error), "InvalidOperationException: bad")]
    [InlineData("magic", nameof(FailureKind.Error), "#!nonsense")]
    [InlineData("import", nameof(FailureKind.Error), "in the script")]
    [InlineData("exit", nameof(FailureKind.Died), "exited with code 0")]
    [InlineData("overflow", nameof(FailureKind.Died), "stack overflow")]
    public void A_failure_is_named_and_stops_its_notebook_with_the_outputs_so_far(string name, string kind, string cause)
    {
        var (result, document) = run[name];
        var failure = Assert.Single(result.Failures);
        Assert.Equal((2, "c2", kind), (failure.Cell, failure.CellId, failure.Kind.ToString()));
        Assert.Contains(cause, failure.Message);
        Assert.Contains($"FAILED notebooks/{name}.ipynb, cell 2 (id c2): ", run.Ending.Output);

        Assert.Equal("before", document.Cells[0].Printed());
        Assert.IsType<ErrorOutput>(document.Cells[1].Outputs[^1]);
        Assert.Empty(document.Cells[2].Outputs);
    }

    [Fact]
    public void A_failed_claim_fails_the_notebook_once_and_hides_no_later_one()
    {
        var failure = Assert.Single(run["wrong"].Result.Failures);
        Assert.Equal((1, FailureKind.Claim, "Claim p/a: It is 2."), (failure.Cell, failure.Kind, failure.Message));
        Assert.Equal([("p/a", false), ("p/b", true)], run.Run.Report.Claims.Select(claim => (claim.Id, claim.Passed)));
    }

    [Fact]
    public void The_exit_code_is_1() => Assert.Equal((1, false), (run.Ending.ExitCode, run.Run.Report.Passed));

    [Fact]
    public void What_a_dying_cell_printed_is_kept() => Assert.Equal("last words", run["exit"].Document.Cells[1].Printed());

    [Fact]
    public void JUnit_counts_each_notebook_and_claim()
    {
        var suites = XDocument.Load(run.Workspace["artifacts/run/junit.xml"]).Root!;
        Assert.Equal((9, 8), ((int)suites.Attribute("tests")!, (int)suites.Attribute("failures")!));
        Assert.Contains("bad \uFFFD <&> 😀", suites.Value);
    }

    public sealed class Failing : SharedRun
    {
        protected override string[] Prepare()
        {
            Add("compile", Code("int x = \"text\";"));
            Add("exception", Code("""throw new InvalidOperationException("bad \u001b <&> 😀");"""));
            Add("magic", Code("#!nonsense"));
            Add("import", Code("#!import script.csx"));
            Add("exit", Code("""Console.Write("last words"); Environment.Exit(0);""", "raises-exception"));
            Add("overflow", Code("int Deeper(int depth) => Deeper(depth + 1) + 1; Deeper(0)"));
            Workspace.Write("notebooks/script.csx", """throw new Exception("in the script");""");
            Workspace.Notebook(
                "notebooks/wrong.ipynb",
                Samples.Showing(new ClaimsOutput([Samples.Claim("p/a", "It is 2.", Verdict.Differs)])),
                "class ClaimsFailedException : Exception { } throw new ClaimsFailedException();",
                Samples.Showing(new ClaimsOutput([Samples.Claim("p/b")])));
            Workspace.Variables["TMPDIR"] = Directory.CreateDirectory(Workspace[new string('t', 110)]).FullName;
            return [];

            void Add(string name, Cell failing) => Workspace.Notebook(
                $"notebooks/{name}.ipynb",
                Code("""Console.Write("before");"""),
                failing,
                Code("""Console.Write("after");""") with { Outputs = [new StreamOutput("stdout", "stale")] });
        }
    }
}
