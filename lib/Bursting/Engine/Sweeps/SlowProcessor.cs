using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Bursting.Sweeps;

/// <summary>
/// Results are the same on every processor because a b + c is always rounded once. One without an instruction for that has to
/// work it out in software, at every step.
/// </summary>
internal static class SlowProcessor
{
    private static int warned;

    /// <summary>On such a processor, the first call in a process warns.</summary>
    public static void WarnOnce(Action<string> warn)
    {
        if (Fma.IsSupported || AdvSimd.IsSupported || Interlocked.Exchange(ref warned, 1) == 1)
            return;
        warn("Warning: this processor offers no fused multiply-add (FMA). Results are the same, but simulations can take over "
            + "100 times as long. In a virtual machine, let the guest use the host's AVX2 and FMA.");
    }
}
