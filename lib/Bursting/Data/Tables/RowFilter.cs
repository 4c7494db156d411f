namespace Bursting.Data;

/// <summary>Keeps the rows that have a given value in one column.</summary>
internal sealed class RowFilter(FileColumn column, string value)
{
    private const int MostShown = 8;

    private readonly string wanted = value.Trim().Normalize();
    private readonly double number = FileCell.TryParse(value, out double parsed) ? parsed : double.NaN;
    private readonly HashSet<string> others = [];
    private bool found;

    public FileColumn Column => column;

    public bool Keeps(ReadOnlySpan<char> text)
    {
        string cell = text.ToString().Normalize();
        bool keeps = cell.Equals(wanted, StringComparison.OrdinalIgnoreCase)
            || (FileCell.TryParse(cell, out double n) && n == number);
        found |= keeps;
        if (!keeps && others.Count < MostShown)
            others.Add(FileCell.Quote(cell));
        return keeps;
    }

    /// <summary>Call after the last row.</summary>
    public void Finish(TextFile file)
    {
        if (found)
            return;
        string examples = string.Join(", ", others);
        throw file.Error($"no row has {FileCell.Quote(value)} in {column}. It holds values such as {examples}.");
    }
}
