using Burstbook;
using Burstbook.Commands;
using Burstbook.Execution;
using Burstbook.Jupyter;
using Bursting.Sweeps;

// The command warns for all of its workers, so that no notebook's outputs depend on the processor.
if (args is [Worker.Argument, var pipe])
{
    SlowProcessor.WarnOnce(_ => { });
    return await Worker.RunAsync(pipe);
}

if (args is [KernelServer.Argument, var connectionFile])
{
    SlowProcessor.WarnOnce(Console.Error.WriteLine);
    return await KernelServer.RunAsync(connectionFile);
}

using var encoding = ConsoleEncoding.UseUtf8();
SlowProcessor.WarnOnce(Console.Error.WriteLine);

return await CommandLine.InvokeAsync(args);
