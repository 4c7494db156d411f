using System.Globalization;
using System.Text.RegularExpressions;

namespace Burstbook.Kernel.Setup;

/// <summary>A line of a cell or of an imported file, counted from 1.</summary>
/// <param name="Source">"cell 3", or the path of the import.</param>
/// <param name="Line">Its number there.</param>
/// <param name="Text">What stands on it.</param>
internal sealed record CodeLine(string Source, int Line, string Text)
{
    public override string ToString() => $"at {Source}, line {Line}: {Text}";
}

/// <summary>
/// Where each piece of code that the compiler sees came from. The kernel cuts a cell at its magic commands, so a piece need not
/// begin on the cell's first line. Each is compiled under a file name that leads back here.
/// </summary>
internal sealed partial class CodeOrigins
{
    private readonly List<Piece> pieces = [];
    private Source current = new("the kernel's start", "", IsCell: false);

    /// <summary>The pieces that follow are from this cell.</summary>
    public void EnterCell(int number, string code) => current = new($"cell {number}", code, IsCell: true);

    /// <summary>The pieces that arrive during the work are from this file.</summary>
    public async Task WithinImportAsync(string path, Func<Task> work)
    {
        var importer = current;
        current = new(path, await File.ReadAllTextAsync(path), IsCell: false);
        try
        {
            await work();
        }
        finally
        {
            current = importer;
        }
    }

    /// <summary>Notes a piece, and gives the file name to compile it under.</summary>
    public string Add(string code)
    {
        pieces.Add(new(current, code));
        return $"burstbook-piece-{pieces.Count - 1}";
    }

    /// <summary>The line that a stack frame points at; null if its file is not one of the pieces.</summary>
    public CodeLine? Find(string? file, int line) => PieceOf(PieceName().Match(file ?? ""))?.Locate(line);

    /// <summary>Rewrites the positions in the compiler's messages as (line,column) in the cell, or in the named import.</summary>
    public string Translate(string diagnostics) => Position().Replace(diagnostics, match =>
    {
        var piece = PieceOf(match);
        if (piece?.Locate(Number(match.Groups["line"])) is not { } place)
            return match.Value;
        return piece.Source.IsCell ? $"({place.Line}," : $"{place.Source}({place.Line},";
    });

    private Piece? PieceOf(Match match) => match.Success ? pieces.ElementAtOrDefault(Number(match.Groups["piece"])) : null;

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("burstbook-piece-(?<piece>[0-9]{1,9})$")]
    private static partial Regex PieceName();

    [GeneratedRegex(@"burstbook-piece-(?<piece>[0-9]{1,9})\((?<line>[0-9]{1,9}),")]
    private static partial Regex Position();

    private sealed record Source(string Name, string Text, bool IsCell);

    private sealed record Piece(Source Source, string Code)
    {
        /// <summary>The kernel adds blank lines where it joins code to an #r, so the lines are matched by their text.</summary>
        public CodeLine Locate(int line)
        {
            string[] whole = LinesOf(Source.Text), upToLine = [.. LinesOf(Code).Take(line).Where(text => text != "")];
            int start = Source.Text.IndexOf(Code, StringComparison.Ordinal);
            int passed = start < 0 ? 0 : Source.Text.AsSpan(0, start).Count('\n');
            foreach (string text in upToLine)
                passed = Math.Max(passed, Array.IndexOf(whole, text, passed) + 1);

            // In an imported notebook's JSON none will match, and the line is then the one within its cell.
            return new(Source.Name, passed > 0 ? passed : line, upToLine.LastOrDefault(""));
        }

        private static string[] LinesOf(string text) => text.Split('\n', StringSplitOptions.TrimEntries);
    }
}
