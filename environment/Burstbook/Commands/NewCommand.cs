using System.CommandLine;
using Burstbook.Scaffold;

namespace Burstbook.Commands;

/// <summary><c>burstbook new</c>.</summary>
internal static class NewCommand
{
    public static Command Create()
    {
        Argument<string> folder = new("DIR") { Description = "It is made if need be. Files that it has already are left alone." };
        Command command = new("new", "Lay out the notebooks, their data and their set-up in a folder of your own.") { folder };
        command.SetAction(parsed =>
        {
            string target = parsed.GetRequiredValue(folder);
            var (written, differing) = Collection.LayOut(Collection.Files(), target);
            foreach (string path in differing)
                Console.WriteLine($"Kept your {path}, which differs from this version's.");
            Console.WriteLine($"Wrote {written} files. In {Path.GetFullPath(target)}, `burstbook run` runs the notebooks.");
            return ExitCode.Passed;
        });
        return command;
    }
}
