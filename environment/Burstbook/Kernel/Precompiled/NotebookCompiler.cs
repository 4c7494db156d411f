using Burstbook.Kernel.Setup;
using Burstbook.Messages;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Burstbook.Kernel.Precompiled;

/// <summary>A notebook compiled whole, before any of it has run.</summary>
/// <param name="Cells">The pieces of each cell, by the cell's number.</param>
/// <param name="Origins">Where they came from.</param>
/// <param name="Doubt">Why it needs a process of its own and the full kernel, in which case the cells are incomplete.</param>
internal sealed record CompiledNotebook(IReadOnlyDictionary<int, CompiledPiece[]> Cells, CodeOrigins Origins, string? Doubt);

/// <summary>
/// Compiles one notebook after another, and runs nothing. The cells pass through a kernel that knows <c>#!import</c> and no other
/// magic command, so they are cut into the same pieces as under the full kernel, and any other command is a reason for doubt.
/// </summary>
internal sealed class NotebookCompiler
{
    /// <summary>
    /// The statement with which setup.csx serves Jupyter's kernel. It would outlive the notebook, and has nothing to do in this
    /// process, whose FSharp.Core is the right one.
    /// </summary>
    private const string ForJupyterOnly = """
        System.Runtime.Loader.AssemblyLoadContext.Default.Resolving += (context, name) =>
            name is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new("FSharp.Core")) : null;
        """;

    private readonly PieceCompiler compiler = new();

    /// <summary>The last notebook's folder and pieces. The next one often begins alike, with the same import.</summary>
    private (string Folder, List<CompiledPiece> Pieces) last = ("", []);

    /// <summary>Compiles the cells, whose paths are relative to the working directory.</summary>
    public async Task<CompiledNotebook> CompileAsync(IReadOnlyList<Submit> cells)
    {
        CodeOrigins origins = new();
        List<CompiledPiece> pieces = [];
        using var kernel = CompilingKernel.Around(code => Append(code, origins, pieces), origins);
        foreach (string code in EveryKernel.Preamble)
            Append(code, origins, pieces);

        Dictionary<int, CompiledPiece[]> compiled = [];
        string? doubt = null;
        foreach (var cell in cells.TakeWhile(_ => doubt is null))
        {
            int first = pieces.Count;
            origins.EnterCell(cell.Number, cell.Code);
            if (!await PassesAsync(kernel, cell))
                doubt = $"cell {cell.Number}: {pieces[^1].Doubt ?? "it needs more of the kernel than C# and #!import"}";
            else if (cell.Code.Contains("#!import", StringComparison.Ordinal) && pieces.Exists(ChangesFiles))
                doubt = $"cell {cell.Number}: it imports a file that the notebook may write first";
            compiled[cell.Number] = [.. pieces.Skip(first)];
        }

        last = (Environment.CurrentDirectory, pieces);
        return new(compiled, origins, doubt);
    }

    private static bool ChangesFiles(CompiledPiece piece) => piece.Image is not [] && SelfContainment.ChangesFiles(piece.Image);

    private static async Task<bool> PassesAsync(CompositeKernel kernel, Submit cell) =>
        cell.Kernel is null && !(await kernel.SendAsync(new SubmitCode(cell.Code))).Events.OfType<CommandFailed>().Any();

    private CompiledPiece Append(string code, CodeOrigins origins, List<CompiledPiece> pieces)
    {
        string file = origins.Add(code);
        code = code.Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace(ForJupyterOnly.ReplaceLineEndings("\n"), "\n", StringComparison.Ordinal);
        pieces.Add(CompiledBefore(code, pieces) ?? compiler.Compile(code, file, pieces));
        return pieces[^1];
    }

    /// <summary>The last notebook's piece, if that had the same code after the same pieces in the same folder.</summary>
    private CompiledPiece? CompiledBefore(string code, List<CompiledPiece> earlier)
    {
        var piece = last.Pieces.ElementAtOrDefault(earlier.Count);
        bool sameStart = earlier is [] || ReferenceEquals(earlier[^1], last.Pieces.ElementAtOrDefault(earlier.Count - 1));
        return sameStart && piece?.Code == code && last.Folder == Environment.CurrentDirectory ? piece : null;
    }

    private sealed class CompilingKernel(Func<string, CompiledPiece> compile)
        : Microsoft.DotNet.Interactive.Kernel(EveryKernel.CSharp), IKernelCommandHandler<SubmitCode>
    {
        public static CompositeKernel Around(Func<string, CompiledPiece> compile, CodeOrigins origins)
        {
            CompilingKernel csharp = new(compile);

            // The parser would drop these lines if it did not know them. An #r of a file goes on to the compiler.
            foreach (string name in (string[])["#r", "#i"])
                csharp.AddDirective(new(name) { Parameters = { new("") { AllowImplicitName = true } } }, Refuse);
            csharp.AddDirective(new("#!nuget-restore"), Refuse);

            var kernel = EveryKernel.Around(csharp);
            kernel.UseImport(origins);
            return kernel;
        }

        public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
        {
            if (compile(command.Code).Doubt is { } doubt)
                context.Fail(command, message: doubt);
            return Task.CompletedTask;
        }

        private static Task Refuse(KernelCommand command, KernelInvocationContext context)
        {
            context.Fail(command, message: "Packages need the full kernel.");
            return Task.CompletedTask;
        }
    }
}
