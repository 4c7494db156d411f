using System.Text.RegularExpressions;

namespace Burstbook.Site.Text;

/// <summary>The letters of a short formula, for a window's title or a link's anchor.</summary>
internal static partial class TexLetters
{
    private static readonly Dictionary<string, string> Symbols =
        ("alpha α beta β gamma γ delta δ epsilon ε varepsilon ε eta η theta θ kappa κ lambda λ mu μ nu ν pi π rho ρ sigma σ "
         + "tau τ phi φ varphi φ omega ω Delta Δ Theta Θ approx ≈ le ≤ ge ≥ to → times × infty ∞")
        .Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    public static string Of(string tex) => Command().Replace(tex, match => Symbols.GetValueOrDefault(match.Groups[1].Value, ""));

    [GeneratedRegex(@"\\([A-Za-z]+)|\\.|[{}]")]
    private static partial Regex Command();
}
