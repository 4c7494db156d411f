namespace Bursting.Notebooks.Plots.Layout;

/// <summary>A figure laid out at one width. The narrow one, for a phone, is made from the wide one.</summary>
internal sealed class PixelLayout
{
    private const double SliderHeight = 70;
    private readonly Dictionary<Subplot, Placement> placements = [];
    private readonly double inner;

    public PixelLayout(SubplotSet subplotSet, double width, bool hasSlider, PixelLayout? wide = null)
    {
        Narrow = wide is not null;
        RightMargin = Narrow ? Block.Edge : subplotSet.Root.RightGutter;
        inner = width - Block.LeftGutter - RightMargin;
        var room = new Room(inner, wide);
        var box = new Box(Block.LeftGutter, 4 + subplotSet.Root.Header(room), inner, subplotSet.Root.Body(room));
        subplotSet.Root.Place(room, box, placements);
        Bottom = Math.Ceiling(box.Bottom + Block.Footer);
        BottomMargin = hasSlider ? SliderHeight : 0;
    }

    public bool Narrow { get; }

    public double RightMargin { get; }

    /// <summary>Where the panels and their labels end, in pixels from the top. A slider lies in the margin below.</summary>
    public double Bottom { get; }

    public double BottomMargin { get; }

    public Placement this[Subplot subplot] => placements[subplot];

    /// <summary>A place from the left, as Plotly's fraction of the width between the margins.</summary>
    public double X(double pixels) => Math.Round((pixels - Block.LeftGutter) / inner, 4);

    /// <summary>A place from the top, as Plotly's fraction of the height from the bottom margin.</summary>
    public double Y(double pixels) => Math.Round(1 - pixels / Bottom, 4);
}
