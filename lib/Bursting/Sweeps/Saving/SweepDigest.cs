using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Bursting.Sweeps;

/// <summary>
/// A SHA-256 digest of all that decides a plan's readings. Models and measures enter as the operations that they were traced to,
/// so the digest sees a change in a notebook's own model, and none in a comment, a plot or the number of threads.
/// </summary>
internal static class SweepDigest
{
    public static byte[] Of(SweepPlan plan)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Add<Guid>([typeof(SweepDigest).Module.ModuleVersionId]);
        Add<int>([plan.Points.Length, plan.Sweep.TrialCount, plan.Sweep.FirstTrial, plan.Chunks]);

        Shape? shape = null;
        foreach (var point in plan.Points)
        {
            Add<ulong>([(ulong)point.Shape.Index, point.Stream]);
            if (shape != point.Shape)
            {
                shape = point.Shape;
                Add<byte>(shape.Blueprint.Bytes);
                Add<double>(shape.Constants([]));
            }
            Add<int>(point.Lags);
            Add<int>([.. point.Changes.Select(change => change.Index)]);
            Add<double>([.. point.Changes.Select(change => change.Value)]);
        }
        return hash.GetHashAndReset();

        void Add<T>(ReadOnlySpan<T> values) where T : unmanaged
        {
            hash.AppendData(MemoryMarshal.AsBytes<int>([values.Length]));
            hash.AppendData(MemoryMarshal.AsBytes(values));
        }
    }
}
