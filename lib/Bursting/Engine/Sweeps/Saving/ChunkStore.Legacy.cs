namespace Bursting.Sweeps;

internal sealed partial class ChunkStore
{
    /// <summary>Whether chunks that version 0.1.0 cut lie under a sweep's name, as it saved them or adopted.</summary>
    public static bool HasLegacyChunks(Sweep sweep)
    {
        if (sweep.Options.Checkpoints?.Folder is not { } all || !Directory.Exists(all) || SafeNameOf(sweep) is not { } name)
            return false;
        return Directory.GetDirectories(all, $"{name}.*")
            .Any(folder => LegacySweep.IsOne(folder) || Directory.GetFiles(folder, $"{LegacySweep.AdoptedMark}*").Length > 0);
    }

    /// <summary>Looks at what version 0.1.0 saved under this sweep's name, if chunks are to be read and computed.</summary>
    private void ConsiderLegacySweeps()
    {
        if (!checkpoints.AreRead || SafeName is null || Shard is { OnlyLooks: true })
            return;
        foreach (var old in LegacySweep.In(checkpoints.Folder, $"{SafeName}.*"))
            Consider(old);
    }

    /// <summary>Copies the old chunks that this run lacks, or says why it does not.</summary>
    private void Consider(LegacySweep old)
    {
        int[] wanted = [.. old.Chunks.Where(IsOwn).Where(chunk => !File.Exists(PathOf(chunk)))];
        if (wanted is [])
            return;

        string found = $"Warning: the chunks in {old.Folder} were saved by version 0.1.0, and are kept but not used";
        if (!checkpoints.Adopt)
            plan.Options.Warn($"{found}. --resume --adopt, or Checkpoints.Adopt, checks them and takes them over.");
        else if (!new Adoption(plan, old).Agrees(wanted))
            plan.Options.Warn($"{found}: their trials are not those of the sweep \"{plan.Sweep.Name}\" as it is now.");
        else
            Copy(old, wanted);

        bool IsOwn(int chunk) => Shard is null || Shard.NumberOf(chunk) == Shard.Number;
    }

    private void Copy(LegacySweep old, int[] chunks)
    {
        int copied = 0;
        foreach (int chunk in chunks)
        {
            if (old.Read(chunk) is not { } readings)
                continue;
            Save(chunk, readings);
            copied++;
        }

        if (copied > 0)
            Mark(old.MarkIn(Folder));
        if (copied < chunks.Length)
            plan.Options.Warn($"Warning: {chunks.Length - copied} of the chunks in {old.Folder} are damaged, and are not used.");
    }
}
