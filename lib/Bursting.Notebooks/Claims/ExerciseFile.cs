using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>data/exercises/NAME.json: the checks of one notebook that has no paper, in the format of a paper's claims.</summary>
internal sealed class ExerciseFile
{
    private readonly OrderedDictionary<string, Claim> claims = [];

    /// <exception cref="InvalidDataException">The file breaks the format.</exception>
    public ExerciseFile(string path)
    {
        Location = path;
        foreach (var entry in JsonEntry.Load(path, "claims").Items("claims", "claim", ClaimEntry.Members))
            Add(entry);
    }

    public string Location { get; }

    /// <summary>By their ids in the file. A full id is "exercises/NAME/" and that.</summary>
    public IReadOnlyDictionary<string, Claim> Claims => claims;

    /// <summary>The file of this name in the nearest data/exercises at or above a directory; null if there is none.</summary>
    public static string? Find(string name, string directory)
    {
        for (var folder = new DirectoryInfo(directory); folder is not null; folder = folder.Parent)
        {
            string path = Path.Join(folder.FullName, "data", "exercises", $"{name}.json");
            if (File.Exists(path))
                return path;
        }
        return null;
    }

    private void Add(JsonEntry entry)
    {
        var claim = ClaimEntry.Read(entry, $"exercises/{Path.GetFileNameWithoutExtension(Location)}");
        if (claim.Stated.Source == ClaimSource.Paper)
            throw entry.Error("there is no paper here, so \"source\" must be exercise or ours");
        if (claim.Stated.Figure is not null)
            throw entry.Error("there is no paper here, so it can name no \"figure\"");
        if (!claims.TryAdd(entry.Id(), claim))
            throw entry.Error("another claim has this id");
    }
}
