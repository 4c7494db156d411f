namespace Bursting.Data;

/// <summary>Keeps the rows that have a given value in one column.</summary>
internal sealed class RowChoice(Column column, string value)
{
    private const int MostShown = 8;

    private readonly string wanted = value.Trim().Normalize();
    private readonly double number = Cell.TryParse(value, out double parsed) ? parsed : double.NaN;
    private readonly HashSet<string> others = [];
    private bool found;

    public Column Column => column;

    public bool Keeps(ReadOnlySpan<char> text)
    {
        string cell = text.ToString().Normalize();
        bool keeps = cell.Equals(wanted, StringComparison.OrdinalIgnoreCase)
            || (Cell.TryParse(cell, out double n) && n == number);
        found |= keeps;
        if (!keeps && others.Count < MostShown)
            others.Add(Cell.Quote(cell));
        return keeps;
    }

    /// <summary>Call after the last row.</summary>
    public void Finish(TextFile file)
    {
        if (!found)
            throw file.Error($"no row has {Cell.Quote(value)} in {column}. It holds values such as {string.Join(", ", others)}.");
    }
}
