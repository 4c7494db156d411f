using Burstbook;
using Burstbook.Commands;
using Burstbook.Execution;
using Burstbook.Jupyter;
using Bursting.Hosting;

// The command warns for all of its workers, so that no notebook's outputs depend on the processor.
if (args is [Worker.Argument, var pipe])
{
    EngineHost.WarnOnceIfSlow(_ => { });
    return await Worker.RunAsync(pipe);
}

if (args is [KernelServer.Argument, var connectionFile])
{
    EngineHost.WarnOnceIfSlow(Console.Error.WriteLine);
    return await KernelServer.RunAsync(connectionFile);
}

using var encoding = ConsoleEncoding.UseUtf8();
EngineHost.WarnOnceIfSlow(Console.Error.WriteLine);

return await CommandLine.InvokeAsync(args);
