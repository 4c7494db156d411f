namespace Bursting.Equations;

/// <summary>
/// The outcome of comparing lanes: true in some trials and false in others. <see cref="Lane.If"/> branches on it.
/// </summary>
public readonly struct Condition
{
    internal Condition(Lane mask) => Mask = mask;

    internal Lane Mask { get; }

    /// <summary>The outcome, where it is the same for all trials because only plain numbers were compared.</summary>
    internal bool? Known => Mask.Tape is null ? Mask.Value != 0 : null;

    /// <summary>The same outcome in every trial.</summary>
    public static implicit operator Condition(bool holds) => new(holds ? 1 : 0);

    /// <summary>Both hold.</summary>
    public static Condition operator &(Condition a, Condition b) => (a.Known, b.Known) switch
    {
        (false, _) or (_, true) => a,
        (true, _) or (_, false) => b,
        _ => new(Lane.Apply(Op.And, a.Mask, b.Mask)),
    };

    /// <summary>At least one holds.</summary>
    public static Condition operator |(Condition a, Condition b) => (a.Known, b.Known) switch
    {
        (true, _) or (_, false) => a,
        (false, _) or (_, true) => b,
        _ => new(Lane.Apply(Op.Or, a.Mask, b.Mask)),
    };

    /// <summary>It does not hold.</summary>
    public static Condition operator !(Condition a) => new(Lane.Apply(Op.Not, a.Mask));
}
