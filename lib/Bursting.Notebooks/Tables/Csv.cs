using System.Buffers;
using System.Globalization;
using System.Text;

namespace Bursting.Notebooks.Tables;

/// <summary>A named column, whose cells are made on demand and are ready for a CSV file.</summary>
internal sealed record CsvColumn(string Name, int Count, Func<int, string> Cell)
{
    /// <summary>The column that says which series a row belongs to.</summary>
    public const string Series = "series";

    public static string ErrorOf(string name) => $"{name} standard error";

    public static CsvColumn Of(string name, IReadOnlyList<double> values) => new(name, values.Count, i => Csv.Number(values[i]));

    public static CsvColumn Of(string name, IReadOnlyList<string> texts) => new(name, texts.Count, i => Csv.Text(texts[i]));

    public static CsvColumn Constant(string name, string text, int count)
    {
        string cell = Csv.Text(text);
        return new(name, count, _ => cell);
    }
}

/// <summary>Writes CSV as RFC 4180 quotes it, the same in every culture.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Quotes text where it must. Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
    public static string Text(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !isNumber)
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>
    /// Sets of columns, one below another. Columns of the same name line up, and a set leaves the others empty.
    /// </summary>
    public static string Write(IReadOnlyList<IReadOnlyList<CsvColumn>> parts)
    {
        var named = parts.Select(Distinguished).ToList();
        string[] names = [.. named.SelectMany(part => part.Select(column => column.Name)).Distinct()];
        var text = new StringBuilder().AppendJoin(',', names.Select(Text)).Append('\n');
        foreach (var part in named.Where(part => part.Count > 0))
        {
            var cells = names.Select(name => part.Find(column => column.Name == name)?.Cell).ToArray();
            for (int row = 0; row < part[0].Count; row++)
                text.AppendJoin(',', cells.Select(cell => cell?.Invoke(row))).Append('\n');
        }
        return text.ToString();
    }

    private static List<CsvColumn> Distinguished(IReadOnlyList<CsvColumn> columns) => [.. columns.Select((column, i) =>
        columns.Take(i).Count(other => other.Name == column.Name) is > 0 and var earlier
            ? column with { Name = $"{column.Name} ({Number(earlier + 1)})" }
            : column)];
}
