using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Bursting.Compilation;
using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>
/// A recorded step as data for another machine: two routines of exactly rounded operations on one array of doubles. The array
/// holds the registers, what leaves each delay line, what enters it, each log's entry, and then the inputs that the routines ask
/// for: constants that sliders move, and random draws.
/// </summary>
internal sealed class PortableStep
{
    /// <summary>Browsers refuse a function of over 50,000 variables.</summary>
    private const int MostOperations = 40_000;

    private readonly SliderRegion region;
    private readonly StepForm form;
    private readonly NumberTable[] tables;
    private readonly OrderedDictionary<string, JsonObject> inputs = [];

    private PortableStep(SliderRegion region) => (this.region, form, tables) = (region, region.Form, region.Tabulate());

    private int FirstLeaving => form.Registers.Length;

    private int FirstEntering => FirstLeaving + form.Lines.Length;

    private int FirstLog => FirstEntering + form.Lines.Length;

    private int FirstInput => FirstLog + form.Logs.Length;

    /// <summary>Each form that a step takes as the sliders move, with the settings at which it does.</summary>
    public static JsonArray Forms(Sliders sliders, Func<Point, RecordedStep> record) =>
        [.. new SliderSurvey(sliders, record).Regions().Select(region => new PortableStep(region).ToJson())];

    /// <summary>Numbers as their bytes, least significant first, in Base64. So even a NaN keeps its bits.</summary>
    public static string Packed<T>(T[] values) where T : struct => Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan()));

    public static JsonArray Integers(IEnumerable<int> values) => [.. values.Select(value => (JsonNode)value)];

    private static JsonObject TableJson(NumberTable table) =>
        new() { ["sliders"] = Integers(table.Sliders), ["values"] = Packed(table.Values) };

    private JsonObject ToJson()
    {
        var registers = form.Registers.Index().ToList();
        var lines = form.Lines.Index().ToList();
        var start = Routine(
        [
            .. registers.Select(register => (register.Index, register.Item.Initial)),
            .. lines.Select(line => (FirstEntering + line.Index, line.Item.Initial)),
        ]);
        var step = Routine(
        [
            .. registers.Select(register => (register.Index, register.Item.Next)),
            .. lines.Select(line => (FirstEntering + line.Index, line.Item.Next)),
            .. form.Logs.Select((position, log) => (FirstLog + log, position)),
        ]);
        return new()
        {
            ["stops"] = new JsonArray([.. region.Stops.Select(StopsJson)]),
            ["registers"] = form.Registers.Length,
            ["state"] = Integers(registers.Where(each => each.Item.Role == Role.State).Select(each => each.Index)),
            ["lags"] = new JsonArray([.. tables[^(lines.Count + 2)..^2].Select(TableJson)]),
            ["logs"] = form.Logs.Length,
            ["firstLogged"] = TableJson(tables[^2]),
            ["steps"] = TableJson(tables[^1]),
            ["inputs"] = new JsonArray([.. inputs.Values]),
            ["samples"] = Packed([.. form.Tables.SelectMany(table => table.Values)]),
            ["start"] = start,
            ["step"] = step,
        };
    }

    /// <summary>Null for all of a slider's stops.</summary>
    private JsonArray? StopsJson(int[] stops, int slider) => region.Spans(slider) ? null : Integers(stops);

    /// <summary>What it takes to compute values of the tape, and where in the array each is then stored.</summary>
    private JsonObject Routine((int Place, int Position)[] results)
    {
        var tape = new Tape(sharing: true);
        var lanes = new Lane[form.Instructions.Length];
        foreach (int position in form.Needs(results.Select(result => result.Position)))
        {
            var instruction = form.Instructions[position];
            lanes[position] = instruction.IsLeaf ? Leaf(tape, instruction) : StepProgram.Lower(instruction, lanes);
        }

        int[] stores = [.. results.SelectMany(result => new[] { result.Place, tape.PositionOf(lanes[result.Position]) })];
        int count = tape.Instructions.Count;
        if (count > MostOperations)
            throw Require.Bad("experiment", $"takes {count} operations a step, and the limit of a live one is {MostOperations}");

        var names = tape.Instructions.Select(instruction => instruction.Op).Distinct().ToList();
        return new()
        {
            ["operations"] = new JsonArray([.. names.Select(op => (JsonNode)op.ToString())]),
            ["code"] = Integers(tape.Instructions.SelectMany(each => new[] { names.IndexOf(each.Op), each.A, each.B, each.C })),
            ["constants"] = Packed([.. tape.Constants]),
            ["stores"] = Integers(stores),
        };
    }

    private Lane Leaf(Tape tape, Instruction leaf)
    {
        if (leaf.Op == Op.Constant && tables[leaf.A] is { Sliders: [] } unmoved)
            return unmoved.Values[0];
        int place = leaf.Op switch
        {
            Op.Register => leaf.A,
            Op.Delayed => FirstLeaving + leaf.A,
            Op.Draw => Input(new() { ["draw"] = leaf.A }),
            _ => Input(TableJson(tables[leaf.A])),
        };
        return tape.Write(new(Op.Register, place));
    }

    /// <summary>The place of an input. Equal ones share theirs.</summary>
    private int Input(JsonObject input)
    {
        inputs.TryAdd(input.ToJsonString(), input, out int index);
        return FirstInput + index;
    }
}
