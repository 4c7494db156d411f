namespace Bursting.Numerics;

/// <summary>Counter-based random streams, by the SplitMix64 function of Steele, Lea and Flood (2014).</summary>
internal static class RandomBits
{
    /// <summary>Draw number <paramref name="index"/> of a stream. It also serves as the key of a stream of its own.</summary>
    public static ulong At(ulong key, ulong index) => Mix(Mix(key) + 0x9E3779B97F4A7C15 * (index + 1));

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
