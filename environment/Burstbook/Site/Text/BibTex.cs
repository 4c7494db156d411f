using System.Globalization;
using System.Text.RegularExpressions;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Text;

/// <summary>Entries for a BibTeX file in UTF-8.</summary>
internal static partial class BibTex
{
    /// <summary>A journal that is written as "Physical Review E 77, 051918" gives the volume and the pages too.</summary>
    public static string Article(string key, Citation citation)
    {
        var place = VolumeAndPages().Match(citation.Journal);
        return Entry("article", key,
        [
            ("author", Authors(citation.Authors)),
            ("title", Verbatim(citation.Title)),
            ("journal", Escape(place.Success ? place.Groups["journal"].Value : citation.Journal)),
            ("volume", place.Groups["volume"].Value),
            ("pages", place.Groups["pages"].Value.Replace("–", "--", StringComparison.Ordinal)),
            ("year", citation.Year.ToString(CultureInfo.InvariantCulture)),
            ("doi", citation.Doi),
        ]);
    }

    /// <summary>An entry with those of the fields that have a value, which must be TeX.</summary>
    public static string Entry(string kind, string key, IEnumerable<(string Name, string? Value)> fields)
    {
        var lines = fields.Where(field => !string.IsNullOrEmpty(field.Value))
            .Select(field => $"  {field.Name} = {{{field.Value}}},\n");
        return $"@{kind}{{{Prose.Slug(key)},\n{string.Concat(lines)}}}";
    }

    /// <summary>Text as TeX, in braces that keep its capitals and keep it from being read as a list of names.</summary>
    public static string Verbatim(string text) => $"{{{Escape(text)}}}";

    /// <summary>"A. One, B. Two and C. Three" as a list. In a form such as "One, A.", commas do not part the names.</summary>
    private static string Authors(string authors)
    {
        string[] names = NameSeparator().Split(authors);
        bool areWholeNames = names.All(name => name.Contains(' ') && !name.EndsWith('.'));
        return areWholeNames ? Escape(string.Join(" and ", names)) : Verbatim(authors);
    }

    private static string Escape(string text) => string.Concat(text.Select(letter => letter switch
    {
        '&' or '%' or '$' or '#' or '_' => $"\\{letter}",
        '{' => @"\textbraceleft{}",
        '}' => @"\textbraceright{}",
        '\\' => @"\textbackslash{}",
        '~' or '^' => $"\\{letter}{{}}",
        _ => $"{letter}",
    }));

    [GeneratedRegex(@",? and |, ")]
    private static partial Regex NameSeparator();

    [GeneratedRegex(@"^(?<journal>.+) (?<volume>[0-9]+), (?<pages>[\w–-]+)$")]
    private static partial Regex VolumeAndPages();
}
