using Burstbook.Runs;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Runs;

public sealed class OutputFolderTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Fact]
    public void The_next_run_deletes_the_last_ones_files_and_no_others()
    {
        using (var first = Open())
        {
            first.Write("data/old/a.csv", "old");
            first.WriteFolder("site", scratch => File.WriteAllText(Path.Combine(scratch, "old.html"), "old"));
        }
        workspace.Write("out/data/mine.csv", "mine");

        Open().Dispose();

        Assert.False(Directory.Exists(workspace["out/data/old"]) || Directory.Exists(workspace["out/site"]));
        Assert.Equal("mine", File.ReadAllText(workspace["out/data/mine.csv"]));
    }

    [Fact]
    public void A_file_that_no_run_wrote_is_never_overwritten()
    {
        workspace.Write("out/report.json", "mine");

        Assert.Contains("report.json", Assert.Throws<InputException>(() => Open(outputs: "report.json")).Message);
        using var folder = Open();
        Assert.Throws<InputException>(() => folder.Write("report.json", "ours"));
        Assert.Equal("mine", File.ReadAllText(workspace["out/report.json"]));
    }

    [Fact]
    public void A_copy_that_is_now_the_input_is_not_deleted_even_when_reached_by_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege.");
        using (var first = Open())
            first.Write("notebooks/a.ipynb", "copy");
        Directory.CreateSymbolicLink(workspace["link"], workspace["out"]);

        Assert.Throws<InputException>(() => OutputFolder.Open(workspace["out"], [workspace["link/notebooks/a.ipynb"]], []));
        Assert.True(File.Exists(workspace["out/notebooks/a.ipynb"]));
    }

    [Fact]
    public void Nothing_outside_the_folder_is_written_or_deleted()
    {
        workspace.Write("mine.txt", "mine");
        using (var folder = Open())
            Assert.Throws<InputException>(() => folder.Write("data/../../escaped.csv", ""));
        File.AppendAllText(workspace["out/.burstbook/files"], "\"../mine.txt\"\n\"half a li");

        Open().Dispose();

        Assert.True(File.Exists(workspace["mine.txt"]));
    }

    [Fact]
    public void Drafts_do_not_outlast_their_run_or_pile_up_after_killed_ones()
    {
        string scratch = "";
        using (var folder = Open())
            folder.WriteFolder("site", path => scratch = path);
        Assert.False(Directory.Exists(scratch));

        string draft = workspace.Write(Path.Combine(scratch, "index.html"), "left by a killed run");
        using (Open())
            Assert.False(File.Exists(draft));
    }

    [Fact]
    public void Of_the_last_runs_files_only_those_that_are_kept_or_replaced_stay()
    {
        string[] names = ["kept", "replaced", "stale"];
        using (var first = Open())
            Array.ForEach(names, name => first.Write(name, "old"));

        using (var second = OutputFolder.Open(workspace["out"], [], [], keepEarlier: true))
        {
            second.Keep("kept");
            second.Write("replaced", "new");
            second.DeleteLeftovers();
        }

        var files = Directory.GetFiles(workspace["out"]).Order(StringComparer.Ordinal).ToList();
        Assert.Equal(["kept old", "replaced new"], files.Select(file => $"{Path.GetFileName(file)} {File.ReadAllText(file)}"));
        Assert.Equal(files, OutputFolder.FilesOfRunIn(workspace["out"]).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Two_runs_cannot_share_a_folder()
    {
        using var first = Open();
        Assert.Contains("Another run", Assert.Throws<InputException>(() => Open()).Message);
    }

    public void Dispose() => workspace.Dispose();

    private OutputFolder Open(params string[] outputs) => OutputFolder.Open(workspace["out"], [], outputs);
}
