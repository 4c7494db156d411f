using System.Globalization;
using System.Text.RegularExpressions;
using Burstbook.Site.Text;

namespace Burstbook.Site.Thumbnails;

/// <summary>A colour with channels from 0 to 255, and an opacity from 0 to 1.</summary>
internal readonly partial record struct Rgba(double Red, double Green, double Blue, double Opacity = 1)
{
    /// <summary>Reads #rrggbb, rgb(…) and rgba(…); null for any other way to name a colour.</summary>
    public static Rgba? Parse(string? css)
    {
        if (Hexadecimal().IsMatch(css ?? ""))
        {
            byte[] bytes = Convert.FromHexString(css.AsSpan(1));
            return new(bytes[0], bytes[1], bytes[2]);
        }

        double[] numbers = [.. Functional().Match(css ?? "").Groups["number"].Captures
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
        return numbers switch
        {
            [var red, var green, var blue] => new Rgba(red, green, blue),
            [var red, var green, var blue, var opacity] => new Rgba(red, green, blue, opacity),
            _ => null,
        };
    }

    /// <summary>The attributes that give a "fill" or a "stroke" this colour. A grey becomes a shade of the theme's ink.</summary>
    public static Html Paint(string property, string css)
    {
        if (Parse(css) is not { } colour || colour.Red != colour.Green || colour.Red != colour.Blue)
            return Html.Of($"{property}=\"{css}\"");

        double shade = Math.Round(colour.Opacity * (1 - colour.Red / 255), 2);
        return Html.Of($"{property}=\"currentColor\" {property}-opacity=\"{shade}\"");
    }

    public Rgba Towards(Rgba other, double share) =>
        new(double.Lerp(Red, other.Red, share), double.Lerp(Green, other.Green, share), double.Lerp(Blue, other.Blue, share));

    public string ToHexadecimal() => $"#{Convert.ToHexStringLower([(byte)Red, (byte)Green, (byte)Blue])}";

    [GeneratedRegex(@"\A#[0-9a-fA-F]{6}\z")]
    private static partial Regex Hexadecimal();

    [GeneratedRegex(@"\Argba?\((?:\s*(?<number>[0-9]+(?:\.[0-9]+)?)\s*[,)]){3,4}\z")]
    private static partial Regex Functional();
}
