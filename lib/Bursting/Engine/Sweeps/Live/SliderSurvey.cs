using Bursting.Compilation;
using Bursting.Equations;

namespace Bursting.Sweeps;

/// <summary>A step as it is recorded at one setting of the sliders.</summary>
/// <param name="Form">Its operations.</param>
/// <param name="Numbers">Its constants, the lag of each delay line, the first step to log, and the number of steps.</param>
internal sealed record RecordedStep(StepForm Form, double[] Numbers)
{
    public static RecordedStep Of(StepRecorder recorder, double firstLogged, double steps)
    {
        var form = new StepForm(recorder, transientSteps: 0, steps: 0);
        return new(form, [.. recorder.Tape.Constants, .. recorder.Lines.Select(line => (double)line.Lag), firstLogged, steps]);
    }
}

/// <summary>
/// Finds where the form of a step changes as sliders move, as it does where a delay or the noise becomes 0. There are too many
/// settings to record them all, so it looks along each slider, at the corners, and at settings drawn at random.
/// </summary>
internal sealed class SliderSurvey(Sliders sliders, Func<Point, RecordedStep> record)
{
    private const int MostRegions = 64;

    private readonly Dictionary<Point, RecordedStep> recorded = [];
    private readonly Dictionary<StepForm, StepForm> forms = [];

    /// <summary>For each slider, its stops in groups between which the form may change.</summary>
    private readonly int[][][] groups =
        [.. sliders.Axes.Select(axis => new[] { Enumerable.Range(0, axis.Values.Count).ToArray() })];

    public Sliders Sliders => sliders;

    /// <summary>Every way to take one item from each list, the last list running fastest.</summary>
    public static IEnumerable<T[]> Combinations<T>(IEnumerable<IEnumerable<T>> lists)
    {
        IEnumerable<T[]> combinations = [[]];
        foreach (var list in lists)
            combinations = combinations.SelectMany(_ => list, (earlier, item) => (T[])[.. earlier, item]);
        return combinations;
    }

    /// <summary>A setting with one slider at another stop.</summary>
    public static int[] Moved(int[] stops, int slider, int stop)
    {
        int[] moved = [.. stops];
        moved[slider] = stop;
        return moved;
    }

    /// <summary>Regions that hold every setting once, in each of which the step has one form.</summary>
    public SliderRegion[] Regions()
    {
        SplitAround(sliders.OpeningStops);
        while (true)
        {
            if (groups.Aggregate(1.0, (count, each) => count * each.Length) > MostRegions)
            {
                throw new ArgumentException($"The sliders change the form of the equations in over {MostRegions} ways. Let "
                    + $"{string.Join(", ", sliders.Axes)} set numbers, and not the count of neurons, edges or pulses.");
            }

            SliderRegion[] regions = [.. Combinations(groups).Select(stops => new SliderRegion(this, stops))];
            if (regions.Select(BorderWithin).FirstOrDefault(border => border is not null) is not { } missed)
                return regions;
            SplitAround(missed);
        }
    }

    /// <summary>The step at one stop of each slider. Equal forms are one object.</summary>
    public RecordedStep At(int[] stops)
    {
        var point = sliders.PointAt(stops);
        if (recorded.TryGetValue(point, out var known))
            return known;

        EngineOptions.Default.Cancellation.ThrowIfCancellationRequested();
        var step = RecordOrBlame(point);
        forms.TryAdd(step.Form, step.Form);
        return recorded[point] = step with { Form = forms[step.Form] };
    }

    private RecordedStep RecordOrBlame(Point point)
    {
        try
        {
            return record(point);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"The sliders reach {point}, where there is no experiment: {error.Message}", error);
        }
    }

    private void SplitAround(int[] stops)
    {
        for (int slider = 0; slider < groups.Length; slider++)
        {
            var alike = groups[slider].SelectMany(group => group.GroupBy(stop => At(Moved(stops, slider, stop)).Form));
            groups[slider] = [.. alike.Select(group => group.ToArray())];
        }
    }

    /// <summary>A setting in the region from which moving one slider changes the form, if its samples lead to one.</summary>
    private int[]? BorderWithin(SliderRegion region)
    {
        foreach (int[] sample in region.Samples().Where(sample => At(sample).Form != region.Form))
        {
            int[] walker = region.Origin;
            for (int slider = 0; slider < walker.Length; slider++)
            {
                int[] next = Moved(walker, slider, sample[slider]);
                if (At(next).Form != region.Form)
                    return walker;
                walker = next;
            }
        }

        return null;
    }
}
