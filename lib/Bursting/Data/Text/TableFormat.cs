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

    /// <summary>Whether the first column only names or numbers the rows, as R's row names and pandas' index do.</summary>
    public bool? RowNames { get; init; }

    /// <summary>
    /// The name of the file's encoding, such as "windows-1251" or "shift_jis". A byte-order mark in the file overrules it.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// Reads only the rows with this value in this column, such as <c>("type", "chemical")</c>. The column is given by its
    /// heading or by its number from 1, and the value in any case.
    /// </summary>
    public (string Column, string Value)? Where { get; init; }

    /// <summary>For a recording without times: the time between its rows, in any unit. Row n, from 0, is at n times it.</summary>
    public double? SamplingInterval { get; init; }

    /// <summary>Whether a network is a list of edges or a matrix, and which way a matrix is read.</summary>
    public NetworkLayout? NetworkLayout { get; init; }

    /// <summary>What a line of spike times holds.</summary>
    public SpikeLayout? SpikeLayout { get; init; }

    internal void Validate()
    {
        if (Separator is not (null or ',' or ';' or '\t' or ' '))
            throw Require.Bad(nameof(Separator), $"must be a comma, a semicolon, a tab or a space, not '{Separator}'");
        if (DecimalMark is not (null or '.' or ','))
            throw Require.Bad(nameof(DecimalMark), $"must be a point or a comma, not '{DecimalMark}'");
        Require.Within(SkipLines, 0, int.MaxValue);
        Require.Positive(SamplingInterval ?? 1, nameof(SamplingInterval));
        if (Where is (null, _) or (_, null))
            throw Require.Bad(nameof(Where), $"needs a column and a value");
    }
}
