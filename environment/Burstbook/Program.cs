using System.CommandLine;
using Burstbook.Commands;

RootCommand burstbook = new("Runs C# notebooks headlessly, checks their claims and writes a site of the results.")
{
    new Command("run"),
};

return await CommandLine.InvokeAsync(burstbook, args);
