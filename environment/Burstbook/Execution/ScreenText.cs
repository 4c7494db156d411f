using System.Text;

namespace Burstbook.Execution;

/// <summary>Printed text as a terminal would leave it.</summary>
internal static class ScreenText
{
    /// <summary>A carriage return goes back to the start of its line, and what follows overwrites what stood there.</summary>
    public static string Of(string printed) =>
        printed.Contains('\r', StringComparison.Ordinal) ? string.Join('\n', printed.Split('\n').Select(LastState)) : printed;

    private static string LastState(string line)
    {
        List<Rune> screen = [];
        int column = 0;
        foreach (var letter in line.EnumerateRunes())
        {
            if (letter.Value == '\r')
            {
                column = 0;
                continue;
            }

            if (column == screen.Count)
                screen.Add(letter);
            screen[column++] = letter;
        }
        return string.Concat(screen);
    }
}
