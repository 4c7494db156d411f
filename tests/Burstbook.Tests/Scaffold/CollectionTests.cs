using System.Text.RegularExpressions;
using Burstbook.Scaffold;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Scaffold;

public sealed partial class CollectionTests
{
    [Fact]
    public void It_has_every_assembly_that_the_set_up_names()
    {
        string setup = File.ReadAllText(Path.Combine(Workspace.Repository, "environment/setup.csx"));
        string[] named = [.. Reference().Matches(setup).Select(match => match.Groups[1].Value)];

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(Collection.Files().Select(file => file.Path)));
    }

    [Fact]
    public void Laying_out_adds_what_is_missing_and_overwrites_nothing()
    {
        using var workspace = new Workspace();
        string source = workspace.Write("source", "ours");
        workspace.Write("new/edited", "mine");
        workspace.Write("new/same", "ours");

        var (written, differing) = Collection.LayOut([("edited", source), ("same", source), ("a/b", source)], workspace["new"]);

        Assert.Equal((1, "edited"), (written, Assert.Single(differing)));
        Assert.Equal(("mine", "ours"), (File.ReadAllText(workspace["new/edited"]), File.ReadAllText(workspace["new/a/b"])));
    }

    [GeneratedRegex("#r \"../../(.*)\"")]
    private static partial Regex Reference();
}
