using Bursting.Numerics;

namespace Bursting.Equations;

/// <summary>The steps of a run, as a stimulus needs to know them to give each step its share of a pulse.</summary>
/// <param name="number">The number of the present step; 0 for the first after the transient.</param>
/// <param name="dt">The length of a step.</param>
/// <param name="isMap">Whether time only counts steps.</param>
internal sealed class TimeGrid(Lane number, double dt, bool isMap)
{
    private readonly HashSet<int> moments = [];

    public double Dt => dt;

    public bool IsMap => isMap;

    /// <summary>The same steps for another tape, on which no lane is a moment of the present step.</summary>
    public TimeGrid WithoutMoments() => new(number, dt, isMap);

    /// <summary>The time at a fraction of the present step.</summary>
    public Lane Moment(double fraction)
    {
        var time = fraction == 0 ? number * dt : number * dt + fraction * dt;
        moments.Add(time.Position);
        return time;
    }

    /// <summary>The share of a step that lies within an interval of time. The shares of all steps add up to its length.</summary>
    public Lane Share(Lane time, double from, double duration)
    {
        double first = isMap ? Math.Ceiling(from) : InSteps(from);
        double last = first + InSteps(duration);
        var begin = Beginning(time);
        return Lane.Max(0, Lane.Min(last, begin + 1) - Lane.Max(first, begin));
    }

    /// <summary>
    /// Where the step that a time stands for begins, in steps. A time that the user has shifted or folded is no moment of the
    /// present step. It stands for a step centred on it, and the integrator's weights still add those shares up exactly.
    /// </summary>
    private Lane Beginning(Lane time)
    {
        if (moments.Contains(time.Position))
            return number;
        return isMap ? Lane.Floor(time) : time / dt - 0.5;
    }

    private double InSteps(double time)
    {
        double steps = time / dt, whole = Math.Round(steps);
        return Math.Abs(steps - whole) <= Rounding.Slack(steps) ? whole : steps;
    }
}
