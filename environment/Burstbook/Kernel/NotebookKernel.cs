using System.Reactive.Disposables;
using System.Runtime.CompilerServices;
using Burstbook.Execution;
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

/// <summary>The .NET Interactive kernel, set up as its Jupyter host sets it up. Nothing outside this folder touches it.</summary>
internal sealed class NotebookKernel : IDisposable
{
    private readonly CompositeKernel kernel;
    private readonly Action<Message> send;

    private NotebookKernel(Action<Message> send)
    {
        this.send = send;
        Formatter.DefaultMimeType = HtmlFormatter.MimeType;
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);

        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        csharp.UsePackages();
        OptionsOf(csharp) = OptionsOf(csharp).WithOptimizationLevel(OptimizationLevel.Release);

        kernel = new() { DefaultKernelName = csharp.Name };
        kernel.Add(csharp, ["c#", "C#"]);
        kernel.Add(new HtmlKernel());
        kernel.Add(new KeyValueStoreKernel().UseWho());
        kernel.Add(new HostFeatures.MarkdownKernel(), ["md"]);
        kernel.UseImport();
        kernel.UseTime();
        kernel.RegisterForDisposal(kernel.KernelEvents.Subscribe(Forward));
    }

    public static System.Reflection.Assembly Implementation => typeof(CSharpKernel).Assembly;

    /// <summary>Starts the kernel with the writers as its console, and warms up the compiler outside any cell's time.</summary>
    public static async Task<NotebookKernel> StartAsync(Action<Message> send, TextWriter output, TextWriter error)
    {
        // The kernel takes over the console unless it has done so already, and would keep every line printed in memory.
        var console = ConsoleOutput.Subscribe(_ => Disposable.Empty);
        Console.SetOut(output);
        Console.SetError(error);

        var started = new NotebookKernel(send);
        started.kernel.RegisterForDisposal(console);
        await started.kernel.SendAsync(new SubmitCode("{ }"));
        return started;
    }

    public async Task RunAsync(Submit cell)
    {
        if (cell.Kernel is { } name && kernel.FindKernelByName(name) is null)
        {
            send(Failures.Of("KernelError", $"The cell is for the {name} kernel, and burstbook runs C#."));
            return;
        }

        var result = await kernel.SendAsync(new SubmitCode(cell.Code, cell.Kernel));
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is not { } failure)
            return;
        var shard = failure.Exception?.GetBaseException() as ShardFinishedException;
        send(shard is null ? Failures.Of(failure) : new ShardDone(shard.Report));
    }

    public void Dispose() => kernel.Dispose();

    /// <summary>The kernel compiles cells for debugging, so the JIT would not optimise them, and has no setting for it.</summary>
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
                send(new Printed("stderr", error.Message + "\n"));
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
                        send(new Printed("stderr", text.Value + "\n"));
                }
                break;
        }

        static string Text(IEnumerable<FormattedValue> values) => values.FirstOrDefault()?.Value ?? "";
    }
}
