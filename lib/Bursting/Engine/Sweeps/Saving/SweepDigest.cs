using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Bursting.Compilation;

namespace Bursting.Sweeps;

/// <summary>
/// A SHA-256 digest of all that decides a plan's readings. Models and measures enter as the operations that they were traced to,
/// so the digest sees a change in a notebook's own model, and none in a comment, a plot, the threads or the library's build.
/// </summary>
internal sealed class SweepDigest
{
    /// <summary>
    /// Stands for what decides a reading and is not recorded with the equations: the meaning of each operation, the random
    /// streams, and the way a trial is run and read. ExactBitsTests holds its bits. Raising it retires every saved chunk.
    /// </summary>
    public const int NumericsVersion = 1;

    private readonly IncrementalHash hash;

    private SweepDigest(IncrementalHash hash) => this.hash = hash;

    public static byte[] Of(SweepPlan plan)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        new SweepDigest(hash).Add(plan);
        return hash.GetHashAndReset();
    }

    private void Add(SweepPlan plan)
    {
        int chunkSize = plan.TrialsOf(0).Length;
        Add<int>([NumericsVersion, plan.Points.Length, plan.Sweep.TrialCount, plan.Sweep.FirstTrial, chunkSize]);

        PointFamily? family = null;
        foreach (var point in plan.Points)
        {
            Add<ulong>([(ulong)point.Family.Index, point.Stream]);
            if (family != point.Family)
            {
                family = point.Family;
                Add(family.Form);
                Add<double>(family.Constants([]));
            }
            Add<int>(point.Lags);
            Add<int>([.. point.Changes.Select(change => change.Index)]);
            Add<double>([.. point.Changes.Select(change => change.Value)]);
        }
    }

    private void Add(StepForm form)
    {
        Add<long>([form.TransientSteps, form.Steps]);
        AddNames(form.Instructions.Select(instruction => instruction.Op));
        Add<int>([.. form.Instructions.SelectMany(instruction => (int[])[instruction.A, instruction.B, instruction.C])]);
        Add(form.Registers);
        Add(form.Lines);
        Add<int>(form.Logs);
        foreach (var table in form.Tables)
            Add<byte>(table.Digest);
        if (form.Arrays is { } arrays)
            Add<byte>(arrays.Digest);
    }

    private void Add(RegisterSources[] sources)
    {
        AddNames(sources.Select(source => source.Role));
        Add<int>([.. sources.SelectMany(source => (int[])[source.Initial, source.Next])]);
    }

    /// <summary>By name, because a new member of an enumeration changes the numbers of others.</summary>
    private void AddNames<T>(IEnumerable<T> members) where T : struct, Enum =>
        Add<byte>(Encoding.UTF8.GetBytes(string.Join(' ', members)));

    private void Add<T>(ReadOnlySpan<T> values) where T : unmanaged
    {
        hash.AppendData(MemoryMarshal.AsBytes<int>([values.Length]));
        hash.AppendData(MemoryMarshal.AsBytes(values));
    }
}
