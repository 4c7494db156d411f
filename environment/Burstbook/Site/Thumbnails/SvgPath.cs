using System.Globalization;
using System.Text;

namespace Burstbook.Site.Thumbnails;

/// <summary>The outline of an SVG path on whole pixels, in relative steps, which are the shortest to write.</summary>
internal sealed class SvgPath
{
    /// <summary>Even the smallest dots touch when they are this many pixels apart.</summary>
    private const int Touching = 2;

    private readonly StringBuilder steps = new();
    private (int X, int Y) pen;

    public bool IsEmpty => steps.Length == 0;

    /// <summary>A line through the points, which breaks off wherever a coordinate is missing.</summary>
    public void AddLine(IEnumerable<(int? X, int? Y)> points)
    {
        bool isDrawing = false;
        foreach (var point in WithoutHiddenPoints(points))
        {
            if (point is not ({ } x, { } y))
            {
                isDrawing = false;
                continue;
            }

            if (isDrawing)
                LineTo(x, y);
            else
                MoveTo(x, y);
            isDrawing = true;
        }
    }

    /// <summary>Strokes of no length, which round caps make dots. Those that touch in a column are one stroke.</summary>
    public void AddDots(IEnumerable<(int? X, int? Y)> points)
    {
        List<(int X, int Top, int Bottom)> strokes = [];
        foreach (var point in points.Order())
        {
            if (point is not ({ } x, { } y))
                continue;
            if (strokes is [.., var last] && last.X == x && y - last.Bottom <= Touching)
                strokes[^1] = last with { Bottom = y };
            else
                strokes.Add((x, y, y));
        }

        foreach (var (x, top, bottom) in strokes)
        {
            MoveTo(x, top);
            steps.Append(CultureInfo.InvariantCulture, $"v{bottom - top}");
            pen = (x, bottom);
        }
    }

    /// <summary>A rectangle between two corners; nothing if a coordinate is missing.</summary>
    public void AddRectangle(int? x0, int? y0, int? x1, int? y1)
    {
        if ((x0, y0, x1 - x0, y1 - y0) is not ({ } x, { } y, { } width, { } height))
            return;
        MoveTo(x, y);
        steps.Append(CultureInfo.InvariantCulture, $"h{width}v{height}h{-width}z");
    }

    public override string ToString() => steps.ToString().Replace(" -", "-", StringComparison.Ordinal);

    /// <summary>Of the points that follow one another in a column of pixels, only the ends and the extremes show.</summary>
    private static List<(int? X, int? Y)> WithoutHiddenPoints(IEnumerable<(int? X, int? Y)> points)
    {
        List<(int? X, int? Y)> shown = [], column = [];
        foreach (var point in points.Append((null, null)))
        {
            if (column.Count > 0 && (point.X != column[0].X || point.Y is null || column[0].Y is null))
            {
                var (top, bottom) = (column.MinBy(each => each.Y), column.MaxBy(each => each.Y));
                shown.AddRange(column.Count <= 4 ? column : [column[0], top, bottom, column[^1]]);
                column.Clear();
            }

            column.Add(point);
        }

        return shown;
    }

    private void MoveTo(int x, int y)
    {
        steps.Append(CultureInfo.InvariantCulture, $"m{x - pen.X} {y - pen.Y}");
        pen = (x, y);
    }

    /// <summary>Further pairs of numbers after a move are lines.</summary>
    private void LineTo(int x, int y)
    {
        if ((x, y) != pen)
            steps.Append(CultureInfo.InvariantCulture, $" {x - pen.X} {y - pen.Y}");
        pen = (x, y);
    }
}
