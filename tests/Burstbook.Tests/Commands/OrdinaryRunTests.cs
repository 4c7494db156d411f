using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Commands;

public sealed class OrdinaryRunTests(OrdinaryRunTests.Ordinary run) : IClassFixture<OrdinaryRunTests.Ordinary>
{
    private const string OldPath = "notebooks/my café/old one.ipynb";

    private const string OldNotebook = "\uFEFF" + """
        {"nbformat": 4, "nbformat_minor": 0, "metadata": {"kernelspec": {"name": ".net-csharp", "language": "C#"}, "mine": [1]},
         "cells": [
          {"cell_type": "markdown", "metadata": {}, "source": "# Old"},
          {"cell_type": "code", "metadata": {"tags": ["keep"], "x": 1}, "execution_count": 9,
           "outputs": [{"output_type": "stream", "name": "stdout", "text": "stale"}],
           "source": "var x = 1.5;\r\nConsole.Write($\"{x} {System.IO.Path.GetFileName(Environment.CurrentDirectory)}\");"},
          {"cell_type": "code", "metadata": {}, "execution_count": null, "outputs": [], "source": []}]}
        """;

    private Cell this[string feature] => run["features"].Document.Cells[Ordinary.Features.Keys.ToList().IndexOf(feature)];

    [Fact]
    public void It_passes_with_plain_lines_and_a_summary()
    {
        Assert.True(run.Ending.ExitCode == 0, run.Ending.Output + run.Ending.Error);
        Assert.Contains(OldPath, run.Ending.Output);
        Assert.Contains("2 of 2 passed", run.Ending.Output);
        Assert.DoesNotContain('\e', run.Ending.Output);
        Assert.Empty(run.Ending.Error);
    }

    [Fact]
    public void An_old_notebook_saved_on_Windows_runs_in_its_own_folder_under_a_decimal_comma() =>
        Assert.Equal("1.5 my café", run["old one"].Document.Cells[1].Printed());

    [Fact]
    public void The_copy_is_nbformat_4_5_with_the_metadata_of_the_input()
    {
        var copy = JsonNode.Parse(File.ReadAllText(run.Workspace[$"artifacts/run/{OldPath}"]))!;
        Assert.Equal(5, (int)copy["nbformat_minor"]!);
        Assert.Equal("[1]", copy["metadata"]!["mine"]!.ToJsonString());
        Assert.Equal("""{"tags":["keep"],"x":1}""", copy["cells"]![1]!["metadata"]!.ToJsonString());
        Assert.Equal([null, 1, null], run["old one"].Document.Cells.Select(cell => cell.ExecutionCount));
    }

    [Fact]
    public void The_input_is_unchanged() =>
        Assert.Equal(Encoding.UTF8.GetBytes(OldNotebook.ReplaceLineEndings("\r\n")), File.ReadAllBytes(run.Workspace[OldPath]));

    [Fact]
    public void Text_displays_and_the_result_keep_their_order() => Assert.Equal(
        ["stdout a", "b", "stderr 😀", "result c"],
        this["order"].Outputs.Select(output => output switch
        {
            StreamOutput stream => $"{stream.Name} {stream.Text}",
            DisplayOutput display => (display.IsResult ? "result " : "") + display.Text("text/plain"),
            _ => "error",
        }));

    [Fact]
    public void Raw_output_belongs_to_its_cell_and_cannot_pass_for_a_message()
    {
        Assert.Equal("{\"$type\":\"Idle\"}\n\0\uFFFD", this["raw"].Printed());
        Assert.Equal("raw", this["raw"].Printed("stderr"));
    }

    [Fact]
    public void Endless_printing_is_cut_with_a_note()
    {
        Assert.Equal(TextAllowance.Limit, this["flood"].Printed().Length);
        Assert.Contains("limit of 1000000", this["flood"].Printed("stderr"));
    }

    [Fact]
    public void A_silent_cell_is_waited_for_and_reads_no_input() => Assert.Equal("True", this["silent"].Printed());

    [Fact]
    public void Raises_exception_keeps_the_error_and_goes_on() =>
        Assert.Equal("expected", Assert.IsType<ErrorOutput>(Assert.Single(this["raises"].Outputs)).Message);

    [Fact]
    public void Skip_execution_skips() => Assert.Null(this["skipped"].ExecutionCount);

    [Fact]
    public void A_package_is_restored_and_its_progress_is_one_display()
    {
        Assert.Equal("Gen", this["package"].Printed());
        Assert.Single(this["package"].Outputs.OfType<DisplayOutput>());
    }

