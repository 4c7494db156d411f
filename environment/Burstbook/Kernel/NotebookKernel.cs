using System.Reactive.Disposables;
using System.Runtime.CompilerServices;
using System.Text;
using Burstbook.Kernel.Assistance;
using Burstbook.Kernel.Precompiled;
using Burstbook.Kernel.Setup;
using Burstbook.Messages;
using Bursting.Hosting;
using Bursting.Sweeps;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.Utility;

namespace Burstbook.Kernel;

/// <summary>
/// A .NET Interactive kernel for one notebook, which takes cells and gives <see cref="Message"/>s. Nothing outside this folder
/// touches .NET Interactive. The full kernel takes any cell at any time; the precompiled one is far quicker to start, and gives
/// the same outputs for the notebooks that it takes.
/// </summary>
internal sealed class NotebookKernel : IDisposable
{
    private static readonly string[] OtherLanguages = ["fsharp", "f#", "pwsh", "powershell", "mermaid", "javascript"];

    private readonly CompositeKernel kernel;
    private readonly CodeOrigins origins;
    private readonly Func<Submit, SubmitCode> commandFor;
    private readonly Action<Message> send;

    private NotebookKernel(CompositeKernel kernel, CodeOrigins origins, Func<Submit, SubmitCode> commandFor, Action<Message> send)
    {
        (this.kernel, this.origins, this.commandFor, this.send) = (kernel, origins, commandFor, send);
        kernel.RegisterForDisposal(kernel.KernelEvents.Subscribe(Forward));
    }

    public static System.Reflection.Assembly Implementation => typeof(Microsoft.DotNet.Interactive.Kernel).Assembly;

    /// <summary>Makes the writers the console of every kernel in this process, for as long as it lives.</summary>
    public static void UseConsole(TextWriter output, TextWriter error)
    {
        // A kernel takes over the console unless that has been done already, and would keep every line printed in memory.
        _ = ConsoleOutput.Subscribe(_ => Disposable.Empty);
        Console.SetOut(output);
        Console.SetError(error);
    }

    /// <summary>The kernel as its Jupyter host sets it up, with the compiler warmed up outside any cell's time.</summary>
    public static async Task<NotebookKernel> StartFullAsync(Action<Message> send)
    {
        CodeOrigins origins = new();
        var csharp = new CSharpKernel().UseWho().UseValueSharing();
        csharp.UsePackages(origins);
        CompileForSpeedAndLines(csharp, origins);

        var kernel = EveryKernel.Around(csharp);
        kernel.Add(new HtmlKernel());
        kernel.Add(new KeyValueStoreKernel().UseWho());
        kernel.Add(new HostFeatures.MarkdownKernel(), ["md"]);
        kernel.UseImport(origins);
        kernel.UseTime();
        foreach (string code in EveryKernel.Preamble)
            await kernel.SendAsync(new SubmitCode(code));
        return new(kernel, origins, cell => new(cell.Code, cell.Kernel), send);
    }

    /// <summary>A kernel for the cells of this notebook, about which there must be no doubt.</summary>
    public static NotebookKernel StartPrecompiled(CompiledNotebook notebook, Action<Message> send) =>
        new(EveryKernel.Around(new PrecompiledKernel(notebook)), notebook.Origins, PrecompiledKernel.CommandFor, send);

    public async Task RunAsync(Submit cell)
    {
        string firstLine = cell.Code.TrimStart().Split('\n', 2)[0].TrimEnd();
        string? name = cell.Kernel ?? Array.Find(OtherLanguages, other => firstLine == $"#!{other}");
        if (name is not null && kernel.FindKernelByName(name) is null)
        {
            const string Advice = "`burstbook jupyter --dotnet-interactive` has more languages.";
            send(Failures.Of("KernelError", $"The cell is for the {name} kernel, and burstbook runs C#. {Advice}"));
            return;
        }

        origins.EnterCell(cell.Number, cell.Code);
        var result = await kernel.SendAsync(commandFor(cell));
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is not { } failure)
            return;
        var shard = failure.Exception?.GetBaseException() as ShardFinishedException;
        send(shard is null ? Failures.Of(failure, origins) : new ShardDone(EngineHost.ResultOf(shard)));
    }

    /// <summary>A cell that is being written, as the full kernel would compile it next.</summary>
    public Draft Draft(string code)
    {
        var csharp = kernel.ChildKernels.OfType<CSharpKernel>().Single();
        return new(csharp.ScriptState.Script, OptionsOf(csharp), code);
    }

    public void Dispose() => kernel.Dispose();

    /// <summary>Left alone, the kernel compiles cells so that the JIT does not optimise them, and with no lines.</summary>
    private static void CompileForSpeedAndLines(CSharpKernel csharp, CodeOrigins origins)
    {
        OptionsOf(csharp) = OptionsOf(csharp)
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithEmitDebugInformation(true)
            .WithFileEncoding(Encoding.UTF8);
        csharp.AddMiddleware((command, context, next) =>
        {
            if (command is SubmitCode piece)
                OptionsOf(csharp) = OptionsOf(csharp).WithFilePath(origins.Add(piece.Code));
            return next(command, context);
        });
    }

    /// <summary>The kernel has no setting for these.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_scriptOptions")]
    private static extern ref ScriptOptions OptionsOf(CSharpKernel kernel);

    private void Forward(KernelEvent happened)
    {
        switch (happened)
        {
            case StandardOutputValueProduced print:
                send(new Printed("stdout", Text(print.FormattedValues)));
                break;
            case StandardErrorValueProduced print:
                send(new Printed("stderr", Text(print.FormattedValues)));
                break;
            case ErrorProduced error:
                send(new Printed("stderr", origins.Translate(error.Message) + "\n"));
                break;
            case ReturnValueProduced { Value: DisplayedValue }:
                break;
            case DisplayEvent { FormattedValues.Count: > 0 } display:
                var values = display.FormattedValues.DistinctBy(value => value.MimeType)
                    .ToDictionary(value => value.MimeType, value => value.Value ?? "");
                send(new Displayed(values, display.ValueId, display is ReturnValueProduced));
                break;
            case DiagnosticsProduced compiled when compiled.Diagnostics.All(note => note.Severity != DiagnosticSeverity.Error):
                foreach (var (note, text) in compiled.Diagnostics.Zip(compiled.FormattedDiagnostics))
                {
                    if (note.Severity == DiagnosticSeverity.Warning)
                        send(new Printed("stderr", origins.Translate(text.Value) + "\n"));
                }
                break;
        }

        static string Text(IEnumerable<FormattedValue> values) => values.FirstOrDefault()?.Value ?? "";
    }
}
