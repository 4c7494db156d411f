namespace Bursting.Notebooks.Plots.Layout;

/// <summary>
/// Part of a figure, to be given a size in pixels. Its width runs from its first y axis to the right edge of its last panel, and
/// its body from the top of its first panel to its last x axis. Titles, legends and axis labels lie outside both.
/// </summary>
internal abstract class Block
{
    /// <summary>The room for tick labels and an axis label, left of a panel and below it.</summary>
    public const double LeftGutter = 62, Footer = 50;

    /// <summary>The room for half a tick label, right of a panel.</summary>
    public const double Edge = 20;

    /// <summary>The room that it needs on its right, for a colour bar or a second axis.</summary>
    public abstract double RightGutter { get; }

    public abstract double Header(Room room);

    public abstract double Body(Room room);

    /// <summary>Puts it in a box that is at least as high as its body.</summary>
    public abstract void Place(Room room, Box box, Dictionary<Subplot, Placement> placements);
}

/// <summary>The width that a block is given, and in what setting.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="InRow">Whether it shares the figure's width in the wide layout.</param>
/// <param name="InColumn">Whether it lies directly in a column of several.</param>
/// <param name="Wide">The wide layout, if this is the narrow one.</param>
internal readonly record struct Room(double Width, PixelLayout? Wide, bool InRow = false, bool InColumn = false)
{
    /// <summary>Whether this is the layout for a phone, in which rows become columns.</summary>
    public bool Narrow => Wide is not null;
}

/// <summary>Where a panel lies, and what stands above it.</summary>
internal sealed record Placement(Box Box, SubplotHeading Heading);

internal sealed class SubplotBlock(Subplot subplot) : Block
{
    public bool ShowsX => subplot.ShowsX;

    public override double RightGutter => subplot.Stack.DefaultIfEmpty(subplot)
        .Max(member => (member.Shaded is null ? 0 : 58) + (member.Panel.Right is null ? Edge : 62));

    public override double Header(Room room) => new SubplotHeading(subplot, room).Height;

    public override double Body(Room room)
    {
        if (subplot.Panel.IsSquare)
            return Math.Min(Width(room), subplot.Panel.Height ?? 440);
        if (subplot.Panel.Height is { } height)
            return room.Narrow ? Math.Min(height, 340) : height;
        if (subplot.Stack.Count > 0)
            return subplot.Stack.Count > 3 ? 90 : 120;
        if (subplot.Insets.Count > 0)
            return room.Narrow ? 320 : Math.Min(460, room.Width);
        return room switch
        {
            { Narrow: true, InColumn: true, InRow: false } => 150,
            { Narrow: true } => 220,
            { InColumn: true, InRow: true } => 130,
            { InColumn: true } => 170,
            { InRow: true } => Math.Min(0.82 * room.Width, 300),
            _ => Math.Min(0.82 * room.Width, 380),
        };
    }

    public override void Place(Room room, Box box, Dictionary<Subplot, Placement> placements)
    {
        box = box with { Width = Width(room) };
        if (subplot.Panel.IsSquare)
            box = new(box.Left + (box.Width - Body(room)) / 2, box.Top, Body(room), Body(room));
        placements[subplot] = new(box, new(subplot, room));
        foreach (var (inset, at) in subplot.Insets.Zip(subplot.Panel.Insets))
        {
            var inner = new Box(
                box.Left + at.Left * box.Width, box.Bottom - (at.Bottom + at.Height) * box.Height,
                at.Width * box.Width, at.Height * box.Height);
            placements[inset] = new(inner, new(inset, room));
        }
    }

    /// <summary>On a phone, a colour bar takes its room from its own panel, and not from all of them.</summary>
    private double Width(Room room) => room.Narrow ? room.Width + Edge - RightGutter : room.Width;
}

internal sealed class ColumnBlock(IReadOnlyList<Block> children) : Block
{
    public override double RightGutter => children.Max(child => child.RightGutter);

    public override double Header(Room room) => children[0].Header(Inner(room));

    public override double Body(Room room) =>
        children.Sum(child => child.Body(Inner(room))) + Enumerable.Range(1, children.Count - 1).Sum(i => GapBefore(i, room));

    public override void Place(Room room, Box box, Dictionary<Subplot, Placement> placements)
    {
        double spare = box.Height - Body(room);
        double stretch = 1 + spare / children.Sum(child => child.Body(Inner(room)));
        double top = box.Top;
        foreach (var (i, child) in children.Index())
        {
            top += i == 0 ? 0 : GapBefore(i, room);
            child.Place(Inner(room), box with { Top = top, Height = stretch * child.Body(Inner(room)) }, placements);
            top += stretch * child.Body(Inner(room));
        }
    }

    private Room Inner(Room room) => room with { InColumn = children.Count > 1 && !(room.Narrow && room.InRow) };

    private double GapBefore(int i, Room room) =>
        (children[i - 1] is SubplotBlock { ShowsX: false } ? 4 : Footer) + children[i].Header(Inner(room));
}

internal sealed class RowBlock(IReadOnlyList<Block> children, IReadOnlyList<double> weights) : Block
{
    private readonly ColumnBlock folded = new(children);

    public override double RightGutter => children[^1].RightGutter;

    public override double Header(Room room) =>
        room.Narrow ? folded.Header(Shared(room)) : children.Select((child, i) => child.Header(Share(i, room))).Max();

    public override double Body(Room room) =>
        room.Narrow ? folded.Body(Shared(room)) : children.Select((child, i) => child.Body(Share(i, room))).Max();

    public override void Place(Room room, Box box, Dictionary<Subplot, Placement> placements)
    {
        if (room.Narrow)
        {
            folded.Place(Shared(room), box, placements);
            return;
        }
        double left = box.Left;
        foreach (var (i, child) in children.Index())
        {
            child.Place(Share(i, room), box with { Left = left, Width = Share(i, room).Width }, placements);
            left += Share(i, room).Width + GapAfter(i);
        }
    }

    private Room Shared(Room room) => room with { InRow = room.InRow || weights.Count > 1, InColumn = false };

    private Room Share(int i, Room room) => Shared(room) with
    {
        Width = Math.Max(20, (room.Width - Enumerable.Range(0, weights.Count - 1).Sum(GapAfter)) * weights[i] / weights.Sum()),
    };

    private double GapAfter(int i) => children[Math.Min(i, children.Count - 1)].RightGutter + LeftGutter;
}
