namespace Bursting.Notebooks.Tables;

/// <summary>A named column whose values are made on demand, at full precision. A null value is an empty cell.</summary>
internal sealed record ValueColumn(string Name, int Count, Func<int, object?> ValueAt)
{
    /// <summary>The column that says which series a row belongs to.</summary>
    public const string Series = "series";

    public static string ErrorOf(string name) => $"{name} standard error";

    public static ValueColumn Of<T>(string name, IReadOnlyList<T> values) => new(name, values.Count, row => values[row]);

    public static ValueColumn Constant(string name, object value, int count) => new(name, count, _ => value);
}
