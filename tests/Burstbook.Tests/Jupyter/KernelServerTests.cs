using System.Globalization;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Jupyter;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Jupyter;

public sealed class KernelServerTests(KernelClient kernel) : IClassFixture<KernelClient>
{
    private const string Endless =
        "Sweep.Over().With(options).Run(_ => new(Network.Of(new RulkovMap(6, 0.1)), 1e12), Measure.Extremes())";

    [Fact]
    public void Only_a_rightly_signed_message_runs_and_only_once()
    {
        kernel.Run("int runs = 0;");
        JsonObject increment = new() { ["code"] = "runs++;" };
        var signed = kernel.Frames("execute_request", increment);

        kernel.Send(kernel.Frames("execute_request", increment, otherKey: "another"));
        kernel.Send([[1, 2, 3]]);
        kernel.Send(signed);
        kernel.Finish();
        kernel.Send(signed);

        Assert.Equal("1", kernel.Run("Console.Write(runs);").Printed);
    }

    [Fact]
    public void It_listens_where_the_connection_file_says_and_nowhere_else()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It reads the sockets from /proc.");
        string worker = kernel.Run("Console.Write(Environment.ProcessId);").Printed;
        var sockets = new[] { $"{kernel.Process.Id}", worker }
            .SelectMany(id => new DirectoryInfo($"/proc/{id}/fd").GetFileSystemInfos()).Select(fd => fd.LinkTarget).ToHashSet();

