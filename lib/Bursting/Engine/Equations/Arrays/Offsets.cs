namespace Bursting.Equations;

/// <summary>Lays things of known lengths end to end.</summary>
internal static class Offsets
{
    /// <summary>Where each begins, and after those, where the last ends.</summary>
    public static int[] Of(IEnumerable<int> lengths)
    {
        int[] offsets = [0, .. lengths];
        for (int index = 1; index < offsets.Length; index++)
            offsets[index] = checked(offsets[index] + offsets[index - 1]);
        return offsets;
    }
}
