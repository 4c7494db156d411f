using System.Runtime.CompilerServices;
using Bursting.Sweeps;

namespace Bursting.Tests;

internal static class TestProcess
{
    /// <summary>Takes the one warning about a slow processor, which would otherwise go to whichever test ran first.</summary>
    [ModuleInitializer]
    public static void Start() => SlowProcessor.WarnOnce(Console.Error.WriteLine);
}