    [Fact]
    public void The_settings_reach_the_cell() => Assert.Equal("1 -7 1 1", this["settings"].Printed());

    [Fact]
    public void Cells_are_compiled_for_the_JIT_to_optimise() => Assert.Equal("False", this["optimised"].Printed());

    [Fact]
    public void Progress_is_not_saved() => Assert.Empty(this["progress"].Outputs);

    [Fact]
    public void A_figures_numbers_move_from_the_notebook_to_a_file()
    {
        Assert.Equal("x\n1\n", File.ReadAllText(run.Workspace["artifacts/run/data/p/fig1.csv"]));
        var saved = Assert.IsType<DisplayOutput>(Assert.Single(this["figure"].Outputs)).Data[CellOutput.MimeType];
        Assert.Empty(Assert.IsType<TableOutput>(CellOutput.Parse(Assert.IsType<JsonObject>(saved))).Data);
    }

    [Fact]
    public void The_report_has_the_documented_fields()
    {
        var report = JsonNode.Parse(File.ReadAllText(run.Workspace["artifacts/run/report.json"]))!;
        Assert.Equal("1 quick -7", $"{report["format"]} {report["scale"]} {report["seed"]}");
        Assert.Equal($"{OldPath} true", $"{report["notebooks"]![1]!["path"]} {report["notebooks"]![1]!["passed"]}");
        Assert.Equal("p/fig1 data/p/fig1.csv", $"{report["figures"]![0]!["id"]} {report["figures"]![0]!["data"]![0]}");
        var claim = report["claims"]![0]!.AsObject();
        Assert.Equal("p/a reproduced true", $"{claim["id"]} {claim["verdict"]} {claim["passed"]}");
        string[] others = ["figure", "place", "statement", "printed", "measured", "uncertainty", "tolerance"];
        Assert.All(others, key => Assert.Contains(key, claim));
        Assert.Equal(Environment.Version.ToString(), (string?)report["provenance"]!["versions"]!["dotnet"]);
    }

    public sealed class Ordinary : SharedRun
    {
        internal static OrderedDictionary<string, Cell> Features { get; } = new()
        {
            ["order"] = Code("""Console.Write("a"); display("b"); foreach (char c in "😀") Console.Error.Write(c); "c" """),
            ["raw"] = Code("""
                Console.OpenStandardOutput().Write([.. "{\"$type\":\"Idle\"}\n"u8, 0, 0xFF]);
                Console.OpenStandardError().Write("raw"u8);
                """),
            ["flood"] = Code("for (int i = 0; i < 100_000; i++) Console.WriteLine(new string('x', 1000));"),
            ["silent"] = Code("await Task.Delay(2000); Console.Write(Console.ReadLine() is null);"),
            ["raises"] = Code("""throw new Exception("expected");""", "raises-exception"),
            ["skipped"] = Code("Environment.Exit(3);", "skip-execution"),
            ["package"] = Code($"""
                #r "nuget: CsCheck, {typeof(CsCheck.Gen).Assembly.GetName().Version!.ToString(3)}"
                Console.Write(nameof(CsCheck.Gen));
                """),
            ["settings"] = Code("""
                var settings = new[] { "QUICK", "SEED", "THREADS" }
                    .Select(name => Environment.GetEnvironmentVariable("BURSTBOOK_" + name));
                Console.Write($"{string.Join(' ', settings)} {Environment.ProcessorCount}");
                """),
            ["optimised"] = Code("""
                var attributes = System.Reflection.Assembly.GetExecutingAssembly().GetCustomAttributes(false);
                Console.Write(attributes.OfType<System.Diagnostics.DebuggableAttribute>().Any(a => a.IsJITOptimizerDisabled));
                """),
            ["progress"] = Code(Samples.Showing(new ProgressOutput("sweep", 0.5))),
            ["figure"] = Code(Samples.Showing(Samples.Table("p/fig1", "p/fig1.csv", "x\n1\n"))),
            ["claim"] = Code(Samples.Showing(new ClaimsOutput([Samples.Claim("p/a")]))),
        };

        protected override string[] Prepare()
        {
            Workspace.Notebook("notebooks/features.ipynb", [.. Features.Values]);
            Workspace.Write(OldPath, OldNotebook.ReplaceLineEndings("\r\n"));
            Workspace.Write("notebooks/.ipynb_checkpoints/features-checkpoint.ipynb", "broken");
            Workspace.Variables["LC_ALL"] = "de_DE.UTF-8";
            return ["run", "--quick", "--seed", "-7", "--threads", "1", "--timeout", "600.5"];
        }
    }
}
