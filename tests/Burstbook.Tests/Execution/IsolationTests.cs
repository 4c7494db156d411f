using Burstbook.Execution;
using Burstbook.Tests.Support;
using Bursting.Sweeps;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Execution;

/// <summary>The notebooks run in a single slot, so each follows in the process that the last one left.</summary>
public sealed class IsolationTests(IsolationTests.OneSlot run) : IClassFixture<IsolationTests.OneSlot>
{
    private static readonly string Library = $"#r \"{typeof(Sweep).Assembly.Location}\"\nusing Bursting.Sweeps;\n";

    [Fact]
    public void Self_contained_notebooks_share_a_process() =>
        Assert.All(["01-declares", "02-redeclares", "06-after-all"], name => Assert.Null(run[name].Result.OwnProcess));

    [Fact]
    public void Statics_of_cells_and_of_the_library_start_afresh() =>
        Assert.Equal(("1 99", "1 1"), (Printed("01-declares"), Printed("02-redeclares")));

    [Fact]
    public void Each_notebook_is_in_its_own_folder() =>
        Assert.Equal(("first", "second"), (Printed("01-declares", cell: 1), Printed("02-redeclares", cell: 1)));

    [Fact]
    public void A_variable_of_an_earlier_notebook_is_unknown() =>
        Assert.Contains("CS0103", Assert.Single(run["03-borrows"].Result.Failures).Message);

    [Fact]
    public void A_notebook_that_looks_into_its_process_finds_no_earlier_one_there()
    {
        Assert.StartsWith("cell 1: it uses System.", run["05-meddles"].Result.OwnProcess);
        Assert.Equal("False", Printed("05-meddles"));
    }

    [Fact]
    public void Environment_culture_folder_and_threads_do_not_reach_the_next_notebook()
    {
        Assert.True(run["05-meddles"].Result.Passed, run.Ending.Output);
        Assert.Equal("[] 1.5 second, and no thread", Printed("06-after-all"));
    }

    [Fact]
    public void A_package_does_not_reach_the_next_notebook()
    {
        Assert.True(run["07-package"].Result.Passed, run.Ending.Output);
        Assert.NotNull(run["07-package"].Result.OwnProcess);
        Assert.Contains("CS0103", Assert.Single(run["08-no-package"].Result.Failures).Message);
    }

    [Fact]
    public void A_crash_in_a_shared_process_costs_only_its_notebook()
    {
        Assert.Null(run["10-crashes"].Result.OwnProcess);
        Assert.Equal(FailureKind.Died, Assert.Single(run["10-crashes"].Result.Failures).Kind);
        Assert.Equal(("fine", "fine"), (Printed("09-before"), Printed("11-after")));
    }

    [Fact]
    public async Task A_timeout_in_a_shared_process_costs_only_its_notebook()
    {
        using var workspace = new Workspace();
        workspace.Notebook("b.ipynb", "while (true) { }");

        // Cells are compiled before their time starts, and these have next to nothing to do in it.
        workspace.Notebook("a.ipynb", "int a = 1;");
        workspace.Notebook("c.ipynb", "int c = 1;");
        await workspace.RunAsync("run", ".", "--threads", "1", "--timeout", "5");

        var kinds = workspace.Load().Report.Notebooks.Select(notebook => notebook.Failures.SingleOrDefault()?.Kind);
        Assert.Equal([null, FailureKind.Timeout, null], kinds);
    }

    private string Printed(string notebook, int cell = 0) => run[notebook].Document.Cells[cell].Printed();

    public sealed class OneSlot : SharedRun
    {
        protected override string[] Prepare()
        {
            const string Counter = "static class Counter { public static int Count; } var secret = ++Counter.Count;";
            const string ReadHere = """Console.Write(System.IO.File.ReadAllText("here.txt"));""";
            const string Tell = """Console.Write($"{secret} {EngineOptions.Default.Seed}");""";
            Workspace.Write("notebooks/a/here.txt", "first");
            Workspace.Write("notebooks/b/here.txt", "second");

            Add("a/01-declares", Library + Counter + "EngineOptions.Default = new() { Seed = 99 };" + Tell, ReadHere);
            Add("b/02-redeclares", Library + Counter + Tell, ReadHere);
            Add("b/03-borrows", "secret");
            Add("b/04-marks", "class Mark { }");
            Add("b/05-meddles", """
                var assemblies = AppDomain.CurrentDomain.GetAssemblies();
                Console.Write(assemblies.Any(assembly => assembly.GetType("Submission#2+Mark") is not null));
                """, """
                Environment.SetEnvironmentVariable("LEFT_BEHIND", "yes");
                System.Globalization.CultureInfo.DefaultThreadCurrentCulture = new("de-DE");
                string beat = System.IO.Path.GetFullPath("beat");
                Environment.CurrentDirectory = "../a";
                new System.Threading.Thread(() => { while (true) System.IO.File.WriteAllText(beat, ""); }).Start();
                while (!System.IO.File.Exists(beat)) { }
                """);
            Add("b/06-after-all", """
                Console.Write($"[{Environment.GetEnvironmentVariable("LEFT_BEHIND")}] {1.5} ");
                Console.Write(System.IO.File.ReadAllText("here.txt"));
                System.IO.File.Delete("beat");
                for (var clock = System.Diagnostics.Stopwatch.StartNew(); clock.ElapsedMilliseconds < 300;) { }
                Console.Write(System.IO.File.Exists("beat") ? ", and a thread" : ", and no thread");
                """);
            string version = typeof(CsCheck.Gen).Assembly.GetName().Version!.ToString(3);
            Add("b/07-package", $"#r \"nuget: CsCheck, {version}\"\nvar any = CsCheck.Gen.Int;");
            Add("b/08-no-package", "CsCheck.Gen.Int");
            Add("b/09-before", """Console.Write("fine");""");
            Add("b/10-crashes", "int Deeper(int depth) => Deeper(depth + 1) + 1; Deeper(0)");
            Add("b/11-after", """Console.Write("fine");""");
            return ["run", "--threads", "1"];
        }

        private void Add(string name, params string[] cells) =>
            Workspace.Notebook($"notebooks/{name}.ipynb", [.. cells.Select(cell => Code(cell))]);
    }
}
