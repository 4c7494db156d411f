using System.Text;
using Burstbook.Documents;
using Burstbook.Inputs;
using Bursting.Notebooks.Protocol;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Inputs;

public sealed class FingerprintTests : IDisposable
{
    private readonly Support.Workspace workspace = new();

    public FingerprintTests() => Directory.CreateDirectory(workspace["notebooks/a"]);

    [Theory]
    [InlineData("#!import ../../setup.csx", "setup.csx")]
    [InlineData("#!import \"../my helpers.csx\"", "notebooks/my helpers.csx")]
    [InlineData("#r \"../../lib/Mine.dll\"", "lib/Mine.dll")]
    [InlineData("#!value --name v --from-file v.json", "notebooks/a/v.json")]
    [InlineData("Paper.Open(\"p2000\")", "data/p2000/claims-new.json")]
    [InlineData("Points.Read(\"../../data/café.csv\")", "data/café.csv")]
    [InlineData("char quote = '\"'; File.ReadAllText(@\"x.txt\")", "notebooks/a/x.txt")]
    [InlineData("string samples = \"../../data/samples\";", "data/samples/deep/one.csv")]
    [InlineData("Recording.Read($\"traces/cell{i}.csv\")", "notebooks/a/traces/cell7.csv")]
    public void A_named_file_that_appears_changes_or_goes_is_a_change(string code, string path)
    {
        workspace.Write("data/p2000/paper.json", "{}");
        string name = Paths.WithSlashes(Path.GetRelativePath(workspace["notebooks/a"], workspace[path]));
        var absent = Of(Code(code));
        workspace.Write(path, "one");
        var present = Of(Code(code));
        workspace.Write(path, "two");
        var changed = Of(Code(code));
        workspace.Write(path, "two");

        Assert.Equal(
            (name, name, name), (present.ChangeSince(absent), changed.ChangeSince(present), absent.ChangeSince(changed)));
        Assert.Null(Of(Code(code)).ChangeSince(changed));
    }

    [Fact]
    public void Imports_are_followed_to_their_own_imports_and_data_even_in_a_circle()
    {
        workspace.Write("shared/first.csx", "#load \"second.csx\"");
        workspace.Write("shared/second.csx", "#load \"first.csx\"\nvar text = File.ReadAllText(\"x.txt\");");
        var before = Of(Code("#!import ../../shared/first.csx"));
        workspace.Write("notebooks/a/x.txt", "new");

        Assert.Equal("x.txt", Of(Code("#!import ../../shared/first.csx")).ChangeSince(before));
    }

    [Theory]
    [InlineData("File.AppendAllText(\"log.txt\", \"ran\");")]
    [InlineData("string.Join(\"/\", \".\", \"..\", \"../a\", \"\\0\", $\"{x}\")")]
    public void What_a_notebook_writes_or_does_not_name_is_no_input(string code)
    {
        var before = Of(Code(code));
        workspace.Write("notebooks/a/log.txt", "ran");
        Assert.Null(Of(Code(code)).ChangeSince(before));
    }

    [Fact]
    public void Only_the_cells_that_run_count()
    {
        var before = Of(Code("1"));
        var stored = Code("1", "keep") with { Id = "other", Outputs = [new StreamOutput("stdout", "1")] };

        Assert.Null(Of(new("p", CellKind.Markdown, "Prose"), stored, Code("2", "skip-execution")).ChangeSince(before));
        Assert.Equal("the code", Of(Code("2")).ChangeSince(before));
        Assert.Equal("the code", Of(Code("1", "raises-exception")).ChangeSince(before));
    }

    [Fact]
    public void Every_setting_counts_but_the_threads()
    {
        RunSettings[] others = [new() { Quick = true }, new() { Seed = 2 }, new() { StepScale = 0.5 }, new() { Threads = 7 }];
        Assert.Equal(
            ["the settings", "the settings", "the settings", null],
            others.Select(settings => Fingerprint.Of(new([], []), workspace.Root, settings).ChangeSince(Of())));
    }

    [Fact]
    public void An_assembly_changes_with_its_code_and_numbers_but_not_with_a_commit_or_a_comment()
    {
        string first = Built('a', "1.5", "");

        Assert.Equal(first, Built('b', "1.5", "// A comment.\n"));
        Assert.NotEqual(first, Built('a', "1.6", ""));

        static string Built(char commit, string number, string comment)
        {
            string code = $$"""
                [assembly: System.Reflection.AssemblyInformationalVersion("0.1.0+{{new string(commit, 40)}}")]
                {{comment}}public class A { public double[] Terms = { 1, 2, 3, {{number}} }; }
                """;
            var compilation = CSharpCompilation.Create(
                "A",
                [CSharpSyntaxTree.ParseText(code, path: "a.cs", encoding: Encoding.UTF8)],
                [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
                new(OutputKind.DynamicallyLinkedLibrary, deterministic: true));
            using MemoryStream image = new(), symbols = new();
            using var resources = compilation.CreateDefaultWin32Resources(versionResource: true, noManifest: true, null, null);
            EmitOptions portable = new(debugInformationFormat: DebugInformationFormat.PortablePdb);
            Assert.True(compilation.Emit(image, symbols, win32Resources: resources, options: portable).Success);
            return Digest.Of(BuildMarks.Without(image.ToArray()));
        }
    }

    public void Dispose() => workspace.Dispose();

    private Fingerprint Of(params Cell[] cells) => Fingerprint.Of(new(cells, []), workspace["notebooks/a"], new());
}
