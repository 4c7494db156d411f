using System.Globalization;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Tables;

/// <summary>
/// Sets of columns, one below another, as one table. Columns of the same name line up, and a set leaves the others empty.
/// </summary>
internal sealed class StackedColumns
{
    private readonly List<List<ValueColumn>> sets;

    public StackedColumns(params IEnumerable<IReadOnlyList<ValueColumn>> sets)
    {
        this.sets = [.. sets.Where(set => set.Count > 0).Select(WithDistinctNames)];
        Names = [.. this.sets.SelectMany(set => set.Select(column => column.Name)).Distinct()];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Each row's values, in the order of <see cref="Names"/>.</summary>
    public IEnumerable<object?[]> Rows()
    {
        foreach (var set in sets)
        {
            ValueColumn?[] columns = [.. Names.Select(name => set.Find(column => column.Name == name))];
            for (int row = 0; row < set[0].Count; row++)
                yield return Array.ConvertAll(columns, column => column?.ValueAt(row));
        }
    }

    /// <summary>A column of numbers holds doubles, one of yes and no holds booleans, and any other holds text.</summary>
    public DataFrame ToDataFrame() => new(Names.Select(name => FrameColumn(name, [.. ValuesOf(name)])));

    private static DataFrameColumn FrameColumn(string name, List<object?> values)
    {
        if (values.TrueForAll(value => value is null or double or float or int or long or decimal))
            return new DoubleDataFrameColumn(name, values.Select(AsNumber));
        if (values.TrueForAll(value => value is null or bool))
            return new BooleanDataFrameColumn(name, values.Cast<bool?>());
        return new StringDataFrameColumn(name, values.Select(AsText));

        static double? AsNumber(object? value) => value is null ? null : Convert.ToDouble(value, CultureInfo.InvariantCulture);

        static string? AsText(object? value) => value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
    }

    /// <summary>A second column named x becomes "x (2)".</summary>
    private static List<ValueColumn> WithDistinctNames(IReadOnlyList<ValueColumn> columns)
    {
        List<ValueColumn> renamed = [];
        foreach (var (index, column) in columns.Index())
        {
            int earlier = columns.Take(index).Count(other => other.Name == column.Name);
            renamed.Add(earlier == 0 ? column : column with { Name = $"{column.Name} ({Csv.Number(earlier + 1)})" });
        }
        return renamed;
    }

    private IEnumerable<object?> ValuesOf(string name)
    {
        foreach (var set in sets)
        {
            var column = set.Find(column => column.Name == name);
            for (int row = 0; row < set[0].Count; row++)
                yield return column?.ValueAt(row);
        }
    }
}
