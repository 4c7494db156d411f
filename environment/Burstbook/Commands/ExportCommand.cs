using System.CommandLine;
using Burstbook.Export;
using Burstbook.Runs;
using Burstbook.Site.Outline;

namespace Burstbook.Commands;

/// <summary><c>burstbook export</c>: handouts and figure files from a finished run.</summary>
internal static class ExportCommand
{
    public static Option<string> BrowserOption() =>
        new("--browser") { Description = "Chromium, Chrome or Edge to draw with. Default: any found.", HelpName = "PATH" };

    public static Command Create()
    {
        Argument<string> run = new("RUN")
        {
            Description = "The folder that `burstbook run` wrote.",
            DefaultValueFactory = _ => FinishedRun.DefaultFolder,
        };
        Option<string> output = new("--out") { Description = "Where to write. Default: RUN/export.", HelpName = "DIR" };
        Option<ExportFormat[]> formats = new("--format") { Description = "Write only this format. May be repeated." };
        formats.AcceptOnlyFromAmong([.. Enum.GetNames<ExportFormat>().Select(name => name.ToLowerInvariant())]);
        Option<string[]> only = new("--only")
        {
            Description = "Write only this paper (ibarz2008) or figure (fig14, ibarz2008/fig14). May be repeated.",
            HelpName = "NAME",
        };
        Option<bool> code = new("--code") { Description = "Print the cells' code in the papers' handouts too." };
        Option<bool> letter = new("--letter") { Description = "Lay the handouts out for US Letter, not A4." };
        Option<HandoutCopy?> copy = new("--copy")
        {
            Description = "Make only this copy of each handout. The teacher's has the worked solutions.",
        };
        copy.AcceptOnlyFromAmong("student", "teacher");
        HandoutFlags handout = new();
        var browser = BrowserOption();

        Command command = new("export", "Make PDF handouts of each paper, and an SVG and a PNG of each figure.")
        {
            run, output, formats, only, copy, code, letter, browser,
        };
        handout.AddTo(command);
        command.SetAction(async (given, cancellation) =>
        {
            string folder = given.GetRequiredValue(run);
            ExportPlan plan = new(given.GetValue(output) ?? Path.Combine(folder, "export"))
            {
                Formats = given.GetValue(formats) is { Length: > 0 } chosen ? chosen : Enum.GetValues<ExportFormat>(),
                Only = given.GetValue(only) ?? [],
                Copy = given.GetValue(copy),
                Handout = handout.Read(given),
                Code = given.GetValue(code),
                Letter = given.GetValue(letter),
                Browser = given.GetValue(browser),
            };
            await new Exporter(new Book(FinishedRun.Load(folder)), plan, Console.Out).ExportAsync(cancellation);
            return ExitCode.Passed;
        });
        return command;
    }
}
