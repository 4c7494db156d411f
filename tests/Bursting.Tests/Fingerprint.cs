using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Bursting.Tests;

/// <summary>A short text that changes with any bit of any of some numbers.</summary>
internal static class Fingerprint
{
    public static string Of(IEnumerable<double> numbers)
    {
        // Processors disagree about the sign of a NaN.
        double[] canonical = [.. numbers.Select(number => double.IsNaN(number) ? double.NaN : number)];
        return Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(canonical.AsSpan())), 0, 8);
    }
}
