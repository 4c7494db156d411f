using System.Xml;
using System.Xml.Linq;
using Burstbook.Execution;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>A run for a CI server: a test case for each notebook, claim, exercise and problem of the run as a whole.</summary>
internal static class JUnitReport
{
    public const string File = "junit.xml";

    public static string Of(RunReport report)
    {
        XElement[] suites =
        [
            Suite("notebooks", report.Notebooks.Select(Case)),
            .. report.Claims.GroupBy(claim => claim.Id.Split('/')[0])
                .Select(paper => Suite(paper.Key, paper.Select(claim => Case(paper.Key, claim)))),
            Suite("exercises", report.Exercises.Select(answer => Case("exercises", answer))),
            Suite("run", report.Problems.Select((text, i) => Case("run", $"problem {i + 1}", Failure("Run", text, text)))),
        ];
        var root = Counted("testsuites", "burstbook", suites.Where(suite => suite.HasElements));
        root.SetAttributeValue("time", report.Seconds);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n".Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    private static XElement Case(NotebookResult notebook) => Case(
        "notebooks",
        notebook.Path,
        new XAttribute("file", Legal(notebook.Source)),
        new XAttribute("time", notebook.Reused ? 0 : notebook.Seconds),
        notebook.Failures is [var first, ..]
            ? Failure(first.Kind.ToString(), first.Describe(), string.Join('\n', notebook.Failures.Select(one => one.Describe())))
            : null,
        notebook.Reused ? new XElement("system-out", "Reused from an earlier run with the same inputs.") : null);

    private static XElement Case(string paper, ClaimResult claim) => Case(paper, claim.Id, claim switch
    {
        { Failure: { } failure } => Failure(nameof(FailureKind.Claim), failure, $"{claim.Place}: {claim.Statement}\n{failure}"),
        { Verdict: Verdict.Skipped } => new XElement("skipped", new XAttribute("message", "Not judged at quick scale.")),
        _ => null,
    });

    private static XElement Case(string suite, string name, params XObject?[] contents) =>
        new("testcase", new XAttribute("classname", Legal(suite)), new XAttribute("name", Legal(name)), contents);

    private static XElement Failure(string type, string message, string text) =>
        new("failure", new XAttribute("type", type), new XAttribute("message", Legal(message)), Legal(text));

    private static XElement Suite(string name, IEnumerable<XElement> cases) => Counted("testsuite", name, cases);

    private static XElement Counted(string tag, string name, IEnumerable<XElement> children)
    {
        var element = new XElement(tag, new XAttribute("name", Legal(name)), children);
        element.SetAttributeValue("tests", element.Descendants("testcase").Count());
        element.SetAttributeValue("failures", element.Descendants("failure").Count());
        element.SetAttributeValue("errors", 0);
        element.SetAttributeValue("skipped", element.Descendants("skipped").Count());
        return element;
    }

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static string Legal(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : "\uFFFD"));
}
