using System.Diagnostics;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Directives;
using Microsoft.DotNet.Interactive.Documents;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace Burstbook.Kernel.Setup;

/// <summary>What C# notebooks expect of the kernel, but only its Jupyter tool has and its packages lack.</summary>
internal static class HostFeatures
{
    /// <summary><c>#r "nuget:"</c>, which also loads the formatters and magic commands that a package brings.</summary>
    public static void UsePackages(this CSharpKernel csharp, CodeOrigins origins)
    {
        HashSet<string> loaded = [];
        csharp.UseNugetDirective(async (_, packages) =>
        {
            csharp.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
            foreach (string root in packages.Select(package => package.PackageRoot).OfType<string>().Where(loaded.Add))
                await LoadExtensionsAsync(csharp.ParentKernel, Path.Combine(root, "interactive-extensions", "dotnet"), origins);
        });
    }

    /// <summary><c>#!import</c>. The kernel's own lets the cell succeed when the imported code fails.</summary>
    public static void UseImport(this CompositeKernel kernel, CodeOrigins origins) => kernel.AddDirective<ImportDocument>(
        new("#!import") { Parameters = { new("--file") { AllowImplicitName = true, Required = true } } },
        (command, context) => ImportAsync(kernel, command.FilePath, context, origins));

    /// <summary><c>#!time</c>.</summary>
    public static void UseTime(this CompositeKernel kernel) => kernel.AddDirective(
        new KernelActionDirective("#!time"),
        (_, context) =>
        {
            var clock = Stopwatch.StartNew();
            context.OnComplete(_ => Console.WriteLine($"Wall time: {clock.ElapsedMilliseconds} ms"));
            return Task.CompletedTask;
        });

    private static Task ImportAsync(CompositeKernel kernel, string path, KernelInvocationContext context, CodeOrigins origins) =>
        origins.WithinImportAsync(path, () => SubmitFileAsync(kernel, path, context));

    private static async Task SubmitFileAsync(CompositeKernel kernel, string path, KernelInvocationContext context)
    {
        var document = await InteractiveDocument.LoadAsync(new(path));
        foreach (var part in document.Elements)
        {
            var result = await kernel.SendAsync(new SubmitCode(part.Contents, part.KernelName));
            if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
            {
                context.Fail(context.Command, failure.Exception, $"in {path}: {failure.Message}");
                return;
            }
        }
    }

    private static async Task LoadExtensionsAsync(CompositeKernel kernel, string folder, CodeOrigins origins)
    {
        if (!Directory.Exists(folder))
            return;

        var types = Directory.GetFiles(folder, "*.dll").SelectMany(file => Load(file).ExportedTypes);
        foreach (var type in types.Where(type => type.IsAssignableTo(typeof(IKernelExtension)) && !type.IsAbstract))
            await ((IKernelExtension)Activator.CreateInstance(type)!).OnLoadAsync(kernel);
        string script = Path.Combine(folder, "extension.dib");
        if (File.Exists(script))
            await ImportAsync(kernel, script, KernelInvocationContext.Current, origins);
    }

    /// <summary>The command's own copy of an assembly is the only one that can load.</summary>
    private static System.Reflection.Assembly Load(string file)
    {
        string own = Path.Combine(AppContext.BaseDirectory, Path.GetFileName(file));
        return AssemblyLoadContext.Default.LoadFromAssemblyPath(File.Exists(own) ? own : file);
    }

    /// <summary><c>#!markdown</c>.</summary>
    public sealed class MarkdownKernel() : Microsoft.DotNet.Interactive.Kernel("markdown"), IKernelCommandHandler<SubmitCode>
    {
        public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
        {
            context.DisplayAs(command.Code, "text/markdown");
            return Task.CompletedTask;
        }
    }
}
