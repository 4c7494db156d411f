using System.Text.RegularExpressions;

namespace Bursting.Data;

/// <summary>Tells a name in Windows-1252 from one in another code page that was decoded as if it were.</summary>
internal static partial class WesternText
{
    public static bool IsPlausible(string name) => !Garbled().IsMatch(name);

    // Western names have an accent or two among plain letters. Cyrillic, Greek and East Asian ones turn into runs of accents,
    // accents that stand alone, and signs that no name has.
    [GeneratedRegex("""
        [^\x00-\x7F]{3}
        | (?<![A-Za-z\x80-\uFFFF]) ([^\x00-\x7F]{2} | [À-ÖÙ-ßá-èê-öø-ÿ]) (?![A-Za-z\x80-\uFFFF])
        | [\x80-\x9F‚ƒ†‡ˆ‰‹˜›]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Garbled();
}
