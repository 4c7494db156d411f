using System.Buffers;
using System.Globalization;
using nietras.SeparatedValues;

namespace Bursting.Notebooks.Tables;

/// <summary>Writes CSV with Sep, the same in every culture and on every system, and safe to open in a spreadsheet.</summary>
internal static class Csv
{
    /// <summary>Sep's own escaping would leave semicolons and tabs bare, at which a spreadsheet may split a cell too.</summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Write(StackedColumns table)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var options = new SepWriterOptions(new Sep(',')) { CultureInfo = CultureInfo.InvariantCulture, WriteHeader = false };
        using (var writer = options.To(text, leaveOpen: true))
        {
            WriteRow(writer, [.. table.Names]);
            foreach (object?[] values in table.Rows())
                WriteRow(writer, values);
        }
        return text.ToString();
    }

    private static void WriteRow(SepWriter writer, object?[] values)
    {
        using var row = writer.NewRow();
        for (int column = 0; column < values.Length; column++)
        {
            if (values[column] is double number)
                row[column].Format(number);
            else
                row[column].Set(Text(Convert.ToString(values[column], CultureInfo.InvariantCulture) ?? ""));
        }
    }

    /// <summary>Quotes text where it must. Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
    private static string Text(string text)
    {
        bool startsLikeFormula = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        if (startsLikeFormula && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
