using System.Globalization;
using Bursting.Notebooks.Protocol;
using Bursting.Numerics;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Tables;

/// <summary>Rows of numbers, estimates and text under headers. As a cell's value it displays itself.</summary>
public sealed class Table
{
    private readonly string[] headers;
    private readonly object?[][] rows;

    private Table(string[] headers, object?[][] rows)
    {
        foreach (var (index, row) in rows.Index().Where(row => row.Item.Length != headers.Length))
            throw new ArgumentException($"Row {index + 1} has {row.Length} cells for {headers.Length} headers.", nameof(rows));
        (this.headers, this.rows) = (headers, rows);
    }

    /// <summary>A table of the given rows. Headers and text take subscripts such as g_c; null is an empty cell.</summary>
    public static Table Of(IEnumerable<string> headers, params IEnumerable<IEnumerable<object?>> rows) =>
        new([.. headers], [.. rows.Select(row => row.ToArray())]);

    /// <summary>A row for each item, as in Of(["k", "κ"], fits, fit => [fit.K, fit.Exponent]).</summary>
    public static Table Of<T>(IEnumerable<string> headers, IEnumerable<T> items, Func<T, object?[]> row) =>
        Of(headers, items.Select(row));

    /// <summary>The columns and rows of a data frame.</summary>
    public static Table Of(DataFrame frame) => Of(frame.Columns.Select(column => column.Name), frame.Rows);

    /// <summary>
    /// All rows at full precision, with every number as a double. A column with estimates is followed by one of their errors,
    /// whose name ends in " standard error".
    /// </summary>
    public DataFrame ToDataFrame() => Unrounded().ToDataFrame();

    internal TableOutput ToOutput(
        FigureListing? listing = null, string caption = "", string? quickNote = null, bool withData = false) =>
        new(listing, caption, quickNote, withData ? [new($"{listing?.Id ?? "table"}.csv", ToCsv())] : [],
            headers, [.. rows.Select(row => row.Select(Shown).ToArray())]);

    internal string ToCsv() => Csv.Write(Unrounded());

    private StackedColumns Unrounded() => new(headers.SelectMany(Columns).ToList());

    private IEnumerable<ValueColumn> Columns(string header, int column)
    {
        object?[] cells = [.. rows.Select(row => row[column])];
        yield return new(header, cells.Length, row => cells[row] is Estimate estimate ? estimate.Value : cells[row]);
        if (cells.Any(cell => cell is Estimate))
            yield return new(ValueColumn.ErrorOf(header), cells.Length, row => (cells[row] as Estimate?)?.Error);
    }

    private static string Shown(object? cell) => cell switch
    {
        Estimate estimate => NumberText.Of(estimate.Value, estimate.Error),
        double number => NumberText.Of(number),
        float number => NumberText.Of(number),
        int number => NumberText.Of(number, digits: 10),
        bool yes => yes ? "yes" : "no",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
