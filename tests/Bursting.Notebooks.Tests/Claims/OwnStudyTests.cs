using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Claims;

public class OwnStudyTests
{
    [Fact]
    public void A_data_folder_is_a_papers_unless_it_says_that_it_is_ours()
    {
        using var data = new DataFolder();
        Assert.False(data.Load().Listing.IsOurs);

        data.Write("paper.json", WithSource("ours"));
        Assert.True(data.Load().Listing.IsOurs);

        data.Write("paper.json", WithSource("mine"));
        Assert.EndsWith("must be paper or ours, but is \"mine\".", Assert.Throws<InvalidDataException>(data.Load).Message);
    }

    private static string WithSource(string source) =>
        DataFolder.PaperJson.Replace("\"name\"", $"\"source\": \"{source}\", \"name\"", StringComparison.Ordinal);
}
