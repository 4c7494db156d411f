using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Outline;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Export.Refresh;

/// <summary>Turns a run's outputs into ones that any viewer shows without running a script: a picture for each chart.</summary>
/// <param name="draw">Gives a chart's PNG. It is asked only for charts that the notebook has no picture of yet.</param>
internal sealed class StillOutputs(Func<ShownFigure, Task<byte[]>> draw)
{
    private const string Png = "image/png";

    /// <summary>The source's cells, prose and metadata, with the outputs of a chapter that ran the same code.</summary>
    public async Task<Notebook> FillAsync(Notebook source, Chapter chapter)
    {
        // A picture is kept while its chart is the same, because another browser or font would change every byte of it.
        var pictures = source.Cells.SelectMany(cell => cell.Outputs).OfType<DisplayOutput>()
            .Where(display => display.Text(Png) is not null)
            .ToLookup(display => display.Metadata.At(Stamp.Key, "chart").AsText(), display => display.Text(Png));
        var executed = source.CodeCells().Select(cell => cell.Id).Zip(chapter.Document.CodeCells()).ToDictionary();

        List<Cell> cells = [];
        foreach (var cell in source.Cells)
        {
            var ran = executed.GetValueOrDefault(cell.Id);
            List<Output> outputs = [];
            foreach (var output in ran?.Outputs ?? [])
            {
                if (chapter.FigureOf(output) is { Chart: not null } figure)
                    outputs.AddRange(Picture(figure, await PngAsync(figure)));
                else if (chapter.LibraryOutputOf(output) is not ProgressOutput)
                    outputs.Add(output is DisplayOutput display ? WithoutProtocol(display) : output);
            }

            cells.Add(cell with { Outputs = outputs, ExecutionCount = ran?.ExecutionCount });
        }

        return (source with { Cells = cells }).Stamped(chapter.Claims.Select(shown => shown.Claim));

        async Task<string> PngAsync(ShownFigure figure) =>
            pictures[figure.Digest].FirstOrDefault() ?? Convert.ToBase64String(await draw(figure));
    }

    /// <summary>The caption is an output of its own, since a viewer shows only one type of each.</summary>
    private static IEnumerable<Output> Picture(ShownFigure figure, string png)
    {
        string alt = figure.Chart!.Alt;
        yield return new DisplayOutput(new() { [Png] = png, ["text/plain"] = alt })
        {
            Metadata = new()
            {
                [Stamp.Key] = new JsonObject { ["chart"] = figure.Digest },
                [Png] = new JsonObject { ["alt"] = alt, ["width"] = FigureOutput.Width },
            },
        };

        if (SharedHtml.Caption(figure.Exhibit) is { Length: > 0 } caption)
        {
            string plain = $"{figure.Exhibit.Listing?.Label} {figure.Exhibit.Caption}".Trim();
            yield return new DisplayOutput(new() { ["text/html"] = caption, ["text/plain"] = plain });
        }
    }

    private static DisplayOutput WithoutProtocol(DisplayOutput display)
    {
        var data = display.Data.DeepClone().AsObject();
        data.Remove(CellOutput.MimeType);
        return display with { Data = data };
    }
}
