using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Burstbook.Execution;

/// <summary>
/// Ends a worker together with all that its cells started. Walking the process tree misses orphans, and signalling the process
/// group misses daemons, so both are done.
/// </summary>
internal static partial class ProcessFamily
{
    private const int KillSignal = 9, SetChildSubreaper = 36;

    /// <summary>Makes this process the leader of a new group and, on Linux, the parent of its orphaned descendants.</summary>
    public static void BecomeLeader()
    {
        if (!OperatingSystem.IsWindows())
            _ = NewSession();
        if (OperatingSystem.IsLinux())
        {
            _ = Control(SetChildSubreaper, 1, 0, 0, 0);
            AppDomain.CurrentDomain.ProcessExit += (_, _) => KillOwnChildren();
        }
    }

    /// <summary>Kills a process that called <see cref="BecomeLeader"/>, or what it left behind.</summary>
    public static void Kill(Process leader)
    {
        KillTree(leader.Id, leader);
        if (!OperatingSystem.IsWindows())
            _ = Signal(-leader.Id, KillSignal);
    }

    /// <summary>Kills this process, which called <see cref="BecomeLeader"/>, and its family.</summary>
    public static void KillOwn()
    {
        if (OperatingSystem.IsLinux())
            KillOwnChildren();
        if (!OperatingSystem.IsWindows())
            _ = Signal(-Environment.ProcessId, KillSignal);
        Process.GetCurrentProcess().Kill();
    }

    private static void KillOwnChildren()
    {
        foreach (string folder in Directory.GetDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out int id) && IsOwnChild(folder))
                KillTree(id);
        }
    }

    private static bool IsOwnChild(string procFolder)
    {
        try
        {
            return File.ReadLines(Path.Combine(procFolder, "status")).Contains($"PPid:\t{Environment.ProcessId}");
        }
        catch (Exception gone) when (gone is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void KillTree(int id, Process? known = null)
    {
        try
        {
            (known ?? Process.GetProcessById(id)).Kill(entireProcessTree: true);
        }
        catch (Exception gone)
            when (gone is ArgumentException or InvalidOperationException or Win32Exception or AggregateException)
        {
            // It ended by itself in the meantime.
        }
    }

    [LibraryImport("libc", EntryPoint = "setsid")]
    private static partial int NewSession();

    [LibraryImport("libc", EntryPoint = "prctl")]
    private static partial int Control(int option, nuint second, nuint third, nuint fourth, nuint fifth);

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);
}
