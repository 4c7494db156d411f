namespace Bursting.Data;

/// <summary>One neuron's name and rising spike times.</summary>
internal sealed record NamedTrain(string Name, List<double> Times)
{
    /// <summary>Adds the time in a cell of the current row, which must come after all the earlier ones.</summary>
    /// <param name="row">The row.</param>
    /// <param name="column">Where the time stands.</param>
    /// <param name="advice">What to do if it does not.</param>
    public void ReadNext(RowReader row, FileColumn column, string advice)
    {
        double time = row.Required(column, "spike time");
        if (Times.Count > 0 && time <= Times[^1])
            throw row.Error($"a train's times must rise, but {time} follows {Times[^1]}. {advice}");
        Times.Add(time);
    }
}
