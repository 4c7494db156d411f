using System.Text;

namespace Bursting.Data;

/// <summary>Formats that are known and not read, each with the way to a file that is.</summary>
internal static class ForeignFormats
{
    private const string FromPython = "Load it in Python, and write it with numpy.savetxt or a data frame's to_csv";
    private const string FromNetworkX = "Load it in NetworkX, and write it with write_weighted_edgelist";

    private const string FromNwb =
        "With pynwb or h5py, write a series' timestamps and data as two columns, or each unit's spike_times on a line";

    /// <summary>A signature is what the file begins with, a byte to each character.</summary>
    private static readonly (string Signature, string Name, string Export)[] BySignature =
    [
        ("ABF ", "an Axon Binary File (ABF)", "In Clampfit, save it as an Axon Text File (.atf), or export it with pyABF"),
        ("ABF2", "an Axon Binary File (ABF)", "In Clampfit, save it as an Axon Text File (.atf), or export it with pyABF"),
        ("\u0089HDF", "an HDF5 file, such as Neurodata Without Borders (NWB)", FromNwb),
        ("MATLAB ", "a MATLAB file (.mat)", "In MATLAB, write the array with writematrix"),
        ("\u0093NUMPY", "a NumPy array (.npy)", FromPython),
        ("PAR1", "a Parquet file", FromPython),
        ("DAT2", "a HEKA Patchmaster bundle", "In Patchmaster, export the traces as ASCII"),
        ("PK\u0003\u0004", "a ZIP archive, such as a workbook (.xlsx)", "Save the sheet as CSV, or unpack the archive"),
        ("\u00D0\u00CF\u0011\u00E0", "an Excel workbook (.xls)", "Save the sheet as CSV"),
        ("\u001F\u008B", "compressed with gzip", "Unpack it first"),
    ];

    /// <summary>Binary formats that only their extension gives away.</summary>
    private static readonly (string Extension, string Name, string Export)[] ByExtension =
    [
        (".nwb", "a Neurodata Without Borders file (NWB)", FromNwb),
        (".adicht", "a LabChart document", "In LabChart, export it as a LabChart Text File"),
        (".smr", "a Spike2 file", "In Spike2, export it as spreadsheet text"),
        (".smrx", "a Spike2 file", "In Spike2, export it as spreadsheet text"),
        (".ibw", "an Igor Pro wave", "In Igor Pro, save it as delimited text"),
        (".edf", "a European Data Format recording (EDF)", FromPython),
        (".pkl", "a Python pickle", FromPython),
    ];

    /// <summary>Text formats, by what their first row begins with once its blanks are gone.</summary>
    private static readonly (string Opening, string Name, string Export)[] ByOpening =
    [
        ("<", "XML, such as GraphML, GEXF or an Engauge project", $"{FromNetworkX}; from Engauge, export the curves"),
        ("graph[", "a GML network", FromNetworkX),
        ("digraph", "a Graphviz network", FromNetworkX),
        ("{\"", "JSON, such as a WebPlotDigitizer project", "Export its data as CSV"),
    ];

    /// <summary>Why a file with zero bytes in it cannot be read, and what to do.</summary>
    public static string OfBinary(string path, ReadOnlySpan<byte> start)
    {
        string text = Encoding.Latin1.GetString(start), extension = Path.GetExtension(path);
        var known = BySignature.Where(format => text.StartsWith(format.Signature, StringComparison.Ordinal))
            .Concat(ByExtension.Where(format => extension.Equals(format.Extension, StringComparison.OrdinalIgnoreCase)));
        string? refusal = known.Select(Refusal).FirstOrDefault();
        if (refusal is null)
            return "it is not text. Export a workbook or a binary recording as CSV first.";
        return $"it is not text. It {refusal}";
    }

    /// <summary>Why a text file that begins with these rows cannot be read; null if it may be a table.</summary>
    public static string? OfText(IReadOnlyList<string> rows)
    {
        // A table's first heading may begin in the same way, but no later row closes a bracket.
        if (rows.Count > 1 && !rows.Skip(1).Any(row => row.AsSpan().ContainsAny('>', ']', '}')))
            return null;

        string opening = string.Concat(rows.Take(2).SelectMany(row => row.Take(80)).Where(letter => !char.IsWhiteSpace(letter)));
        return ByOpening.Where(format => opening.StartsWith(format.Opening, StringComparison.Ordinal))
            .Select(format => $"it {Refusal(format)}").FirstOrDefault();
    }

    private static string Refusal((string Mark, string Name, string Export) format) =>
        $"is {format.Name}, which is not read here. {format.Export}.";
}
