using System.Text;
using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Claims;

public class PaperFolderTests
{
    private const string Positive = """ "above": 0, "expect": "reproduced" """;

    [Fact]
    public void Lists_figures_and_the_claims_of_every_file_in_order()
    {
        using var data = new DataFolder(DataFolder.Claim("b", Positive));
        string edited = $$"""
            // Section II
            { "format": 1, "claims": [ {{DataFolder.Claim("a", Positive + """, "figure": "fig14", /* why */""")}}, ], }
            """;
        File.WriteAllText(Path.Join(data.Location, "claims2.json"), edited, new UTF8Encoding(true));
        var folder = data.Load();

        Assert.Equal(["demo/b", "demo/a"], folder.Listing.Claims);
        Assert.Equal(["Fig. 14", "Table 1", "Extra"], folder.Listing.Figures.Select(figure => figure.Label));
        Assert.Equal("demo/fig14", folder.Claims["a"].Stated.Figure);
    }

    [Theory]
    [InlineData(""" "expect": "reproduced" """, "or a bound")]
    [InlineData(""" "printed": 1, "expect": "reproduced" """, "needs a \"tolerance\"")]
    [InlineData(""" "printed": "1,5", "tolerance": 1, "expect": "reproduced" """, "\"printed\" must be an unquoted number")]
    [InlineData(""" "printed": 1, "tolerance": -1, "expect": "reproduced" """, "negative")]
    [InlineData(""" "printed": 1, "tolerance": 1e999, "expect": "reproduced" """, "too large")]
    [InlineData(""" "printed": 1, "tolerence": 1, "expect": "reproduced" """, "\"tolerence\" is not known")]
    [InlineData(""" "printed": 1, "tolerance": 1, """ + Positive, "not both")]
    [InlineData(""" "tolerance": 1, """ + Positive, "takes no")]
    [InlineData(""" "above": 1, """ + Positive, "given twice")]
    [InlineData(""" "atMost": 0, """ + Positive, "no value lies")]
    [InlineData(""" "figure": "fig2", """ + Positive, "no figure \"fig2\"")]
    [InlineData(""" "quick": "no", """ + Positive, "true or false")]
    [InlineData(""" "above": 0 """, "\"expect\" is missing")]
    [InlineData(""" "above": 0, "expect": "skipped" """, "but is \"skipped\"")]
    [InlineData(""" "above": 0, "expect": "corrected" """, "needs a \"note\"")]
    [InlineData(""" "above": 0, "expect": "differs", "note": "n" """, "our own value")]
    [InlineData(""" "above": 0, "expect": "differs", "note": "n", "pinned": { "value": -1 } """, "\"tolerance\" is missing")]
    [InlineData(""" "above": 0, "expect": "differs", "note": "n", "pinned": { "value": 1, "tolerance": 0 } """, "meets the")]
    public void A_bad_claim_is_named_with_its_file_and_the_cause(string members, string cause)
    {
        using var data = new DataFolder(DataFolder.Claim("good", Positive), DataFolder.Claim("bad", members));
        string message = Assert.Throws<InvalidDataException>(data.Load).Message;

        Assert.StartsWith($"{Path.Join(data.Location, "claims.json")}, claim \"bad\"", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "\"format\": 1")]
    [InlineData("\"year\": 2000,", "\"year\": 2000", "line 2: not valid JSON")]
    [InlineData("10.1/x", "https://doi.org/10.1/x", "must be bare")]
    [InlineData("\"beyond\"", "\"../beyond\"", "an id has only")]
    [InlineData("\"beyond\"", "\"fig14\"", "another figure has this id")]
    [InlineData("\"More\"", "\" \"", "\"title\" is empty")]
    public void A_bad_listing_is_refused(string good, string bad, string cause)
    {
        using var data = new DataFolder();
        data.Write("paper.json", DataFolder.PaperJson.Replace(good, bad, StringComparison.Ordinal));

        Assert.Contains(cause, Assert.Throws<InvalidDataException>(data.Load).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_in_another_encoding_is_not_misread()
    {
        using var data = new DataFolder();
        string accented = DataFolder.PaperJson.Replace("Author", "Sanjuán", StringComparison.Ordinal);
        File.WriteAllText(Path.Join(data.Location, "paper.json"), accented, Encoding.Latin1);

        Assert.EndsWith("line 2: save the file as UTF-8.", Assert.Throws<InvalidDataException>(data.Load).Message);
    }

    [Fact]
    public void Two_claims_cannot_share_an_id()
    {
        using var data = new DataFolder(DataFolder.Claim("a", Positive), DataFolder.Claim("a", Positive));

        Assert.EndsWith("another claim has this id.", Assert.Throws<InvalidDataException>(data.Load).Message);
    }

    [Fact]
    public void The_folder_is_found_above_a_notebook_or_by_its_path()
    {
        using var data = new DataFolder();
        string notebook = Directory.CreateDirectory(Path.Join(data.Root, "notebooks", "01-demo")).FullName;

        Assert.Equal(data.Location, PaperFolder.Find("demo", notebook));
        Assert.Equal(data.Location, PaperFolder.Find(data.Location, notebook));
        Assert.Contains("data/other/", Assert.Throws<FileNotFoundException>(() => PaperFolder.Find("other", notebook)).Message);
    }
}
