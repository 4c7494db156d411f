namespace Bursting.Data;

/// <summary>Gathers the rows of a recording, and sees to it that their times rise.</summary>
internal sealed class RecordedSamples(IReadOnlyList<FileColumn> columns)
{
    public const string EmptyRowAbove =
        "the empty row above could be a missing sample, which takes time. Write NA there, or remove it.";

    private readonly List<double>[] values = [.. columns.Select(_ => new List<double>())];

    public List<double> Times { get; } = [];

    /// <summary>Adds a row that has its time in a column. A row that was saved twice is one sample.</summary>
    public void Add(RowReader row, FileColumn clock)
    {
        double time = row.Required(clock, "time");
        if (Times.Count == 0 || time > Times[^1])
        {
            Add(row, time);
            return;
        }
        if (time == Times[^1] && RepeatsLast(row))
            return;

        const string Advice = "Name the time's column with time:, set SamplingInterval if there is none, "
            + "or choose the rows of one cell or sweep with Where. SpikeTimes.Read reads spike times.";
        throw row.Error($"the time in {clock} must rise from row to row, but {time} follows {Times[^1]}. {Advice}");
    }

    /// <summary>Adds a row that comes a fixed interval after the last.</summary>
    public void AddAfter(RowReader row, double interval)
    {
        if (Times.Count > 0 && row.EmptyRowsAbove > 0)
            throw row.Error($"{EmptyRowAbove}");

        // 3 / 10 is the double nearest to 0.3, and 3 × 0.1 is not.
        double rate = 1 / interval;
        Add(row, double.IsInteger(rate) ? Times.Count / rate : Times.Count * interval);
    }

    public double[] Values(int column) => [.. values[column]];

    /// <summary>A column's values at these times, which rise and include all of ours; NaN at the others.</summary>
    public double[] At(double[] times, int column)
    {
        double[] result = new double[times.Length];
        Array.Fill(result, double.NaN);
        for (int i = 0; i < Times.Count; i++)
            result[Array.BinarySearch(times, Times[i])] = values[column][i];
        return result;
    }

    private bool RepeatsLast(RowReader row) =>
        columns.Index().All(column => row.Number(column.Item).Equals(values[column.Index][^1]));

    private void Add(RowReader row, double time)
    {
        Times.Add(time);
        for (int i = 0; i < values.Length; i++)
            values[i].Add(row.Number(columns[i]));
    }
}
