using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>Folds worked solutions away, so that a reader can try each exercise first.</summary>
internal static partial class Solutions
{
    /// <summary>All the cells of a chapter, with those of each solution in a fold of their own.</summary>
    public static IEnumerable<Html> Fold(SitePage page, Chapter chapter)
    {
        foreach (var cells in Grouped(chapter.Document.Cells))
        {
            var shown = Html.Join(cells.Select(cell => new CellView(page, chapter, cell).Render()));
            yield return cells[0].IsSolution ? Folded(chapter, cells, shown) : shown;
        }
    }

    /// <summary>The cells of one solution together, and every other cell alone.</summary>
    private static List<List<Cell>> Grouped(IEnumerable<Cell> cells)
    {
        List<List<Cell>> groups = [];
        foreach (var cell in cells)
        {
            bool followsSolution = groups is [.., [{ IsSolution: true }, ..]];
            if (followsSolution && cell.IsSolution && NameOf(cell) is null)
                groups[^1].Add(cell);
            else
                groups.Add([cell]);
        }
        return groups;
    }

    /// <summary>A solution that failed stands open, so that the failure is seen.</summary>
    private static Html Folded(Chapter chapter, List<Cell> cells, Html shown)
    {
        bool failed = chapter.Result.Failures.Any(failure => cells.Any(cell => cell.Id == failure.CellId));
        return Html.Of($"""
            <details class="solution"{Html.If(failed, $" open")}><summary>{NameOf(cells[0]) ?? "Solution"}</summary>
            {shown}
            </details>
            """);
    }

    /// <summary>"Solution 2" for prose that begins with **Solution 2.**; null for a cell that begins no solution.</summary>
    private static string? NameOf(Cell cell)
    {
        var opening = Opening().Match(cell.Source);
        return cell.Kind == CellKind.Markdown && opening.Success ? opening.Groups["name"].Value : null;
    }

    [GeneratedRegex(@"\A\s*\*\*(?<name>Solution( [0-9]+[a-z]?)?)\b")]
    private static partial Regex Opening();
}
