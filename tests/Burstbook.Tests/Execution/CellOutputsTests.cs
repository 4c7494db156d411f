using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Messages;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Execution;

public sealed class CellOutputsTests
{
    private readonly CellOutputs outputs = new();

    [Fact]
    public void An_updated_display_keeps_its_place_and_only_its_last_value()
    {
        outputs.Add(Plain("first", "id"), null);
        outputs.Add(new Printed("stdout", "text"));
        outputs.Add(Plain("last", "id"), null);

        Assert.Equal(2, outputs.ToList().Count);
        Assert.Equal("last", Assert.IsType<DisplayOutput>(outputs.ToList()[0]).Text("text/plain"));
    }

    [Fact]
    public void Endless_displays_are_cut_with_one_note_but_hide_no_claim()
    {
        for (int i = 0; i < 2 * CellOutputs.CountLimit; i++)
            outputs.Add(Plain("again", $"{i}"), null);
        var claims = new ClaimsOutput([Samples.Claim("p/a", "It is 2.")]);
        outputs.Add(Plain("claims", null), claims);

        Assert.Equal(CellOutputs.CountLimit + 2, outputs.ToList().Count);
        Assert.Contains("limit of 2000 outputs", Assert.Single(outputs.ToList().OfType<StreamOutput>()).Text);
        Assert.Same(claims, Assert.Single(outputs.Shown));
    }

    [Fact]
    public void Alternating_streams_are_cut_too()
    {
        for (int i = 0; i < 2 * CellOutputs.CountLimit; i++)
            outputs.Add(new Printed(i % 2 == 0 ? "stdout" : "stderr", "x"));
        Assert.Equal(CellOutputs.CountLimit + 1, outputs.ToList().Count);
    }

    [Fact]
    public void Large_displays_are_cut_by_size()
    {
        string large = new('x', CellOutputs.DisplayLimit / 10);
        for (int i = 0; i < 20; i++)
            outputs.Add(Plain(large, null), null);
        Assert.Equal(10, outputs.ToList().OfType<DisplayOutput>().Count());
    }

    private static Displayed Plain(string text, string? id) => new(new() { ["text/plain"] = text }, id, IsResult: false);
}
