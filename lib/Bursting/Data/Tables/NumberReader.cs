namespace Bursting.Data;

/// <summary>Reads the numbers of one file, and sees to it that they agree on a decimal mark that cannot be mistaken.</summary>
internal sealed class NumberReader(TextFile file, char? statedMark, char separator)
{
    private (char Mark, string Text, int Line)? first;
    private bool certain = statedMark is not null;

    /// <summary>The number in a cell, or NaN if the cell says that it is missing.</summary>
    public double Read(ReadOnlySpan<char> text, int line, FileColumn column)
    {
        if (FileCell.TryParse(text, out double value))
        {
            RequireOneMark(text, line);
            return value;
        }

        if (FileCell.IsMissing(text))
            return double.NaN;
        throw file.Error(line, $"{FileCell.Quote(text)} in {column} is not a finite number. {Advice(text)}");
    }

    /// <summary>
    /// Call after the last number. Where every mark could stand between thousands, only points are taken as decimal,
    /// and not even they between semicolons, which come from places that write a thousand as 1.000.
    /// </summary>
    public void Finish()
    {
        if (!certain && first is var (mark, text, line) && (mark == ',' || separator == ';'))
        {
            string fix = $"Set DecimalMark = '{mark}', or remove the thousands separators.";
            throw file.Error(line, $"the '{mark}' in {text} could mark decimals or thousands. {fix}");
        }
    }

    /// <summary>How to write a cell that was meant as a number; null if it was not.</summary>
    public static string? Spelling(ReadOnlySpan<char> text) =>
        FileCell.StartsLikeNumber(text.ToString()) && !FileCell.IsFailure(text.TrimStart("+-−"))
            ? "Write it plainly, as in -1234.5, without a unit or thousands separators."
            : null;

    private void RequireOneMark(ReadOnlySpan<char> number, int line)
    {
        int at = number.IndexOfAny('.', ',');
        if (at < 0)
            return;
        if (statedMark is char stated && number[at] != stated)
        {
            const string Fix = "Remove thousands separators.";
            throw file.Error(line, $"{FileCell.Quote(number)} does not use the DecimalMark '{stated}'. {Fix}");
        }

        first ??= (number[at], FileCell.Quote(number), line);
        var (firstMark, firstText, firstLine) = first.Value;
        if (number[at] != firstMark)
        {
            const string Fix = "Use one mark, and no thousands separators.";
            string quoted = FileCell.Quote(number);
            throw file.Error(line, $"{quoted} has another decimal mark than {firstText} on line {firstLine}. {Fix}");
        }

        certain = certain || !FileCell.CouldBeThousands(number);
    }

    private static string Advice(ReadOnlySpan<char> text) =>
        Spelling(text) ?? "Write NA for a missing value, and start a line that is no data with #.";
}
