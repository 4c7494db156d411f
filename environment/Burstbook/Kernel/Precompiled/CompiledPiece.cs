using System.Runtime.Loader;
using Microsoft.CodeAnalysis.CSharp;

namespace Burstbook.Kernel.Precompiled;

/// <summary>A cell, or a part of one, as an assembly that has not been loaded. It holds no state of any notebook.</summary>
/// <param name="Code">What was compiled.</param>
/// <param name="Compilation">What the next piece builds on.</param>
internal sealed record CompiledPiece(string Code, CSharpCompilation Compilation)
{
    /// <summary>Empty if there is nothing to run, as in a piece of directives alone.</summary>
    public byte[] Image { get; init; } = [];

    /// <summary>The portable PDB, which gives an exception its line.</summary>
    public byte[] Symbols { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether it ends in an expression to display.</summary>
    public bool HasResult { get; init; }

    /// <summary>Why it needs a process of its own; null if it does not.</summary>
    public string? Doubt { get; init; }

    /// <summary>Loads the piece and runs it.</summary>
    /// <param name="assemblies">Where the notebook's earlier pieces were loaded.</param>
    /// <param name="variables">A slot for each piece, in which it keeps its variables and later ones find them.</param>
    public Task<object?> RunAsync(AssemblyLoadContext assemblies, object?[] variables)
    {
        if (Image is [])
            return Task.FromResult<object?>(null);

        var assembly = assemblies.LoadFromStream(new MemoryStream(Image), new MemoryStream(Symbols));
        var entry = assembly.GetType(Compilation.Options.ScriptClassName!, throwOnError: true)!.GetMethod("<Factory>")!;
        return entry.CreateDelegate<Func<object?[], Task<object?>>>()(variables);
    }
}
