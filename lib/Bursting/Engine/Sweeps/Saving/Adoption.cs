using System.Runtime.InteropServices;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>
/// Finds out whether old chunks belong to a plan, by computing the first, middle and last trial of each again. One differing bit
/// shows that the folder is some other sweep's, and then none of it is trusted.
/// </summary>
internal sealed class Adoption(SweepPlan plan, LegacySweep old)
{
    /// <summary>Their samples nearly fill the widest code.</summary>
    private const int ChunksAtOnce = 10;

    /// <summary>Whether all of the chunks agree. A damaged one has no say.</summary>
    public bool Agrees(int[] chunks)
    {
        var options = plan.Options;
        string title = $"{plan.Sweep.Name}: checking old chunks";
        Lock gate = new();
        int done = 0;

        ParallelOptions threads = new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = options.Cancellation };
        var checking = Parallel.ForEach(chunks.Chunk(ChunksAtOnce), threads, (group, loop) =>
        {
            if (!SamplesAgree(group))
                loop.Stop();
            lock (gate)
            {
                done += group.Length;
                if (done < chunks.Length)
                    options.Progress?.Report(new(title, (double)done / chunks.Length));
            }
        });
        options.Progress?.Report(new(title, 1));
        return checking.IsCompleted;
    }

    private static bool SameBits(Readings saved, Readings fresh) =>
        saved.Diverged == fresh.Diverged
        && SameBits(saved.Values, fresh.Values)
        && saved.Logs.Length == fresh.Logs.Length
        && saved.Logs.Zip(fresh.Logs, SameBits).All(same => same);

    private static bool SameBits(double[] saved, double[] fresh) =>
        MemoryMarshal.AsBytes(saved.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(fresh.AsSpan()));

    private bool SamplesAgree(int[] chunks)
    {
        List<Trial> sample = [];
        List<Readings> expected = [];
        foreach (int chunk in chunks)
        {
            if (old.Read(chunk) is not { } saved)
                continue;
            Trial[] trials = chunk < plan.Chunks ? plan.TrialsOf(chunk) : [];
            if (trials.Length != saved.Length)
                return false;

            int[] places = [0, trials.Length / 2, trials.Length - 1];
            sample.AddRange(places.Select(place => trials[place]));
            expected.AddRange(places.Select(place => saved[place]));
        }

        var fresh = plan.Runner.Run([.. sample], _ => plan.Options.Cancellation.ThrowIfCancellationRequested());
        return expected.Zip(fresh, SameBits).All(same => same);
    }
}
