namespace Bursting.Numerics;

/// <summary>The draws of one seed, one after another. They are the same on every machine and runtime.</summary>
internal sealed class RandomStream(long seed)
{
    private const double OneIn2To53 = 1.0 / (1L << 53);

    private ulong draws;

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count) => (int)(NextBits() % (ulong)count);

    /// <summary>A number from 0 up to 1, without 1.</summary>
    public double Uniform() => (NextBits() >> 11) * OneIn2To53;

    private ulong NextBits() => RandomBits.At((ulong)seed, draws++);
}
