using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;

namespace Burstbook.Kernel.Precompiled;

/// <summary>
/// Finds the assemblies that cells are compiled against, and reads each once. The compiler keeps what it has learnt of an
/// assembly with this copy, so later notebooks start with it.
/// </summary>
internal sealed class ReferenceCache : MetadataReferenceResolver
{
    private readonly ConcurrentDictionary<(string Path, DateTime Written), PortableExecutableReference> read = [];

    /// <summary>The paths of the runtime's and the command's own assemblies, by simple name.</summary>
    public static IReadOnlyDictionary<string, string> Own { get; } =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .DistinctBy(Path.GetFileNameWithoutExtension)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path));

    public override bool ResolveMissingAssemblies => true;

    /// <summary>A path is relative to the working directory, which is the notebook's folder.</summary>
    public override ImmutableArray<PortableExecutableReference> ResolveReference(
        string reference, string? baseFilePath, MetadataReferenceProperties properties)
    {
        string path = Own.GetValueOrDefault(reference, reference);
        return File.Exists(path) ? [Read(path)] : [];
    }

    public override PortableExecutableReference? ResolveMissingAssembly(
        MetadataReference definition, AssemblyIdentity referenceIdentity) =>
        Own.TryGetValue(referenceIdentity.Name, out string? path) ? Read(path) : null;

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => read.GetHashCode();

    private PortableExecutableReference Read(string path) =>
        read.GetOrAdd((Path.GetFullPath(path), File.GetLastWriteTimeUtc(path)), static file =>
        {
            using var stream = File.OpenRead(file.Path);
            return AssemblyMetadata.CreateFromStream(stream, PEStreamOptions.PrefetchMetadata).GetReference(filePath: file.Path);
        });
}
