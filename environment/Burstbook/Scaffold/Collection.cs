using System.Reflection;
using Bursting.Notebooks;

namespace Burstbook.Scaffold;

/// <summary>The notebooks with all that they need to run outside a checkout.</summary>
internal static class Collection
{
    /// <summary>Where environment/setup.csx looks for the library.</summary>
    private const string LibraryFolder = "artifacts/lib";

    /// <summary>Each file by its path in the new folder. Burstbook.csproj packs the same parts of the repository.</summary>
    public static IEnumerable<(string Path, string Source)> Files()
    {
        string root = Root();
        string[] parts =
            ["notebooks", "data", "environment/setup.csx", "environment/kernel.json", ".config/dotnet-tools.json", "LICENSE"];
        var collection = parts.Select(part => Path.Combine(root, part))
            .SelectMany(part => Directory.Exists(part) ? Directory.GetFiles(part, "*", SearchOption.AllDirectories) : [part])
            .Select(file => (Path: Paths.WithSlashes(Path.GetRelativePath(root, file)), Source: file))
            .Where(file => !file.Path.Contains("/.", StringComparison.Ordinal));
        var library = LibraryFiles().Select(file => ($"{LibraryFolder}/{Path.GetFileName(file)}", file));
        return collection.Concat(library).Order();
    }

    /// <summary>Copies the files that the folder lacks. Gives their number, and the paths of those that differ.</summary>
    public static (int Written, List<string> Differing) LayOut(IEnumerable<(string Path, string Source)> files, string folder)
    {
        if (folder is "" || File.Exists(folder))
            throw new InputException($"\"{folder}\" is not a folder.");

        var (written, differing) = (0, new List<string>());
        foreach (var (path, source) in files)
        {
            string target = Path.Combine(folder, path);
            if (!Path.Exists(target))
            {
                // A copy that is cut short must not pass for the user's own file the next time.
                string draft = $"{target}.{Guid.NewGuid():N}.tmp";
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);
                File.WriteAllBytes(draft, File.ReadAllBytes(source));
                File.Move(draft, target);
                written++;
            }
            else if (!File.Exists(target) || !File.ReadAllBytes(target).AsSpan().SequenceEqual(File.ReadAllBytes(source)))
            {
                differing.Add(path);
            }
        }
        return (written, differing);
    }

    /// <summary>The installed tool carries the collection; one that was built in a checkout takes it from there.</summary>
    private static string Root()
    {
        string packed = Path.Combine(AppContext.BaseDirectory, "collection");
        if (Directory.Exists(packed))
            return packed;
        return Paths.Nearest(AppContext.BaseDirectory, place => File.Exists(Path.Join(place.FullName, "environment/setup.csx")))
            ?? throw new InputException("This copy of burstbook has no collection of notebooks with it.");
    }

    /// <summary>The library with its documentation, and the assemblies that it needs and the kernel does not bring.</summary>
    private static IEnumerable<string> LibraryFiles()
    {
        HashSet<string> found = [];
        Visit(typeof(Paper).Assembly.GetName());
        return found.Concat(Directory.GetFiles(AppContext.BaseDirectory, "Bursting*.xml"));

        void Visit(AssemblyName name)
        {
            string file = Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll");
            if (!name.FullName.StartsWith("Microsoft.DotNet.", StringComparison.Ordinal) && File.Exists(file) && found.Add(file))
                Array.ForEach(Assembly.LoadFrom(file).GetReferencedAssemblies(), Visit);
        }
    }
}
