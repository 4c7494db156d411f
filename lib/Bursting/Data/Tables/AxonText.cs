using System.Text.RegularExpressions;

namespace Bursting.Data;

/// <summary>
/// Axon's text file (ATF): a line "ATF", two counts, records of the form "Key=value", and then a table with a column for each
/// signal of each sweep.
/// </summary>
internal static partial class AxonText
{
    /// <summary>The table's layout; null if the file is of another kind.</summary>
    public static TableLayout? Layout(FilePreview preview)
    {
        var top = preview.Rows.SkipWhile(row => !Opening().IsMatch(row.Text)).ToList();
        if (top is not [var mark, var counts, ..] || !FileCell.StartsLikeNumber(counts[0]))
            return null;

        // Files that scripts write often miscount their records, so the counts are not used.
        var above = top.Skip(2).TakeWhile(row => !FileCell.StartsLikeNumber(row[0])).ToList();
        if (above is not [.., var header] || header[0].Contains('=') || top.Count == 2 + above.Count)
            throw preview.File.Error(mark.Line, $"this Axon text file has no row of headings with data below it.");

        FileColumn[] columns = [.. header.Cells[..header.Width].Select((heading, i) => FileColumn.Of(i, heading))];
        var signals = above.Find(row => row[0] == "Signals=");
        bool namesRepeat = columns.DistinctBy(column => column.Name).Count() < columns.Length;
        if (namesRepeat && signals?.Width == columns.Length)
        {
            for (int i = 1; i < columns.Length; i++)
                columns[i] = FileColumn.Of(i, $"{signals[i]} {header[i]}");
        }
        return new(header.Line + 1, header.Line, columns);
    }

    [GeneratedRegex("""^[\s"]*ATF[\s,;"]+1[.,]0""")]
    private static partial Regex Opening();
}
