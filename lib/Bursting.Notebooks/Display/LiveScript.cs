namespace Bursting.Notebooks.Display;

/// <summary>What a page needs to run live figures, joined from the files in Display/live.</summary>
internal static class LiveScript
{
    private static readonly string[] Files =
    [
        "fma", "assembler", "machine", "signals", "marks", "panels", "cover",
        "setting", "address", "controls", "pointer", "figure",
    ];

    /// <summary>Defines BurstbookLive, with the class LiveFigure, and computeSignals for a program of the reader's own.</summary>
    public static string Script { get; } = $$"""
        window.BurstbookLive = (() => {
        "use strict";
        {{string.Concat(Files.Select(name => Read($"{name}.js")))}}
        return { LiveFigure, computeSignals };
        })();
        """;

    public static string Style { get; } = Read("live.css");

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(LiveScript).Assembly.GetManifestResourceStream($"live/{name}")!);
        return reader.ReadToEnd();
    }
}
