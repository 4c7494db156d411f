namespace Bursting.Measures;

/// <summary>What a measure has made for each of many items, once for every group of them that was recorded together.</summary>
/// <param name="groups">Per group, the id of its population and the item that each member stands for.</param>
/// <param name="values">Per group, what was made.</param>
internal sealed class Repeated<T>((int Population, int[] Items)[] groups, T[] values)
{
    public T[] Values => values;

    /// <summary>A result for each item, in their order.</summary>
    public TResult[] Read<TResult>(Readings readings, Func<T, Readings, TResult> read)
    {
        var results = new TResult[groups.Sum(group => group.Items.Length)];
        foreach (var ((population, items), value) in groups.Zip(values))
        {
            for (int member = 0; member < items.Length; member++)
                results[items[member]] = read(value, readings.Of(population, member));
        }

        return results;
    }
}
