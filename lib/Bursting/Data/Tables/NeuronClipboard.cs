using System.Globalization;

namespace Bursting.Data;

/// <summary>A vector from NEURON's clipboard: perhaps "label:" and a name, the number of rows, and rows of t and v.</summary>
internal static class NeuronClipboard
{
    private const string LabelMark = "label:";

    /// <summary>The table's layout; null if the file is of another kind.</summary>
    public static TableLayout? Layout(FilePreview preview)
    {
        var label = preview.Rows.FirstOrDefault(row => row[0].StartsWith(LabelMark, StringComparison.Ordinal));
        var rest = preview.Rows.Where(row => row.Line > (label?.Line ?? 0)).ToList();
        if (rest is not [{ Width: 1 } count, var first, ..]
            || !long.TryParse(count[0], NumberStyles.None, CultureInfo.InvariantCulture, out long rows))
        {
            return null;
        }

        if (label is not null && preview.Rows.Any(row => row.Line < label.Line && FileCell.IsNumber(row[0])))
            throw preview.File.Error(label.Line, $"another vector begins here. Save one to each file.");
        if (first.Width != 2 || !first.Cells[..2].All(FileCell.IsNumber))
            return null;

        // The brackets in a label such as "v(0.5)" hold a place on the cell, not a unit.
        string name = label is null ? "" : string.Join(preview.Separator, label.Cells[..label.Width])[LabelMark.Length..].Trim();
        return new(count.Line + 1, label?.Line, [new(0, "", "", ""), new(1, name, name, "")]) { StatedRows = rows };
    }
}
