using Bursting.Simulation;

namespace Bursting.Data;

/// <summary>Reads voltage recordings.</summary>
public static class Recording
{
    private static readonly string[] TimeNames = ["time", "t"];

    /// <summary>
    /// Reads a table of time and one or more channels, sampled evenly or not. Each channel becomes a neuron of the trace,
    /// in order. Numbers keep the file's units, and a missing sample is NaN.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="time">The time's column, by heading or by number from 1. By default "time" or "t", or else the first.</param>
    /// <param name="channels">The columns to read, likewise. By default all others, except those that hold only words.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static Trace Read(string path, string? time = null, IReadOnlyList<string>? channels = null, TableFormat? format = null)
    {
        using var file = new TextFile(path);
        using var table = new TableReader(file, format, [.. TimeNames, "v", "vm", "voltage"]);
        Column clock = time is null ? table.Find(TimeNames) ?? table.DataColumns.First() : table.Get(time);
        Column[] columns = channels is null
            ? [.. table.DataColumns.Where(column => column != clock && !column.IsText)]
            : [.. channels.Select(table.Get)];
        if (columns.Length == 0)
            throw table.HeaderError($"there is no channel of numbers to read beside the time in {clock}.");
        if (columns.GroupBy(NameOf).FirstOrDefault(group => group.Count() > 1) is { } twins)
            throw table.HeaderError($"two channels are called {Cell.Quote(twins.Key)}. Rename one, or choose the channels.");

        List<double> times = [];
        List<double>[] values = [.. columns.Select(_ => new List<double>())];
        while (table.Next())
        {
            double t = table.Number(clock);
            if (double.IsNaN(t))
                throw file.Error(table.Line, $"the time in {clock} is missing.");
            if (times.Count > 0 && t <= times[^1])
                throw file.Error(table.Line, $"the time in {clock} must rise from row to row, but {t} follows {times[^1]}.");
            times.Add(t);
            for (int i = 0; i < columns.Length; i++)
                values[i].Add(table.Number(columns[i]));
        }

        return new Trace([.. times], columns.Select((c, i) => new Channel(NameOf(c), i, c.Unit, [.. values[i]])), clock.Unit);
    }

    private static string NameOf(Column column) => column.Name.Length > 0 ? column.Name : column.ToString();
}
