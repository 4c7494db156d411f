using Burstbook.Documents;
using Burstbook.Tests.Support;
using Bursting.Sweeps;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Kernel;

/// <summary>The same cells under the precompiled kernel and, because of one more cell, under the full one.</summary>
public sealed class BothKernelsTests(BothKernelsTests.Twice run) : IClassFixture<BothKernelsTests.Twice>
{
    private const string Precompiled = "precompiled", Full = "full";

    [Fact]
    public void They_give_the_same_outputs()
    {
        Assert.Null(run[Precompiled].Result.OwnProcess);
        Assert.NotNull(run[Full].Result.OwnProcess);
        Assert.Equal(Json(run[Full].Document), Json(run[Precompiled].Document));

        static string Json(Notebook notebook) => (notebook with { Cells = [.. notebook.Cells.Take(Twice.Cells.Count)] }).ToJson();
    }

    [Theory]
    [InlineData(Precompiled)]
    [InlineData(Full)]
    public void A_bad_argument_shows_its_message_and_its_line_once(string kernel)
    {
        var error = Assert.IsType<ErrorOutput>(Assert.Single(CellOf(kernel, "argument").Outputs));
        Assert.Equal(
            [$"ArgumentException: {error.Message}", """   at cell 1, line 4: Axis.Range("a", 0, 1, step: -1)"""],
            error.Traceback);
    }

    [Theory]
    [InlineData(Precompiled)]
    [InlineData(Full)]
    public void An_error_in_an_import_leads_back_to_the_cell(string kernel) => Assert.Equal(
        ["   at helper.csx, line 3: throw new FormatException(\"in the helper\");", "   at cell 3, line 2: Fail();"],
        Assert.IsType<ErrorOutput>(Assert.Single(CellOf(kernel, "call").Outputs)).Traceback.Skip(1));

    [Fact]
    public void A_cause_is_said_once() => Assert.Equal(
        ["AggregateException: One or more errors occurred. (inner)"],
        Assert.IsType<ErrorOutput>(Assert.Single(CellOf(Precompiled, "wrapped").Outputs)).Traceback.SkipLast(1));

    [Fact]
    public void A_warning_has_its_line_in_the_cell() =>
        Assert.StartsWith("(3,7): warning CS0168", CellOf(Precompiled, "warning").Printed("stderr"));

    [Fact]
    public void The_terminal_and_the_page_name_the_line_and_repeat_nothing()
    {
        string[] lines = run.Ending.Output.ReplaceLineEndings("\n").Split('\n');
        Assert.Single(lines, line => line.Contains("the last straw", StringComparison.Ordinal));
        Assert.Single(lines, line => line.Contains($"at cell {Twice.Cells.Count + 2}, line 2: ", StringComparison.Ordinal));

        string page = File.ReadAllText(run.Workspace["artifacts/run/site/notebooks/precompiled.html"]);
        Assert.Equal(1, page.AsSpan().Count("does not lead a from 0 to 1"));
        Assert.Equal(1, page.AsSpan().Count("at cell 1, line 4"));
    }

    private Cell CellOf(string kernel, string name) => run[kernel].Document.Cells[Twice.Cells.IndexOf(name)];

    public sealed class Twice : SharedRun
    {
        internal static OrderedDictionary<string, Cell> Cells { get; } = new()
        {
            ["argument"] = Code($"""
                #r "{typeof(Sweep).Assembly.Location}"
                using Bursting.Sweeps;
                int before = 1;
                Axis.Range("a", 0, 1, step: -1)
                """, "raises-exception"),
            ["import"] = Code("#!import helper.csx"),
            ["call"] = Code("before++;\nFail();", "raises-exception"),
            ["wrapped"] = Code("""throw new AggregateException(new Exception("inner"));""", "raises-exception"),
            ["warning"] = Code("#!csharp\n\n{ int unused; }"),
            ["variables"] = Code("before"),
            ["record"] = Code("record Pair(int A, double B); new[] { new Pair(1, 2.5) }"),
            ["anonymous"] = Code("""var first = new { A = 1 }; display("text"); Console.Write("a\rb");"""),
            ["unified"] = Code("first.Equals(new { A = 1 })"),
            ["null"] = Code("(string)null"),
            ["comment"] = Code("// nothing"),
        };

        protected override string[] Prepare()
        {
            Workspace.Write("notebooks/helper.csx", "void Fail()\n{\n    throw new FormatException(\"in the helper\");\n}\n");
            Workspace.Notebook($"notebooks/{Precompiled}.ipynb", [.. Cells.Values]);
            Workspace.Notebook(
                $"notebooks/{Full}.ipynb",
                [.. Cells.Values, Code("#!who"), Code("string straw = \"the last \" + \"straw\";\nthrow new Exception(straw);")]);
            return ["run"];
        }
    }
}
