using Bursting.Simulation;

namespace Bursting.Data;

/// <summary>Reads voltage recordings.</summary>
public static class Recording
{
    private static readonly string[] UsualNames = [.. UsualHeadings.Time, .. UsualHeadings.Voltage];

    /// <summary>
    /// Reads a table of time and one or more channels, sampled evenly or not: plain text, or what R, pandas, Axon (ATF),
    /// LabChart, NEURON or a NEST multimeter write. Each channel becomes a neuron of the trace, in order; from NEST, each sender
    /// does. Numbers keep the file's units, a missing sample is NaN, and a row that was saved twice is one sample.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="time">The time's column, by heading or by number from 1. By default "time" or "t", or else the first.</param>
    /// <param name="channels">The columns to read, likewise. By default all others, except those that hold only words.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static Trace Read(string path, string? time = null, IReadOnlyList<string>? channels = null, TableFormat? format = null)
    {
        format ??= new();
        using var file = new TextFile(path, format);
        var preview = FilePreview.Of(file, format);
        NetworkFile.RefuseIn(preview);
        using var table = new TableReader(preview, TableLayout.Of(preview, UsualNames));
        NestRecorder.RefuseSteps(table);

        if (format.SamplingInterval is { } interval)
        {
            RefuseDoubtfulInterval(table, preview, time);
            return ReadEvenly(table, Channels(table, format, channels, clock: null, sender: null), interval, unit: "");
        }
        if (time is null && table.Layout.Interval is var (step, unit))
            return ReadEvenly(table, Channels(table, format, channels, clock: null, sender: null), step, unit);
        if (time is null && EdgeTable.HasItsHeadings(table.Columns))
            throw table.HeaderError($"it lists the edges of a network, which EdgeList.Read reads.");

        FileColumn clock = time is null ? RecordingColumns.FindTime(table, format) : table.Get(time);
        FileColumn? sender = table.Find(UsualHeadings.NestSender);
        FileColumn[] columns = Channels(table, format, channels, clock, sender);
        if (sender is not null)
            return NestRecorder.ReadMultimeter(table, sender, clock, columns);

        RecordedSamples samples = new(columns);
        while (table.Next())
            samples.Add(table.Row, clock);
        if (time is null)
            RecordingColumns.RefuseRowNumbersAsTime(table, format, clock);
        return ToTrace(samples, columns, clock.Unit);
    }

    private static FileColumn[] Channels(
        TableReader table, TableFormat format, IReadOnlyList<string>? named, FileColumn? clock, FileColumn? sender)
    {
        FileColumn[] columns = named?.Select(table.Get).ToArray() ?? RecordingColumns.FindChannels(table, format, clock, sender);
        if (columns is [] && sender is not null)
            throw table.HeaderError($"it holds spike times and no voltage. SpikeTimes.Read reads it.");
        if (columns is [])
            throw table.HeaderError($"there is no channel of numbers to read among {string.Join(", ", table.Columns)}.");

        FileColumn[] distinct = [.. columns.Select(column => column with { Name = NameOf(column, columns) })];
        if (distinct.GroupBy(column => column.Name).FirstOrDefault(group => group.Count() > 1) is { } twins)
            throw table.HeaderError($"two channels are called {FileCell.Quote(twins.Key)}. Rename one, or choose the channels.");
        foreach (var column in columns)
            table.Row.File.RequireLegible(column.Heading, table.Layout.HeaderLine ?? 1);
        return distinct;
    }

    // Channels that differ only in their units keep those in their names.
    private static string NameOf(FileColumn column, FileColumn[] all)
    {
        if (column.Name.Length == 0)
            return column.ToString();
        return all.Count(other => other.Name == column.Name) > 1 ? column.Heading : column.Name;
    }

    private static void RefuseDoubtfulInterval(TableReader table, FilePreview preview, string? time)
    {
        if (time is not null || table.Find(UsualHeadings.Time) is not null || table.Layout.Interval is not null)
            throw table.HeaderError($"SamplingInterval is for a table without times, and this one has them. Leave it out.");
        if (!table.HasHeader && preview.CouldBeOneColumn)
            throw table.HeaderError($"its commas could mark decimals or part two columns. Set Separator = ';' or ','.");
        if (table.Columns.Count == 1 && table.HasHeader && preview.IsEmpty(table.Layout.FirstLine - 1))
            throw preview.File.Error(table.Layout.FirstLine, $"{RecordedSamples.EmptyRowAbove}");
    }

    private static Trace ReadEvenly(TableReader table, FileColumn[] columns, double interval, string unit)
    {
        RecordedSamples samples = new(columns);
        while (table.Next())
            samples.AddAfter(table.Row, interval);
        return ToTrace(samples, columns, unit);
    }

    private static Trace ToTrace(RecordedSamples samples, FileColumn[] columns, string timeUnit) => new(
        [.. samples.Times], columns.Select((column, i) => new Channel(column.Name, i, column.Unit, samples.Values(i))), timeUnit);
}
