using System.Diagnostics;
using System.Globalization;

namespace Burstbook.Jupyter;

/// <summary>The Jupyter process that started this kernel. If it is killed, nobody else would stop the kernel.</summary>
internal static class ParentProcess
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    /// <summary>Watches it until disposed; null if it is not known. On Windows, Jupyter passes a handle and no id.</summary>
    public static IDisposable? OnExit(Action action)
    {
        string? given = Environment.GetEnvironmentVariable("JPY_PARENT_PID");
        if (OperatingSystem.IsWindows() || !int.TryParse(given, CultureInfo.InvariantCulture, out int id) || !IsAlive(id))
            return null;
        return new Timer(_ => Check(), null, Interval, Interval);

        void Check()
        {
            if (!IsAlive(id))
                action();
        }
    }

    private static bool IsAlive(int id)
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
