using static System.FormattableString;

namespace Bursting.Data;

/// <summary>One train of spike times a line, as PySpike writes them. An empty line is a neuron that never fired.</summary>
internal static class TrainLines
{
    /// <summary>The trains; null if the file has one spike on each line.</summary>
    public static List<NamedTrain>? Read(FilePreview preview)
    {
        var data = preview.Rows.SkipWhile(row => !row.Cells.Any(FileCell.IsNumber) || IsTitle(row)).ToList();
        if (data is [])
            return null;
        bool isThisLayout = preview.Format.SpikeLayout is { } stated ? stated == SpikeLayout.TrainPerLine : Fits(preview, data);
        if (!isThisLayout)
            return null;

        preview.RefuseChoiceOfRows("one train a line");
        using var row = new RowReader(preview, data[0].Line);
        List<NamedTrain> trains = [];
        while (row.Next())
        {
            for (int i = 0; i < row.EmptyRowsAbove; i++)
                AddTrain();
            ReadTimes(row, AddTrain());
        }
        return trains;

        NamedTrain AddTrain()
        {
            trains.Add(new(Invariant($"{trains.Count + 1}"), []));
            return trains[^1];
        }
    }

    // A word with one number, as in "Cell 3", is a title. With more it could be a train with its name, and is not passed over.
    private static bool IsTitle(PreviewRow row) => !FileCell.StartsLikeNumber(row[0]) && row.Cells.Count(FileCell.IsNumber) < 2;

    private static bool Fits(FilePreview preview, List<PreviewRow> data)
    {
        int width = data.Max(row => row.Width);
        var above = preview.Rows.LastOrDefault(row => row.Line < data[0].Line);
        bool hasHeader = preview.Format.Header ?? (above?.Width >= width - 1 && above.Cells.Any(SpikeTable.IsUsualName));
        if (width < 2 || hasHeader || data.Any(BeginsWithWord))
            return false;

        // A table under a row of as many headings has a train in each column, if it has trains at all.
        if (above?.Width == width && preview.Separator != ' ')
            return false;

        // Of two columns, one with only whole numbers could be the senders.
        return width > 2 || (HasFractions(data, 0) && HasFractions(data, 1));
    }

    private static bool BeginsWithWord(PreviewRow row) => !FileCell.IsMissing(row[0]) && char.IsLetter(row[0][0]);

    private static bool HasFractions(List<PreviewRow> data, int column) =>
        data.Any(row => FileCell.TryParse(row[column], out double value) && !double.IsInteger(value));

    // Shorter trains may be padded with NaN.
    private static void ReadTimes(RowReader row, NamedTrain train)
    {
        const string Advice = "If a line is not one train, give the columns a header, such as sender and time.";
        int width = row.Width;
        while (width > 0 && FileCell.IsMissing(row[width - 1]))
            width--;
        for (int i = 0; i < width; i++)
            train.ReadNext(row, FileColumn.At(i), Advice);
    }
}
