using System.Runtime.InteropServices;
using Burstbook.Export;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Commands;

/// <summary>What the command does on machines unlike this one, as far as this one can play them.</summary>
public sealed class OtherMachineTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Fact]
    public async Task Without_fused_multiply_add_a_run_warns_once_and_gives_the_same_bits()
    {
        Assert.SkipUnless(RuntimeInformation.ProcessArchitecture == Architecture.X64, "Every Arm64 processor has it.");
        SweepNotebook.Write(workspace, "a.ipynb");
        workspace.Variables["DOTNET_EnableAVX2"] = "0";

        var ending = await workspace.RunAsync("run", "a.ipynb");

        Assert.Single(ending.Error.Split('\n'), line => line.Contains("no fused multiply-add", StringComparison.Ordinal));
        Assert.Empty(workspace.Load().Notebooks[0].Document.Cells[0].Printed("stderr"));
        SweepNotebook.AssertResult(workspace.Load(), chunksReused: 0);
    }

    [Fact]
    public async Task A_console_of_another_encoding_is_written_in_UTF8()
    {
        workspace.Variables["LC_ALL"] = "en_US.ISO-8859-1";

        var ending = await workspace.RunAsync("run", "σ.ipynb");

        Assert.StartsWith("burstbook: ", ending.Error, StringComparison.Ordinal);
        Assert.Contains("σ.ipynb", ending.Error);
    }

    [Fact]
    public void On_Windows_Edge_is_looked_for_among_the_32_bit_programs()
    {
        string edge = workspace.Write("ProgramFilesX86/Microsoft/Edge/Application/msedge.exe", "");

        Assert.Equal(edge, Chromium.WindowsPlaces(folder => workspace[$"{folder}"]).First(File.Exists));
    }

    public void Dispose() => workspace.Dispose();
}
