using System.Text;
using Burstbook.Inputs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>What a run keeps in memory of a figure or table. Its numbers are on disk, so they do not pile up.</summary>
internal sealed record StoredExhibit(FigureListing? Listing, IReadOnlyList<StoredCsv> Data) : CellOutput
{
    public bool Live { get; init; }

    /// <summary>Writes the exhibit's numbers among the folder's own state, where a later run can find them too.</summary>
    public static StoredExhibit Of(Exhibit exhibit, OutputFolder folder) =>
        new(exhibit.Listing, [.. exhibit.Data.Select(csv => new StoredCsv(csv.Path, Store(csv.Text, folder)))])
        {
            Live = exhibit is FigureOutput { IsLive: true },
        };

    private static string Store(string text, OutputFolder folder)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        string path = $"{OutputFolder.StateFolder}/numbers/{Digest.Of(bytes)}";
        folder.Write(path, bytes);
        return path;
    }
}

/// <summary>The numbers of one panel.</summary>
/// <param name="Path">Where they belong below the run's data folder.</param>
/// <param name="Stored">Where they are, relative to the output folder.</param>
internal sealed record StoredCsv(string Path, string Stored);
