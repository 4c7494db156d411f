using System.CommandLine;
using Burstbook.Site.Pages;

namespace Burstbook.Commands;

/// <summary>The options of <c>burstbook export</c> with which a teacher makes a handout their own.</summary>
internal sealed class HandoutFlags
{
    private readonly Option<string> author = Text("--author", "Who gives the handout out, for its title page.");
    private readonly Option<string> course = Text("--course", "The course, for the title page and the foot of each page.");
    private readonly Option<string> date = Text("--date", "The date or term, printed as it is written. Default: none.");
    private readonly Option<string> notebooksAt = Text("--notebooks-at", "Where students find the notebooks.");
    private readonly Option<string> licence = Text("--licence", "A sentence on the terms of what you have added.");
    private readonly Option<bool> noClaims = new("--no-claims") { Description = "Leave out the tables of claims." };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { author, course, date, notebooksAt, licence, noClaims })
            command.Add(option);
    }

    public HandoutOptions Read(ParseResult given) => new()
    {
        Author = OneLine(given.GetValue(author)),
        Course = OneLine(given.GetValue(course)),
        Date = OneLine(given.GetValue(date)),
        NotebooksAt = OneLine(given.GetValue(notebooksAt)),
        Licence = OneLine(given.GetValue(licence)),
        Claims = !given.GetValue(noClaims),
    };

    private static Option<string> Text(string name, string description) =>
        new(name) { Description = description, HelpName = "TEXT" };

    /// <summary>A blank text counts as none, as from a script whose variable is not set.</summary>
    private static string? OneLine(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.ReplaceLineEndings(" ").Trim();
}
