using System.Numerics;
using Bursting.Equations;

namespace Bursting.Spikes;

/// <summary>Points on the unit circle, fast and with the same bits on every machine, which the system's sine has not.</summary>
internal static class UnitCircle
{
    private const int Marks = 1024;

    private static readonly Complex[] AtMarks = [.. Enumerable.Range(0, Marks).Select(mark => Exactly(Math.Tau * mark / Marks))];

    /// <summary>exp(2πi turns), for turns ≥ 0: the mark before it, turned on by a short Taylor series.</summary>
    public static Complex At(double turns)
    {
        double marks = turns * Marks, whole = Math.Floor(marks);
        double angle = (marks - whole) * (Math.Tau / Marks), square = angle * angle;
        double cosine = 1 - square * (1.0 / 2 - square * (1.0 / 24));
        double sine = angle * (1 - square * (1.0 / 6 - square * (1.0 / 120)));

        var mark = AtMarks[(long)whole % Marks];
        return new(mark.Real * cosine - mark.Imaginary * sine, mark.Real * sine + mark.Imaginary * cosine);
    }

    private static Complex Exactly(double angle) => new(Lane.Cos(angle).Value, Lane.Sin(angle).Value);
}
