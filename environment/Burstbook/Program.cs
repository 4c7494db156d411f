using System.CommandLine;
using Burstbook.Commands;
using Burstbook.Execution;

if (args is [Worker.Argument, var pipe])
    return await Worker.RunAsync(pipe);

RootCommand burstbook = new("Runs C# notebooks headlessly, checks their claims and writes a site of the results.")
{
    RunCommand.Create(),
    NewCommand.Create(),
    SlurmCommand.Create(),
    ExportCommand.Create(),
    RefreshCommand.Create(),
    JupyterCommand.Create(),
};

return await CommandLine.InvokeAsync(burstbook, args);
