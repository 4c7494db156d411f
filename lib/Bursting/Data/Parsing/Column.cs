using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Bursting.Data;

/// <summary>A column of a table, with its heading taken apart.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Heading">Its heading as written; empty if it has none.</param>
/// <param name="Name">The heading without the unit.</param>
/// <param name="Unit">The unit; empty if the file gives none.</param>
internal sealed partial record Column(int Index, string Heading, string Name, string Unit)
{
    private const string Units = "[mµμun]?s|m?secs?|(milli)?seconds|min|steps|[mµμu]V|[mµμunp]A|[mµμunp]S|k?Hz";

    /// <summary>Whether its first rows hold words and no number.</summary>
    public bool IsText { get; init; }

    /// <summary>Whether most of its first rows hold numbers.</summary>
    public bool IsNumeric { get; init; }

    /// <summary>Reads "v (mV)", "v [mV]", "v / mV", "v_mV" and "v in mV", or takes the unit from a row of its own.</summary>
    public static Column Of(int index, string heading, string unitBelow = "")
    {
        Match match = NameAndUnit().Match(heading);
        return match.Success
            ? new Column(index, heading, match.Groups["name"].Value, match.Groups["unit"].Value.Trim())
            : new Column(index, heading, heading, unitBelow.Trim('(', ')', '[', ']'));
    }

    public static bool IsUnit(string text) => UnitAlone().IsMatch(text);

    /// <summary>Whether it goes by this name, with or without its unit, whatever the case and the gaps between words.</summary>
    public bool IsCalled(string name) => Heading.Length > 0 && (Key(name) == Key(Name) || Key(name) == Key(Heading));

    public override string ToString() => Heading.Length > 0 ? $"column {Cell.Quote(Heading)}" : Invariant($"column {Index + 1}");

    private static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter != '_')).ToUpperInvariant();

    [GeneratedRegex(
        $@"^(?<name>.*?\S)(\s*[(\[（](?<unit>[^()\[\]（）]*)[)\]）]|(\s*/\s*|\s+in\s+|[_\s])(?<unit>{Units}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameAndUnit();

    [GeneratedRegex($@"^([(\[].*[)\]]|{Units})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitAlone();
}
