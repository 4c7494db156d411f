using System.Text.Json;
using Burstbook.Documents;
using Bursting.Notebooks.Protocol;
using Bursting.Sweeps;

namespace Burstbook.Inputs;

/// <summary>A digest of each thing that a notebook's outputs can be seen to depend on, under a name for a reader.</summary>
internal sealed record Fingerprint(IReadOnlyDictionary<string, string> Digests)
{
    /// <summary>The library as it runs is the command's own copy, on this runtime and with these packages.</summary>
    private static readonly Lazy<string> Library = new(() =>
    {
        string command = typeof(Fingerprint).Assembly.Location;
        string[] files =
        [
            typeof(Sweep).Assembly.Location, typeof(RunSettings).Assembly.Location, command,
            Path.ChangeExtension(command, ".deps.json"),
        ];
        var digests = files.Where(File.Exists).Select(Digest.OfFile);
        return Digest.Of(string.Join(' ', [.. digests, Environment.Version, StoredMeasurements.ThisSystem]));
    });

    /// <param name="notebook">Its prose, outputs and stamp do not count.</param>
    /// <param name="folder">Where it lies.</param>
    /// <param name="settings">The number of threads does not count, since it changes no result.</param>
    public static Fingerprint Of(Notebook notebook, string folder, RunSettings settings)
    {
        OrderedDictionary<string, string> digests = new()
        {
            ["the settings"] = JsonSerializer.Serialize(new { settings.Quick, settings.Seed, settings.StepScale }),
            ["the library"] = Library.Value,
            ["the code"] = Digest.OfCode(notebook),
        };
        foreach (var (path, digest) in NamedFiles.Of(notebook, folder))
            digests[Paths.WithSlashes(Path.GetRelativePath(folder, path))] = digest;
        return new(digests);
    }

    /// <summary>The first thing that is new, gone or different; null if there is none.</summary>
    public string? ChangeSince(Fingerprint earlier) => Digests.Keys.Union(earlier.Digests.Keys)
        .FirstOrDefault(name => Digests.GetValueOrDefault(name) != earlier.Digests.GetValueOrDefault(name));
}
