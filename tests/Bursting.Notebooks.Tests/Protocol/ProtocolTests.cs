using System.Text.Json;
using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Protocol;

public class ProtocolTests
{
    [Fact]
    public void Every_output_survives_its_json_as_an_object_or_a_string()
    {
        using var data = new DataFolder(DataFolder.Claim("c", """ "above": 0, "expect": "reproduced" """));
        var host = new RecordingHost();
        var paper = new Paper(data.Load(), host);
        paper.Figure(14, Plot.Axes("x", "y").Line([0, 1], [0, double.NaN]));
        paper.Table(1, Table.Of(["a"], [1]));
        paper.Check("c", 1);
        paper.Summary();
        paper.Check("c", double.NaN);

        Assert.All(host.Displays.Append(new ProgressOutput("g", 0.5)), output =>
        {
            string json = output.ToJson();
            Assert.Equal(json, CellOutput.Parse(JsonNode.Parse(json)!).ToJson());
            Assert.IsType(output.GetType(), CellOutput.Parse(JsonValue.Create(json)));
        });
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{ "kind": "other" }""")]
    [InlineData("""{ "kind": "claims" }""")]
    public void Other_json_is_refused(string json) => Assert.Throws<JsonException>(() => CellOutput.Parse(json));

    [Fact]
    public void Settings_survive_the_environment_in_any_culture()
    {
        var settings = new RunSettings { Quick = true, Seed = -7, Threads = 3, StepScale = 0.5, Csv = true };

        Assert.Equal(
            settings, Charts.WithDecimalComma(() => RunSettings.FromEnvironment(settings.ToEnvironment().GetValueOrDefault)));
        Assert.Equal(new(), RunSettings.FromEnvironment(_ => null));
    }

    [Theory]
    [InlineData("BURSTBOOK_QUICK", "perhaps")]
    [InlineData("BURSTBOOK_SEED", "1.5")]
    [InlineData("BURSTBOOK_THREADS", "0")]
    [InlineData("BURSTBOOK_STEP_SCALE", "0,5")]
    [InlineData("BURSTBOOK_STEP_SCALE", "NaN")]
    public void A_bad_variable_is_named(string name, string value) => Assert.StartsWith(
        name, Assert.Throws<FormatException>(() => RunSettings.FromEnvironment(asked => asked == name ? value : null)).Message);

    [Theory]
    [InlineData("g_c = 0.1", "g<sub>c</sub> = 0.1")]
    [InlineData("x_{1,n} − x_2", "x<sub>1,n</sub> − x<sub>2</sub>")]
    [InlineData("λ_⊥, Δγ_sn, N′_s", "λ<sub>⊥</sub>, Δγ<sub>sn</sub>, N′<sub>s</sub>")]
    [InlineData("cm^2, 10^{-3}, g_c^*", "cm<sup>2</sup>, 10<sup>-3</sup>, g<sub>c</sub><sup>*</sup>")]
    [InlineData(@"my_data, x_positions, a_b_c, g\_c", "my_data, x_positions, a_b_c, g_c")]
    [InlineData("</script> & x_{<b>}", "&lt;/script&gt; &amp; x<sub>&lt;b&gt;</sub>")]
    public void Markup_makes_scripts_and_leaves_all_else_as_text(string markup, string html) =>
        Assert.Equal(html, Markup.ToHtml(markup));
}
