namespace Bursting.Notebooks.Plots.Scales;

/// <summary>An axis as its author asked for it. A null limit is fitted to the data.</summary>
internal sealed record AxisOptions(string Label)
{
    public double? Min { get; init; }

    public double? Max { get; init; }

    public bool Log { get; init; }

    public bool Reversed { get; init; }

    public bool Hidden { get; init; }

    public IReadOnlyList<(double At, string Label)>? Ticks { get; init; }
}
