using System.Runtime.CompilerServices;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;
using Bursting.Sweeps;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET.Interactive;
using GenericChart = Plotly.NET.GenericChart;

namespace Bursting.Notebooks;

/// <summary>The one place where this library touches .NET Interactive.</summary>
public static class KernelBridge
{
    private static readonly string[] MimeTypes = [HtmlFormatter.MimeType, PlainTextFormatter.MimeType, CellOutput.MimeType];

    private static bool IsOurKernel => Kernel.Root.KernelInfo.DisplayName == NotebookHost.KernelName;

    /// <summary>Sends figures, tables, claims and progress to the running kernel. environment/setup.csx calls it.</summary>
    /// <exception cref="FormatException">One of the BURSTBOOK_ environment variables has a bad value.</exception>
    public static async Task ConnectAsync()
    {
        if (Host.Current is KernelHost)
            return;
        var settings = RunSettings.FromEnvironment();
        Host.Current = new KernelHost(settings);
        EngineOptions.Default = EngineOptions.Default with
        {
            Seed = settings.Seed,
            Threads = settings.Threads ?? Environment.ProcessorCount,
        };
        Attach(KernelInvocationContext.Current);
        Kernel.Current.AddMiddleware((command, context, next) =>
        {
            if (command is SubmitCode)
                Attach(context);
            return next(command, context);
        });

        await RegisterPlainChartsAsync();
        foreach (var (type, convert) in Displayable.Types)
            Register(type, convert);
        foreach (var type in Displayable.AsText)
        {
            Formatter.Register(type, (value, writer) => writer.Write(value), PlainTextFormatter.MimeType);
            Formatter.Register(type, (value, writer) => writer.Write(Markup.Escape($"{value}")), HtmlFormatter.MimeType);
        }
    }

    /// <summary>Lets sweeps show their progress in a cell, and stop if the host cancels it.</summary>
    private static void Attach(KernelInvocationContext cell) => EngineOptions.Default = EngineOptions.Default with
    {
        Progress = new SweepProgressBar(Host.Current),
        Cancellation = IsOurKernel ? default : cell.CancellationToken,
    };

    /// <summary>
    /// Any other host shows a plain chart as it would without us, through Plotly.NET's extension. That does not load itself,
    /// since the library is referenced by its path.
    /// </summary>
    private static async Task RegisterPlainChartsAsync()
    {
        if (IsOurKernel)
            Register(typeof(GenericChart), chart => PlainChart.ToOutput((GenericChart)chart));
        else
            await ((IKernelExtension)new FormatterKernelExtension()).OnLoadAsync(Kernel.Root);
    }

    private static void Register(Type type, Func<object, CellOutput> convert)
    {
        // The kernel asks for one MIME type after another, and a chart is worth rendering only once for the three.
        ConditionalWeakTable<object, CellOutput> pending = [];
        Formatter.Register(type, (value, writer) => writer.Write(OutputHtml.Of(Convert(value))), MimeTypes[0]);
        Formatter.Register(type, (value, writer) => writer.Write(OutputText.Of(Convert(value))), MimeTypes[1]);
        Formatter.Register(type, (value, writer) => writer.Write(Convert(value).ToJson()), MimeTypes[2]);
        Formatter.SetPreferredMimeTypesFor(type, MimeTypes);

        CellOutput Convert(object value) => value is Plots.Plot or Simulation.Trace
            ? pending.GetValue(value, key => convert(key))
            : convert(value);
    }

    private sealed class KernelHost(RunSettings settings) : Host(settings)
    {
        public override object? CellRun => KernelInvocationContext.Current;

        public override Action<CellOutput> Show(CellOutput output) =>
            KernelInvocationContext.Current is { } context ? context.Display(output, MimeTypes).Update : base.Show(output);
    }
}
