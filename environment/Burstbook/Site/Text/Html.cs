using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Burstbook.Site.Text;

/// <summary>
/// Markup that is safe to put in a page. A string becomes markup only by being escaped, or by <see cref="Trusted"/>.
/// </summary>
internal readonly struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty => default;

    public bool IsEmpty => string.IsNullOrEmpty(markup);

    /// <summary>Markup from a template whose holes are escaped, unless they are <see cref="Html"/> already.</summary>
    public static Html Of(Template template) => new(template.ToString());

    /// <summary>Markup that a renderer or the sanitiser has made.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts, string separator = "\n") =>
        new(string.Join(Escape(separator), parts.Where(part => !part.IsEmpty)));

    /// <summary>The template's markup when the condition holds, and otherwise nothing.</summary>
    public static Html If(bool condition, Template template) => condition ? Of(template) : Empty;

    public static string Escape(string? text) =>
        new StringBuilder(text)
            .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();

    public override string ToString() => markup ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string markup) => text.Append(markup);

        public void AppendFormatted(Html markup) => text.Append(markup.markup);

        public void AppendFormatted(IEnumerable<Html> parts) => AppendFormatted(Join(parts));

        public void AppendFormatted(string? value) => text.Append(Escape(value));

        public void AppendFormatted(double number) => text.Append(number.ToString(CultureInfo.InvariantCulture));

        public override string ToString() => text.ToString();
    }
}
