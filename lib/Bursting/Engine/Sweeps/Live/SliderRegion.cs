using Bursting.Compilation;
using Bursting.Numerics;
using static Bursting.Sweeps.SliderSurvey;

namespace Bursting.Sweeps;

/// <summary>One number of a step, at every combination of the stops of the sliders that it depends on.</summary>
/// <param name="Sliders">Those sliders; none for a number that never moves.</param>
/// <param name="Values">Its values, the last slider running fastest.</param>
internal sealed record NumberTable(int[] Sliders, double[] Values);

/// <summary>
/// Settings at which a step has one form. A model computes its constants from its parameters in ordinary C#, which no page can
/// run, so they are tabulated: each over just the sliders that it depends on, which are found by recording the step.
/// </summary>
/// <param name="survey">Records the step.</param>
/// <param name="stops">For each slider, its stops that lie in the region.</param>
internal sealed class SliderRegion(SliderSurvey survey, int[][] stops)
{
    private const int RandomSamples = 24, LargestTable = 10_000;

    public int[][] Stops => stops;

    /// <summary>The setting in the middle, from which the sliders are moved.</summary>
    public int[] Origin { get; } = [.. stops.Select(each => each[each.Length / 2])];

    public StepForm Form => field ??= survey.At(Origin).Form;

    /// <summary>Whether it holds every stop of a slider.</summary>
    public bool Spans(int slider) => stops[slider].Length == survey.Sliders.Axes[slider].Values.Count;

    /// <summary>The settings that are looked at: along each slider, at the corners, and at random.</summary>
    public IEnumerable<int[]> Samples()
    {
        var along = stops.SelectMany((each, slider) => each.Select(stop => Moved(Origin, slider, stop)));
        var corners = Combinations(stops.Select(each => new[] { each[0], each[^1] }));
        return along.Concat(corners).Concat(Enumerable.Range(0, RandomSamples).Select(Drawn));
    }

    /// <summary>A table for each of the step's numbers.</summary>
    public NumberTable[] Tabulate()
    {
        // Bit s of a number's mask says that it depends on slider s.
        int[] masks = new int[NumbersAt(Origin).Length];
        foreach (int[] sample in Samples())
            WalkTo(sample, masks);

        var tables = new NumberTable[masks.Length];
        foreach (var alike in Enumerable.Range(0, masks.Length).GroupBy(number => masks[number]))
        {
            int[] sliders = [.. Enumerable.Range(0, stops.Length).Where(slider => (alike.Key >> slider & 1) == 1)];
            double[][] rows = [.. SettingsOf(sliders).Select(NumbersAt)];
            foreach (int number in alike)
                tables[number] = new(sliders, [.. rows.Select(row => row[number])]);
        }

        return tables;
    }

    /// <summary>Goes from the origin to a setting one slider at a time, and notes which numbers each move changes.</summary>
    private void WalkTo(int[] sample, int[] masks)
    {
        int[] walker = Origin;
        for (int slider = 0; slider < stops.Length; slider++)
        {
            if (walker[slider] == sample[slider])
                continue;
            double[] before = NumbersAt(walker);
            walker = Moved(walker, slider, sample[slider]);
            double[] after = NumbersAt(walker);
            for (int number = 0; number < masks.Length; number++)
            {
                if (BitConverter.DoubleToInt64Bits(before[number]) != BitConverter.DoubleToInt64Bits(after[number]))
                    masks[number] |= 1 << slider;
            }
        }
    }

    private IEnumerable<int[]> SettingsOf(int[] sliders)
    {
        double size = sliders.Aggregate(1.0, (count, slider) => count * stops[slider].Length);
        if (size > LargestTable)
        {
            string names = string.Join(" and ", sliders.Select(slider => survey.Sliders.Axes[slider].Name));
            throw Require.Bad(
                names, $"set one constant in {size} ways, and the limit is {LargestTable}: take fewer values, or multiply lanes");
        }

        return Combinations(stops.Select((each, slider) => sliders.Contains(slider) ? each : [Origin[slider]]));
    }

    private double[] NumbersAt(int[] setting)
    {
        var step = survey.At(setting);
        return step.Form == Form
            ? step.Numbers
            : throw new ArgumentException($"The equations take a form of their own at {survey.Sliders.PointAt(setting)}.");
    }

    private int[] Drawn(int sample) =>
        [.. stops.Select((each, slider) => each[(int)(RandomBits.At((ulong)sample, (ulong)slider) % (ulong)each.Length)])];
}
