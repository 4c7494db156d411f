using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>A share of a sweep. Of its chunks c = 0, 1, …, shard i of n has those with c mod n = i − 1.</summary>
public sealed class Shard
{
    /// <summary>Shard <paramref name="number"/> of <paramref name="count"/>, counting from 1.</summary>
    /// <param name="number">From 1 to <paramref name="count"/>.</param>
    /// <param name="count">The number of shards. Any beyond the number of chunks have nothing to do.</param>
    /// <param name="sweep">The name given by <see cref="Sweeps.Sweep.Named"/>; by default the first sweep with one.</param>
    public Shard(int number, int count, string? sweep = null) =>
        (Count, Number, Sweep) = (Require.Within(count, 1, int.MaxValue), Require.Within(number, 1, count), sweep);

    /// <summary>Which shard this is, from 1.</summary>
    public int Number { get; }

    /// <summary>The number of shards.</summary>
    public int Count { get; }

    /// <summary>The name of the sweep; null for the first that has one.</summary>
    public string? Sweep { get; }

    /// <summary>Computes nothing, and finds out which of the <see cref="Count"/> shards are not yet done.</summary>
    internal bool OnlyLooks { get; init; }

    internal bool Picks(Sweep sweep) => sweep.GivenName is { } name && (Sweep ?? name) == name;

    internal int NumberOf(int chunk) => chunk % Count + 1;
}
