using Bursting.Numerics;

namespace Bursting.Spikes;

public sealed partial class SpikeTrain
{
    /// <summary>
    /// Whether the spikes of two trains pair off one to one, in order, with |t(i) − t′(i + k)| ≤ <paramref name="maxLag"/>
    /// for one shift k. Either train may lead, and the lead may change.
    /// </summary>
    /// <remarks>
    /// Only the time that both trains observed is judged. A spike within the lag of its edge needs no partner, since the
    /// partner may lie outside. It takes at least two pairs, so silent trains are not locked.
    /// </remarks>
    /// <param name="other">A train whose window overlaps this one's.</param>
    /// <param name="maxLag">How far apart partners may be, in the trains' unit of time; keep it well below the window.</param>
    public bool IsLockedTo(SpikeTrain other, double maxLag)
    {
        ArgumentNullException.ThrowIfNull(other);
        Require.NotNegative(maxLag);
        SpikeTrain mine = Window(other.Start, other.End), theirs = other.Window(Start, End);
        return mine.PairsOffWith(theirs, maxLag) || theirs.PairsOffWith(mine, maxLag);
    }

    // Tries each number of this train's first spikes as those whose partners came before the window.
    private bool PairsOffWith(SpikeTrain other, double maxLag)
    {
        for (int shift = 0; shift < Count; shift++)
        {
            if (PairsOffFrom(shift, other, maxLag))
                return true;
            bool needsPartner = !IsShorter(times[shift] - Start, maxLag);
            if (needsPartner)
                break;
        }

        return false;
    }

    private bool PairsOffFrom(int first, SpikeTrain other, double maxLag)
    {
        int pairs = Math.Min(Count - first, other.Count);
        for (int pair = 0; pair < pairs; pair++)
        {
            if (IsLonger(Math.Abs(times[first + pair] - other.times[pair]), maxLag))
                return false;
        }

        return pairs >= 2 && IsAtTheEnd(first + pairs, maxLag) && other.IsAtTheEnd(pairs, maxLag);
    }

    private bool IsAtTheEnd(int spike, double maxLag) => spike == Count || IsShorter(End - times[spike], maxLag);
}
