using System.Diagnostics;
using System.Text.Json.Nodes;
using Bursting.Equations;
using Bursting.Numerics;
using static Bursting.Sweeps.PortableStep;

namespace Bursting.Sweeps;

/// <summary>Writes signals, and the trials behind them, as the JSON of <see cref="Sliders.ToJson"/>.</summary>
internal sealed class LiveModelWriter(Sliders sliders)
{
    private const int Format = 1;

    private readonly OrderedDictionary<Recipe, JsonObject> recipes = [];
    private readonly OrderedDictionary<LiveTrial, List<Watch>> trials = [];

    public JsonObject Write(IEnumerable<Signal> signals)
    {
        int[] outputs = [.. signals.Select(Add)];
        return new()
        {
            ["format"] = Format,
            ["sliders"] = new JsonArray([.. sliders.Axes.Zip(sliders.OpeningStops, SliderJson)]),
            ["trials"] = new JsonArray([.. trials.Select(trial => TrialJson(trial.Key, trial.Value))]),
            ["recipes"] = new JsonArray([.. recipes.Values]),
            ["signals"] = Integers(outputs),
        };
    }

    private static JsonObject SliderJson(Axis axis, int opening) => new()
    {
        ["name"] = axis.Name,
        ["values"] = new JsonArray([.. axis.Values.Select(value => (JsonNode)value)]),
        ["opening"] = opening,
    };

    /// <summary>JSON has no infinity.</summary>
    private static double Finite(double limit) => Math.Clamp(limit, double.MinValue, double.MaxValue);

    /// <summary>A function as a step that takes its arguments from registers and logs its value.</summary>
    private static RecordedStep RecordFunction(Recipe.Mapped mapped, Point point)
    {
        var recorder = new StepRecorder();
        Lane[] arguments = [.. mapped.Of.Select(_ => recorder.AddRegister(0, Role.Working).Value)];
        recorder.AddLog(mapped.Function(arguments, point), when: true);
        return RecordedStep.Of(recorder, firstLogged: 0, steps: 1);
    }

    /// <summary>Lists a signal's recipe after those that it needs, and gives its place.</summary>
    private int Add(Signal signal)
    {
        if (signal.Sliders != sliders)
            throw Require.Bad(nameof(signal), $"belongs to other sliders");
        if (!recipes.ContainsKey(signal.Recipe))
            recipes.Add(signal.Recipe, RecipeJson(signal.Recipe));
        return recipes.IndexOf(signal.Recipe);
    }

    private JsonObject RecipeJson(Recipe recipe) => recipe switch
    {
        Recipe.Given given => new() { ["kind"] = "given", ["values"] = Packed(given.Values) },
        Recipe.Watched watched => WatchedJson(watched),
        Recipe.Trimmed cut => new() { ["kind"] = "trimmed", ["of"] = Add(cut.Of), ["first"] = cut.First, ["last"] = cut.Last },
        Recipe.Doubled doubled => new() { ["kind"] = "doubled", ["of"] = Add(doubled.Of) },
        Recipe.Mapped mapped => new()
        {
            ["kind"] = "mapped",
            ["of"] = Integers(mapped.Of.Select(Add)),
            ["forms"] = Forms(sliders, point => RecordFunction(mapped, point)),
        },
        _ => throw new UnreachableException(),
    };

    private JsonObject WatchedJson(Recipe.Watched watched)
    {
        trials.TryAdd(watched.Trial, [], out int trial);
        var watches = trials[watched.Trial];
        watches.AddRange(new[] { watched.Values, watched.Times }.Except(watches).ToList());
        return new()
        {
            ["kind"] = "watched",
            ["trial"] = trial,
            ["values"] = watches.IndexOf(watched.Values),
            ["times"] = watches.IndexOf(watched.Times),
            ["from"] = Finite(watched.From),
            ["to"] = Finite(watched.To),
        };
    }

    private JsonObject TrialJson(LiveTrial trial, List<Watch> watches)
    {
        var windows = recipes.Keys.OfType<Recipe.Watched>().Where(watched => watched.Trial == trial).ToList();
        var (from, to) = (windows.Min(window => window.From), windows.Max(window => window.To));
        int[][] logs = LogsOf(new(trial.StepAt(sliders.Opening), trial.Every));
        return new()
        {
            ["seed"] = Packed([trial.Options.Seed]),
            ["number"] = trial.Number,
            ["keys"] = new JsonArray([.. trial.Swept.Select(KeysJson)]),
            ["watches"] = new JsonArray([.. logs.Select(Integers)]),
            ["forms"] = Forms(sliders, Record),
        };

        int[][] LogsOf(WatchedStep step) => [.. watches.Select(watch => watch.Attach(step))];

        // Only the steps up to the end of the last window are taken, and only those from the first window on are logged.
        RecordedStep Record(Point point)
        {
            var step = trial.StepAt(point);
            if (!LogsOf(new(step, trial.Every)).Zip(logs).All(watch => watch.First.SequenceEqual(watch.Second)))
                throw Require.Bad(nameof(sliders), $"must not change which neurons there are, or which of them are reset");
            double dt = step.Experiment.Dt;
            double first = Math.Clamp(Math.Floor(from / dt) - 1, 0, step.Steps);
            double last = Math.Clamp(Math.Ceiling(to / dt) + 1, 0, step.Steps);
            return RecordedStep.Of(step.Recorder, step.TransientSteps + first, step.TransientSteps + last);
        }
    }

    /// <summary>Each stop's part in the key of a point, which is the sum of its axes' parts.</summary>
    private JsonObject KeysJson(int slider)
    {
        var axis = sliders.Axes[slider];
        ulong[] keys = [.. axis.Values.Select(value => Point.Empty.With(axis, value).Key)];
        return new() { ["slider"] = slider, ["values"] = Packed(keys) };
    }
}
