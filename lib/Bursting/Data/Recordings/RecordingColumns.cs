namespace Bursting.Data;

/// <summary>Decides which columns of a table are a recording's time and channels, and asks where it does not show.</summary>
internal static class RecordingColumns
{
    private const string NoTime = "Name the time's column with time:, or set SamplingInterval if there is none.";

    public static FileColumn FindTime(TableReader table, TableFormat format)
    {
        if ((table.Find("time", "t") ?? table.Find(UsualHeadings.Time)) is { } named)
            return named;

        table.RequireTwoColumns(" For voltages alone, set SamplingInterval.");
        FileColumn first = table.Columns[0];
        if (table.DataColumns(needed: 2)[0] != first)
            return BesideRowNames(table, format);
        if (UsualHeadings.Voltage.Any(first.IsCalled) || first.Unit is [.., 'V' or 'A'])
            throw table.HeaderError($"there is no column called time, and the first, {first}, is a channel. {NoTime}");

        if (CouldRunAcross(table.Columns))
            throw table.HeaderError($"the time could run along the first row. Write a sample on each line, or give time: \"1\".");
        return first;
    }

    /// <summary>Refuses a first column as the time, if it counts the rows and the next could be the time.</summary>
    public static void RefuseRowNumbersAsTime(TableReader table, TableFormat format, FileColumn clock)
    {
        if (format.RowNames is not null || clock.Index > 0 || UsualHeadings.Time.Any(clock.IsCalled) || clock.HasTimeUnit)
            return;

        bool nextCouldBeTime = table.Columns is [_, { LooksLikeTime: true, IsEvenlySpaced: true }, _, ..];
        if (nextCouldBeTime && clock.Sample.Count > 2 && clock.CountsRows)
            throw table.HeaderError($"{clock} could be the time, or only number the rows. Set RowNames = true or false.");
    }

    /// <summary>All columns of numbers, but for the time, the sender and the rows' own numbers.</summary>
    public static FileColumn[] FindChannels(TableReader table, TableFormat format, FileColumn? clock, FileColumn? sender)
    {
        FileColumn?[] others = [clock, sender, table.FilterColumn];
        List<FileColumn> columns = [.. table.DataColumns(needed: 1).Where(column => !column.IsText && !others.Contains(column))];

        // Before the time, a column without a heading is a frame's index, as is one that counts the rows.
        if (columns is [{ Index: 0 } first, _, ..] && clock is not null && format.RowNames is null)
        {
            bool isUnnamed = table.HasHeader && first.Heading.Length == 0;
            bool isCounter = first.Sample.Count > 2 && first.CountsRows && !UsualHeadings.Voltage.Any(first.IsCalled);
            if (isUnnamed || isCounter)
                columns.RemoveAt(0);
        }

        if (columns is [var voltage, ..] && UsualHeadings.Sender.Any(voltage.IsCalled) && voltage.HoldsLabels)
        {
            throw table.HeaderError(
                $"{voltage} could be a voltage, or say whose row it is. Name the channels:. SpikeTimes.Read reads spike times.");
        }
        return [.. columns];
    }

    // A table that is far wider than long, with an evenly rising first row, probably has a channel on each line.
    private static bool CouldRunAcross(IReadOnlyList<FileColumn> columns)
    {
        if (columns.Count <= 2 * Math.Max(2, columns[0].Sample.Count))
            return false;
        var topRow = FileColumn.At(0) with { Sample = [.. columns.Select(column => column.Sample.ElementAtOrDefault(0) ?? "")] };
        return topRow.LooksLikeTime && topRow.IsEvenlySpaced;
    }

    // A frame's index is the time if it has decimals, and otherwise only if the next column cannot be.
    private static FileColumn BesideRowNames(TableReader table, TableFormat format)
    {
        FileColumn index = table.Columns[0], next = table.Columns[1];
        if (format.RowNames is true || !index.IsNumeric)
            return next;
        if (index.HasFractions)
            return index;
        if (table.Columns.Count > 2 && (next.LooksLikeTime || next.HasTimeUnit))
            return next;
        if (index.CountsRows)
            throw table.HeaderError($"{index} only numbers the rows, and no other is clearly the time. {NoTime}");
        return index;
    }
}
