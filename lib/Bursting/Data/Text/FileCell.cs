using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Bursting.Data;

/// <summary>What the text of one cell says, without regard to the rest of its file.</summary>
internal static partial class FileCell
{
    private static readonly SearchValues<char> Respelled = SearchValues.Create(",−");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Missing =
        new HashSet<string>(["", "NA", "N/A", "#N/A", "<NA>", "NaN", "-NaN", "null"], StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool IsMissing(ReadOnlySpan<char> text) => Missing.Contains(text);

    public static bool IsNumber(string text) => TryParse(text, out _);

    /// <summary>Whether it was probably meant as a number, as "12 ms" or "1,234.5" were, and so is no column's name.</summary>
    public static bool StartsLikeNumber(string text)
    {
        var unsigned = text.AsSpan().TrimStart("+-−－(.");
        return !unsigned.IsEmpty && (char.IsDigit(unsigned[0]) || IsFailure(unsigned));
    }

    /// <summary>Whether it is what a program writes where it could not compute a number.</summary>
    public static bool IsFailure(ReadOnlySpan<char> text) => Failure().IsMatch(text);

    /// <summary>Reads a finite number, taking either a point or a comma for its decimal mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (text.ContainsAny(Respelled))
        {
            Span<char> plain = text.Length <= 64 ? stackalloc char[text.Length] : new char[text.Length];
            text.Replace(plain, ',', '.');
            plain.Replace('−', '-');
            return TryParse(plain, out value) && text[^1] != ',';
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    /// <summary>Whether the mark in a number could be one between thousands: "1,234", but not "0,234" or "1,23".</summary>
    public static bool CouldBeThousands(ReadOnlySpan<char> number)
    {
        number = number.TrimStart("+-−");
        int mark = number.IndexOfAny('.', ',');
        return mark is >= 1 and <= 3 && number.Length == mark + 4 && number[0] != '0' && !number.ContainsAny('e', 'E');
    }

    /// <summary>The text in quotes, cut to a length that suits a message.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 40 ? $"'{text}'" : $"'{text[..40]}…'";

    [GeneratedRegex(
        @"^(#(N/A|NV\b|NUM!|DIV/0!|VALUE!|WERT!|REF!|NAME\?|NULL!|ZAHL!|#{2,}[,;\t])|(inf|infinity|∞)$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Failure();
}
