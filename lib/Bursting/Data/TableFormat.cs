using Bursting.Numerics;

namespace Bursting.Data;

/// <summary>
/// How a table is written, for the few files that do not show it themselves. Whatever is left unset is detected,
/// and a file that could be read in two ways is refused with the name of the setting that decides.
/// </summary>
public sealed record TableFormat
{
    /// <summary>What stands between cells: <c>','</c>, <c>';'</c>, <c>'\t'</c>, or <c>' '</c> for any run of blanks.</summary>
    public char? Separator { get; init; }

    /// <summary>What stands before the decimals: <c>'.'</c> or <c>','</c>.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether the first row, not counting comments and skipped lines, names the columns or is data.</summary>
    public bool? Header { get; init; }

    /// <summary>How many lines at the top of the file are not part of the table.</summary>
    public int SkipLines { get; init; }

    internal void Validate()
    {
        if (Separator is not (null or ',' or ';' or '\t' or ' '))
            throw Require.Bad(nameof(Separator), $"must be a comma, a semicolon, a tab or a space, not '{Separator}'");
        if (DecimalMark is not (null or '.' or ','))
            throw Require.Bad(nameof(DecimalMark), $"must be a point or a comma, not '{DecimalMark}'");
        Require.Within(SkipLines, 0, int.MaxValue);
    }
}
