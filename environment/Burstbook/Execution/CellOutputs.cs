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
    /// <summary>Characters of printed text.</summary>
    public const int TextLimit = 1_000_000;

    /// <summary>The number of outputs, and the characters in displayed values.</summary>
    public const int CountLimit = 2_000, DisplayLimit = 50_000_000;

    private readonly List<Slot> slots = [];
    private readonly Dictionary<string, Slot> displays = [];
    private int printed;
    private long displayed;
    private bool textCut, displaysCut;

    /// <summary>What the library showed in this cell, with its CSV files.</summary>
    public IEnumerable<CellOutput> Shown => slots.Select(slot => slot.Shown).OfType<CellOutput>();

    public IReadOnlyList<Output> ToList() => [.. slots.Select(slot => slot.Finished)];

    public void Add(ErrorOutput error) => slots.Add(new(error));

    public void Add(Printed print)
    {
        if (textCut || print.Text.Length == 0)
            return;

        bool continues = slots is [.., { Output: StreamOutput last }] && last.Name == print.Stream;
        if (!continues && slots.Count >= CountLimit)
        {
            CutText($"{CountLimit} outputs");
            return;
        }
        if (!continues)
            slots.Add(new(new StreamOutput(print.Stream, "")));

        int length = Math.Min(print.Text.Length, TextLimit - printed);
        slots[^1].Text.Append(print.Text, 0, length);
        printed += length;
        if (length < print.Text.Length)
            CutText($"{TextLimit} printed characters");
    }

    /// <param name="display">A new display, or a new value of an earlier one.</param>
    /// <param name="shown">What the library put in it, if anything.</param>
    public void Add(Displayed display, CellOutput? shown)
    {
        var slot = display.Id is null ? null : displays.GetValueOrDefault(display.Id);
        long size = shown is null ? display.Values.Values.Sum(value => (long)value.Length) : 0;
        long total = displayed + size - (slot?.Size ?? 0);
        if (shown is null && (total > DisplayLimit || (slot is null && (displaysCut || slots.Count >= CountLimit))))
        {
            if (!displaysCut)
                NoteCut(total > DisplayLimit ? $"{DisplayLimit} displayed characters" : $"{CountLimit} outputs");
            displaysCut = true;
            return;
        }

        var output = new DisplayOutput(Bundle(display, shown)) { IsResult = display.IsResult };
        if (slot is null)
            slots.Add(slot = new(output));
        (slot.Output, slot.Shown, slot.Size, displayed) = (output, shown, size, total);
        if (display.Id is not null)
            displays[display.Id] = slot;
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

    private void CutText(string limit)
    {
        textCut = true;
        NoteCut(limit);
    }

    private void NoteCut(string limit)
    {
        slots.Add(new(new StreamOutput("stderr", "")));
        slots[^1].Text.Append(CutNote(limit));
    }

    private sealed class Slot(Output output)
    {
        public Output Output { get; set; } = output;

        public CellOutput? Shown { get; set; }

        public long Size { get; set; }

        public StringBuilder Text { get; } = new();

        public Output Finished => Output is StreamOutput stream ? stream with { Text = ScreenText.Of(Text.ToString()) } : Output;
    }
}
