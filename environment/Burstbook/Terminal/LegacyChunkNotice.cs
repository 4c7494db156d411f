using Bursting.Hosting;

namespace Burstbook.Terminal;

/// <summary>Tells of the sweeps that version 0.1.0 saved, which would otherwise be computed again unnoticed.</summary>
internal static class LegacyChunkNotice
{
    /// <summary>Before the run, while there is time to stop it.</summary>
    public static void Before(string checkpoints, bool adopt, TextWriter writer)
    {
        foreach (var old in SavedSweep.NotAdoptedIn(checkpoints))
        {
            writer.WriteLine($"Found {old.Chunks} chunks that version 0.1.0 saved in {Paths.ForDisplay(old.Folder)}");
            if (old.Name is "")
                writer.WriteLine("  They are kept, but their sweep had no name, so they cannot be adopted.");
            else if (!adopt)
                writer.WriteLine("  They are kept, but not used. With --adopt they are checked and taken over.");
        }
    }

    /// <summary>After a run that was to adopt them.</summary>
    public static void After(string checkpoints, TextWriter writer)
    {
        foreach (var old in SavedSweep.NotAdoptedIn(checkpoints).Where(old => old.Name is not ""))
        {
            writer.WriteLine($"Not adopted: {Paths.ForDisplay(old.Folder)}");
            writer.WriteLine($"  No sweep named {old.Name} both lacked these chunks and agreed with them. They are kept.");
        }
    }
}
