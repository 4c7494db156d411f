using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Bursting.Data;

/// <summary>A column of a table, with its heading taken apart.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Heading">Its heading as written; empty if it has none.</param>
/// <param name="Name">The heading without the unit.</param>
/// <param name="Unit">The unit; empty if the file gives none.</param>
internal sealed partial record FileColumn(int Index, string Heading, string Name, string Unit)
{
    private const string TimeUnits = "[mµμun]?s|m?secs?|(milli)?seconds|min|steps";
    private const string Units = $"{TimeUnits}|[mµμu]V|[mµμunp]A|[mµμunp]S|k?Hz";

    /// <summary>So many evenly rising values are a time axis, even one that begins below 0.</summary>
    private const int TellingRows = 10;

    /// <summary>The cells of its first rows.</summary>
    public IReadOnlyList<string> Sample
    {
        get;
        init
        {
            field = value;
            IsText = value.Any(cell => !FileCell.IsMissing(cell)) && value.All(IsWord);
            IsNumeric = 2 * value.Count(FileCell.IsNumber) > value.Count;
        }
    } = [];

    /// <summary>Whether those hold words and no number.</summary>
    public bool IsText { get; private init; }

    /// <summary>Whether most of them hold numbers.</summary>
    public bool IsNumeric { get; private init; }

    /// <summary>Whether any is a number that is written with a decimal mark.</summary>
    public bool HasFractions => Sample.Any(cell => FileCell.IsNumber(cell) && cell.AsSpan().ContainsAny('.', ','));

    /// <summary>Whether all are whole numbers of 0 or more, as the labels of neurons are.</summary>
    public bool HoldsLabels => Sample.Count > 0 && Values.All(value => double.IsInteger(value) && value >= 0);

    /// <summary>Whether any comes more than once.</summary>
    public bool RepeatsValues => Sample.Distinct().Count() < Sample.Count;

    public bool CountsRows => Counts(Sample);

    public bool LooksLikeTime =>
        Steps.All(step => step > 0) && (Values.First() >= 0 || (Sample.Count >= TellingRows && IsEvenlySpaced));

    public bool IsEvenlySpaced => Steps.All(step => Math.Abs(step - Steps.First()) <= 0.01 * Math.Abs(step));

    public bool HasTimeUnit => TimeUnit().IsMatch(Unit);

    private IEnumerable<double> Values => Sample.Select(cell => FileCell.TryParse(cell, out double value) ? value : double.NaN);

    private IEnumerable<double> Steps => Values.Zip(Values.Skip(1), (earlier, later) => later - earlier);

    /// <summary>A column that has no heading.</summary>
    public static FileColumn At(int index) => new(index, "", "", "");

    /// <summary>Whether the cells are 0, 1, 2, … or 1, 2, 3, …</summary>
    public static bool Counts(IEnumerable<string> cells)
    {
        int first = cells.FirstOrDefault() == "0" ? 0 : 1;
        return cells.Any() && cells.Index().All(cell => cell.Item == Invariant($"{first + cell.Index}"));
    }

    /// <summary>Reads "v (mV)", "v [mV]", "v / mV", "v_mV" and "v in mV", or takes the unit from a row of its own.</summary>
    public static FileColumn Of(int index, string heading, string unitBelow = "")
    {
        Match match = NameAndUnit().Match(heading);
        if (match.Success)
            return new(index, heading, match.Groups["name"].Value, match.Groups["unit"].Value.Trim());
        return new(index, heading, heading, unitBelow.Trim('(', ')', '[', ']'));
    }

    public static bool IsUnit(string text) => UnitAlone().IsMatch(text);

    /// <summary>Whether it goes by this name, with or without its unit, whatever the case and the gaps between words.</summary>
    public bool IsCalled(string name) => Heading.Length > 0 && (Key(name) == Key(Name) || Key(name) == Key(Heading));

    public override string ToString() =>
        Heading.Length > 0 ? $"column {FileCell.Quote(Heading)}" : Invariant($"column {Index + 1}");

    private static bool IsWord(string cell) => FileCell.IsMissing(cell) || (char.IsLetter(cell[0]) && !FileCell.IsFailure(cell));

    private static string Key(string name) =>
        string.Concat(name.Normalize().Where(letter => !char.IsWhiteSpace(letter) && letter != '_')).ToUpperInvariant();

    [GeneratedRegex(
        $@"^(?<name>.*?\S)(\s*[(\[（](?<unit>[^()\[\]（）]*)[)\]）]|(\s*/\s*|\s+in\s+|[_\s])(?<unit>{Units}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameAndUnit();

    [GeneratedRegex($@"^([(\[].*[)\]]|{Units})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitAlone();

    [GeneratedRegex($"^({TimeUnits})$")]
    private static partial Regex TimeUnit();
}
