using System.Drawing;
using Bursting.Notebooks.Plots.Scales;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A label that may stand beside any of several points, such as those of a curve.</summary>
internal sealed record LooseLabel(string Text, Ink Ink, IReadOnlyList<(double X, double Y)> Places);

/// <summary>
/// Labels that find their own places. Each in turn takes the one inside the panel where it hides the least of the panel's lines
/// and of the labels before it. A label with no place in view is left out.
/// </summary>
internal sealed record LabelsLayer(IReadOnlyList<LooseLabel> Labels) : Layer
{
    // In pixels: the box of a symbol with a subscript, and its distance from its point.
    private const float Width = 28, Height = 17, Gap = 5;

    // A line within this many pixels of a label could be taken for the one that it names.
    private const float Margin = 9;

    // A pixel of line within the margin costs 1. These are the costs of hiding one, and of lying on another label.
    private const int HidingCost = 5, OverlapCost = 5000;

    private static readonly Side[] Sides = [Side.Right, Side.Above, Side.Below, Side.Left];

    public override Extent X => new([], Fit.Tight);

    public override Extent Y => new([], Fit.Tight);

    public override void Draw(Canvas canvas)
    {
        var frame = new RectangleF(0, 0, (float)canvas.X.Pixels, (float)canvas.Y.Pixels);
        var inked = InkedPixels(canvas, frame);
        List<RectangleF> taken = [];
        foreach (var label in Labels)
        {
            var options = (
                from place in FromTheMiddle([.. label.Places.Where(point => canvas.Shows(point.X, point.Y))])
                from side in Sides
                let box = Box(Pixel(canvas, place.X, place.Y), side)
                where frame.Contains(box)
                select (Place: place, Side: side, Box: box)).ToList();
            if (options.Count == 0)
                continue;

            var best = options.MinBy(option => Cost(option.Box));
            taken.Add(best.Box);
            new TextLayer(best.Place.X, best.Place.Y, label.Text, best.Side) { Ink = label.Ink }.Draw(canvas);
        }

        int Cost(RectangleF box) => inked.Count(RectangleF.Inflate(box, Margin, Margin).Contains)
            + HidingCost * inked.Count(box.Contains)
            + OverlapCost * taken.Count(box.IntersectsWith);
    }

    /// <summary>About 20 of the places, those nearest the middle first, so that they win a tie.</summary>
    private static IEnumerable<(double X, double Y)> FromTheMiddle((double X, double Y)[] places) => places.Index()
        .Where(place => place.Index % (1 + places.Length / 20) == 0)
        .OrderBy(place => Math.Abs(place.Index - places.Length / 2))
        .Select(place => place.Item);

    /// <summary>Points one pixel apart along every series and arrow of the panel.</summary>
    private static List<PointF> InkedPixels(Canvas canvas, RectangleF frame)
    {
        List<PointF> inked = [];
        foreach (var layer in canvas.Layers.Where(layer => layer is SeriesLayer or ArrowLayer))
        {
            PointF[] points = [.. layer.X.Values.Zip(layer.Y.Values, (x, y) => Pixel(canvas, x, y))];
            inked.AddRange(points);
            if (layer is not SeriesLayer { Dash: null })
                inked.AddRange(points.Zip(points.Skip(1), Between).SelectMany(segment => segment));
        }

        return [.. inked.Where(frame.Contains).DistinctBy(Point.Round)];
    }

    private static IEnumerable<PointF> Between(PointF from, PointF to)
    {
        // A gap has no length, and a line that runs far out of the panel is sampled more coarsely.
        float length = Math.Min(float.Hypot(to.X - from.X, to.Y - from.Y), 2000);
        for (int pixel = 1; pixel < length; pixel++)
            yield return new(float.Lerp(from.X, to.X, pixel / length), float.Lerp(from.Y, to.Y, pixel / length));
    }

    /// <summary>Pixels from the panel's upper left corner.</summary>
    private static PointF Pixel(Canvas canvas, double x, double y)
    {
        double across = canvas.X.Axis.Reversed ? 1 - canvas.X.Fraction(x) : canvas.X.Fraction(x);
        double down = canvas.Y.Axis.Reversed ? canvas.Y.Fraction(y) : 1 - canvas.Y.Fraction(y);
        return new((float)(across * canvas.X.Pixels), (float)(down * canvas.Y.Pixels));
    }

    private static RectangleF Box(PointF at, Side side) => side switch
    {
        Side.Left => new(at.X - Gap - Width, at.Y - Height / 2, Width, Height),
        Side.Right => new(at.X + Gap, at.Y - Height / 2, Width, Height),
        Side.Above => new(at.X - Width / 2, at.Y - Gap - Height, Width, Height),
        _ => new(at.X - Width / 2, at.Y + Gap, Width, Height),
    };
}
