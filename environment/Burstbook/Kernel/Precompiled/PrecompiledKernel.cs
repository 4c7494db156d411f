using System.Globalization;
using System.Runtime.Loader;
using Burstbook.Kernel.Setup;
using Burstbook.Messages;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Burstbook.Kernel.Precompiled;

/// <summary>
/// Runs the cells of a compiled notebook. Their assemblies and variables belong to this kernel, and no later one can name them.
/// </summary>
internal sealed class PrecompiledKernel(CompiledNotebook notebook)
    : Microsoft.DotNet.Interactive.Kernel(EveryKernel.CSharp), IKernelCommandHandler<SubmitCode>
{
    /// <summary>Not collectible, since the JIT would then optimise every method in full before its first call.</summary>
    private readonly AssemblyLoadContext assemblies = new("notebook");

    /// <summary>The first slot is for a host's globals, of which there are none.</summary>
    private readonly object?[] variables =
        new object?[1 + EveryKernel.Preamble.Count + notebook.Cells.Values.Sum(cell => cell.Length)];

    /// <summary>The command that runs a cell. Its code has been compiled already, so its number stands in for that.</summary>
    public static SubmitCode CommandFor(Submit cell) => new(cell.Number.ToString(CultureInfo.InvariantCulture));

    public async Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        foreach (var piece in notebook.Cells[int.Parse(command.Code, CultureInfo.InvariantCulture)])
        {
            if (!context.IsComplete)
                await RunAsync(piece, command, context);
        }
    }

    private static IReadOnlyList<FormattedValue> Format(object? result) => result switch
    {
        FormattedValue formatted => [formatted],
        IEnumerable<FormattedValue> formatted => [.. formatted],
        _ => FormattedValue.CreateManyFromObject(result),
    };

    private async Task RunAsync(CompiledPiece piece, SubmitCode command, KernelInvocationContext context)
    {
        object? result = null;
        Exception? thrown = null;
        try
        {
            result = await piece.RunAsync(assemblies, variables);
        }
        catch (Exception exception)
        {
            thrown = exception;
        }

        foreach (string warning in piece.Warnings)
            Console.Error.WriteLine(notebook.Origins.Translate(warning));
        if (thrown is not null)
            context.Fail(command, thrown);
        else if (piece.HasResult)
            context.Publish(new ReturnValueProduced(result, command, Format(result)));
    }
}
