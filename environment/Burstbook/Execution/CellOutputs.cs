using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Messages;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Execution;

/// <summary>
/// The outputs of one cell as they arrive: neighbouring text is joined, an updated display keeps its place, and what goes past a
/// limit is dropped with a note. Figures, claims and errors are never dropped.
/// </summary>
internal sealed class CellOutputs
{
    /// <summary>The number of outputs, and the characters in displayed values.</summary>
    public const int CountLimit = 2_000, DisplayLimit = 50_000_000;

    private readonly List<KeptOutput> entries = [];
    private readonly Dictionary<string, KeptOutput> displays = [];
    private readonly TextAllowance allowance = new();
    private long displayed;
    private bool textCut, displaysCut;

    /// <summary>What the library showed in this cell, with its CSV files.</summary>
    public IEnumerable<CellOutput> Shown => entries.Select(entry => entry.Shown).OfType<CellOutput>();

    public IReadOnlyList<Output> ToList() => [.. entries.Select(entry => entry.Finished)];

    public void Add(ErrorOutput error) => entries.Add(new(error));

    public void Add(Printed print)
    {
        if (textCut || print.Text.Length == 0)
            return;

        bool continues = entries is [.., { Output: StreamOutput last }] && last.Name == print.Stream;
        if (!continues && entries.Count >= CountLimit)
        {
            CutText(CutNote($"{CountLimit} outputs"));
            return;
        }
        if (!continues)
            entries.Add(new(new StreamOutput(print.Stream, "")));

        entries[^1].Text.Append(allowance.Take(print.Text));
        if (allowance.IsExceeded)
            CutText(TextAllowance.CutNote);
    }

    /// <param name="display">A new display, or a new value of an earlier one.</param>
    /// <param name="shown">What the library put in it, if anything.</param>
    public void Add(Displayed display, CellOutput? shown)
    {
        var entry = display.Id is null ? null : displays.GetValueOrDefault(display.Id);
        long size = shown is null ? display.Values.Values.Sum(value => (long)value.Length) : 0;
        long total = displayed + size - (entry?.Size ?? 0);
        if (shown is null && !HasRoom(total, isNew: entry is null))
            return;

        var output = new DisplayOutput(Bundle(display, shown)) { IsResult = display.IsResult };
        if (entry is null)
        {
            entry = new(output);
            entries.Add(entry);
        }
        (entry.Output, entry.Shown, entry.Size) = (output, shown, size);
        displayed = total;
        if (display.Id is not null)
            displays[display.Id] = entry;
    }

    public bool Has(string displayId) => displays.ContainsKey(displayId);

    /// <summary>What stands in place of the outputs beyond a limit.</summary>
    public static string CutNote(string limit) => $"\n[Output truncated at the limit of {limit} for one cell.]\n";

    /// <summary>A display's values as a notebook holds them.</summary>
    public static JsonObject Bundle(Displayed display, CellOutput? shown)
    {
        JsonObject data = [];
        foreach (var (type, value) in display.Values)
        {
            // The numbers go to files of their own.
            string text = type == CellOutput.MimeType && shown is Exhibit exhibit ? (exhibit with { Data = [] }).ToJson() : value;
            data[type] = DisplayOutput.IsJson(type) ? ParseOrKeep(text) : text.Replace("\r\n", "\n", StringComparison.Ordinal);
        }
        return data;
    }

    private static JsonNode? ParseOrKeep(string json)
    {
        try
        {
            return JsonNode.Parse(json, documentOptions: new() { AllowDuplicateProperties = false });
        }
        catch (JsonException)
        {
            return json;
        }
    }

    /// <summary>Whether a display that is not the library's is within the limits. If it is not, a note says so.</summary>
    private bool HasRoom(long total, bool isNew)
    {
        bool tooLarge = total > DisplayLimit;
        bool tooMany = isNew && (displaysCut || entries.Count >= CountLimit);
        if (!tooLarge && !tooMany)
            return true;

        if (!displaysCut)
            AddNote(CutNote(tooLarge ? $"{DisplayLimit} displayed characters" : $"{CountLimit} outputs"));
        displaysCut = true;
        return false;
    }

    private void CutText(string note)
    {
        textCut = true;
        AddNote(note);
    }

    private void AddNote(string note)
    {
        entries.Add(new(new StreamOutput("stderr", "")));
        entries[^1].Text.Append(note);
    }

    private sealed class KeptOutput(Output output)
    {
        public Output Output { get; set; } = output;

        public CellOutput? Shown { get; set; }

        public long Size { get; set; }

        public StringBuilder Text { get; } = new();

        public Output Finished => Output is StreamOutput stream ? stream with { Text = ScreenText.Of(Text.ToString()) } : Output;
    }
}
