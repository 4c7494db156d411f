namespace Bursting.Data;

/// <summary>
/// LabChart's text export: lines such as "Interval=" and "ChannelTitle=", and then the samples, with or without their times.
/// </summary>
internal static class LabChart
{
    /// <summary>The tab in the header of such a file whose data is a single column; null for any other file.</summary>
    public static char? Separator(IReadOnlyList<string> rows)
    {
        bool hasInterval = rows.Any(row => row.StartsWith("Interval=\t", StringComparison.Ordinal));
        return hasInterval && FileCell.IsNumber(rows[^1].Trim()) ? '\t' : null;
    }

    /// <summary>The table's layout; null if the file is of another kind.</summary>
    public static TableLayout? Layout(FilePreview preview)
    {
        var records = preview.Rows.SkipWhile(row => row[0] != "Interval=").TakeWhile(row => row[0].EndsWith('=')).ToList();
        if (Record("ChannelTitle=") is not { } titles)
            return null;

        var first = preview.Rows.FirstOrDefault(row => row.Line > records[^1].Line)
            ?? throw preview.File.Error(records[^1].Line, $"there are no rows of data below the header.");
        int channels = titles.Width - 1;
        int cells = first.Cells[..first.Width].TakeWhile(cell => !cell.StartsWith('#')).Count();
        if (cells != channels && cells != channels + 1)
        {
            throw preview.File.Error(
                first.Line, $"it has {cells} cells for {channels} channels. Export it with times in seconds, and without dates.");
        }

        var (interval, timeUnit) = Quantity(records[0][1]);
        if (!(interval > 0))
            throw preview.File.Error(records[0].Line, $"the interval must be a number above 0, and its unit.");

        bool hasTimes = cells > channels;
        List<FileColumn> columns = hasTimes ? [new(0, "time", "time", timeUnit)] : [];
        for (int i = 1; i <= channels; i++)
            columns.Add(new(columns.Count, titles[i], titles[i], UnitOf(i)));
        return new(first.Line, titles.Line, columns) { Interval = hasTimes ? null : (interval, timeUnit) };

        PreviewRow? Record(string key) => records.Find(row => row[0] == key);

        string UnitOf(int channel)
        {
            string named = Record("UnitName=")?[channel] ?? "";
            string range = Record("Range=")?[channel] ?? "";
            return named is "" or "*" ? Quantity(range).Unit : named;
        }
    }

    /// <summary>Takes "500.0 mV" apart. The value is 0 if there is none.</summary>
    private static (double Value, string Unit) Quantity(string text)
    {
        string[] parts = text.Split(' ', 2, StringSplitOptions.TrimEntries);
        if (parts is [var number, var unit] && FileCell.TryParse(number, out double value))
            return (value, unit);
        return (0, "");
    }
}