        var listening =
            from table in (string[])["tcp", "tcp6"]
            where File.Exists($"/proc/net/{table}")
            from line in File.ReadAllLines($"/proc/net/{table}").Skip(1)
            let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            where cells[3] == "0A" && sockets.Contains($"socket:[{cells[9]}]")
            select cells[1];
        var expected = kernel.Ports.Select(port => $"0100007F:{port.ToString("X4", CultureInfo.InvariantCulture)}");
        Assert.Equal(expected.Order(), listening.Order());
    }

    [Theory]
    [InlineData("tcp", "", "has no key")]
    [InlineData("ipc", "k", "transport ipc")]
    public async Task A_connection_that_would_be_open_to_others_is_refused(string transport, string key, string cause)
    {
        using Workspace space = new();
        string file = space.Write("connection.json", $$"""
            { "transport": "{{transport}}", "ip": "127.0.0.1", "key": "{{key}}",
              "shell_port": 0, "control_port": 0, "iopub_port": 0, "stdin_port": 0, "hb_port": 0 }
            """);
        var ending = await space.RunAsync(KernelServer.Argument, file);

        Assert.Equal(ExitCode.BadInput, ending.ExitCode);
        Assert.Contains(cause, ending.Error);
    }

    [Fact]
    public void An_interrupt_stops_a_sweep_and_keeps_the_variables_even_with_options_from_an_earlier_cell()
    {
        kernel.Run("var options = EngineOptions.Default with { Seed = 3 };");
        foreach (int round in (int[])[1, 2])
        {
            kernel.Send(kernel.Frames("execute_request", new() { ["code"] = $"int kept = {round}; {Endless}" }));
            kernel.AwaitOutput("progress");
            kernel.Control("interrupt_request");
            var stopped = kernel.Finish();

            Assert.Equal("Interrupted", (string?)stopped.Reply["ename"]);
            Assert.Equal("error", Assert.Single(stopped.Outputs).Type);
            Assert.Equal($"{round}", kernel.Run("Console.Write(kept);").Printed);
        }
    }

    [Fact]
    public void A_cells_own_loop_is_told_what_to_do()
    {
        const string Loop =
            "Console.Write(\"looping\"); while (!System.IO.File.Exists(\"stop\")) System.Threading.Thread.Sleep(20);";
        kernel.Send(kernel.Frames("execute_request", new() { ["code"] = Loop }));
        kernel.AwaitOutput("looping");
        kernel.Control("interrupt_request");

        kernel.AwaitOutput("restart the kernel");
        kernel.Space.Write("notebooks/01-demo/stop", "");
        Assert.Equal("ok", kernel.Finish().Status);
    }

    [Fact]
    public void A_failed_cell_drops_those_that_wait_behind_it()
    {
        const string Fails = "while (!System.IO.File.Exists(\"go\")) System.Threading.Thread.Sleep(20); throw new Exception();";
        kernel.Send(kernel.Frames("execute_request", new() { ["code"] = $"Console.Write(\"waiting\"); {Fails}" }));
        kernel.Send(kernel.Frames("execute_request", new() { ["code"] = "1" }));
        kernel.AwaitOutput("waiting");
        kernel.Space.Write("notebooks/01-demo/go", "");

        Assert.Equal(["error", "aborted", "ok"], [kernel.Finish().Status, kernel.Finish().Status, kernel.Run("1").Status]);
    }

    [Theory]
    [InlineData("new Rulk§", "RulkovMap")]
    [InlineData("#!time\nvar s = \"😀\"; Measure.corr§", "Correlation")]
    [InlineData("new RulkovMap(6, 0).Alp§ + 1", "Alpha")]
    [InlineData("new RulkovMap(6, 0) with { Sigma§ }", "Sigma SigmaE")]
    [InlineData("new RulkovMap(6, Sigma§", "Sigma: SigmaE:")]
    [InlineData("Axis.Of(\"g\", 1).Values.Selec§", "Select SelectMany")]
    [InlineData("// Rulk§", "")]
    [InlineData("\"Rulk§\"", "")]
    [InlineData("1.5§", "")]
    public void Completion_offers_plain_words_that_fit(string marked, string words)
    {
        var reply = kernel.AskAt("complete_request", marked);
        int typed = marked.Split('§')[0].Reverse().TakeWhile(char.IsLetterOrDigit).Count();

        Assert.Equal(words, string.Join(' ', reply["matches"]!.AsArray().Select(word => (string?)word)));
        Assert.Equal(marked.Split('§')[0].EnumerateRunes().Count() - typed, (int)reply["cursor_start"]!);
    }

    [Fact]
    public void After_a_dot_completion_offers_members_alone()
    {
        var words = kernel.AskAt("complete_request", "Measure.§")["matches"]!.AsArray().Select(word => (string)word!).ToList();

        Assert.Contains("Correlation", words);
        Assert.DoesNotContain("ReferenceEquals", words);
        Assert.All(words, word => Assert.Matches("^[A-Za-z]+$", word));
    }

    [Theory]
    [InlineData("new Rulkov§Map(6, 0)", "double Sigma, double Mu = 0.001", "\n    x(n+1) = f(x, y + βᵉ I)")]
    [InlineData("new RulkovMap(6, §", "new RulkovMap(double Alpha", "\nAlpha: α, the shape of the fast map.")]
    [InlineData("Measure.Correlation(§)", "Measure.Correlation(int first = 0, int second = 1)", "(⟨ab⟩ − ⟨a⟩⟨b⟩)")]
    [InlineData("var map = new RulkovMap(6, 0); map§", "RulkovMap map", "x(n+1)")]
    [InlineData("Paper.Open(\"demo\").Check§", "Paper.Check(string id, double measured", "Judges a claim")]
    public void Help_has_the_signature_and_the_doc_comment(string marked, string signature, string comment)
    {
        string text = (string)kernel.AskAt("inspect_request", marked)["data"]!["text/plain"]!;

        Assert.Contains(signature, text);
        Assert.Contains(comment, text);
    }

    [Theory]
    [InlineData("int a = 1;\nint b = missing;", "(2,9): error CS0103", "    int b = missing;\n            ^^^^^^^")]
    [InlineData("Lane F(Lane v) => Math.Sin(v);", "CS1503", "write Lane.Sin.")]
    [InlineData("Lane F(Lane v) => v ^ 3;", "CS0019", "Lane.Pow(x, y)")]
    [InlineData("Lane F(Lane v) => v > 0 ? v : -v;", "CS0029", "Lane.If(")]
    [InlineData("#!fsharp\n1", "fsharp", "--dotnet-interactive")]
    public void A_mistake_is_pointed_at(string code, string error, string help)
    {
        string traceback = kernel.Run(code).Traceback;

        Assert.Contains(error, traceback);
        Assert.Contains(help, traceback);
    }

    [Fact]
    public void A_model_displays_as_its_parameters() => Assert.Contains(
        "Alpha | 6\nSigma | 0.123456789\nMu | 0.001",
        (string?)kernel.Run("new RulkovMap(6, 0.123456789)").Outputs.Single().Content["data"]!["text/plain"]);

    [Fact]
    public async Task A_cell_gives_the_same_outputs_live_as_headless()
    {
        const string Code = """
            Console.WriteLine(1234.5);
            Paper.Open("demo").Figure(1, Plot.Trace(new Experiment(Network.Of(new RulkovMap(6, 0.1)), 100).Record()));
            Console.Error.WriteLine(System.Reflection.CustomAttributeExtensions
                .GetCustomAttribute<System.Diagnostics.DebuggableAttribute>(new { }.GetType().Assembly).IsJITOptimizerDisabled);
            new[] { 0.5, 1.5 }
            """;
        var live = kernel.Run(Code).Outputs.Select(output => output.Content["data"] ?? output.Content["text"]).ToList();
        await kernel.Space.RunAsync("run", kernel.Space.WriteDemo(SmallCollection.Import, Code));
        var headless = kernel.Space.Load().Notebooks[0].Document.Cells[1].Outputs
            .Select(output => output is StreamOutput stream ? (JsonNode)stream.Text : ((DisplayOutput)output).Data);

        Assert.Equal(headless, live, JsonNode.DeepEquals);
        Assert.Equal(["1234.5\n", "False\n"], live.OfType<JsonValue>().Select(text => (string?)text));
    }

    [Fact]
    public void After_a_crash_it_says_so_and_goes_on_until_it_is_shut_down()
    {
        using KernelClient own = new();

        Assert.Contains("variables are lost", own.Run("Environment.Exit(3);").Traceback);
        Assert.Equal("2", own.Run("Console.Write(1 + 1);").Printed);
        Assert.Equal("ok", (string?)own.Control("shutdown_request")["status"]);
        own.Process.WaitForExit();
        Assert.Equal(ExitCode.Passed, own.Process.ExitCode);
    }
}
