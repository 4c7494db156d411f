using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipes;
using System.Text;
using Burstbook.Kernel;
using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>The process in which cells run. It lives until the command kills it or is itself gone.</summary>
internal static class Worker
{
    /// <summary>The first argument of a worker. The second is the name of its pipe.</summary>
    public const string Argument = "--worker";

    public static async Task<int> RunAsync(string name)
    {
        ProcessFamily.BecomeLeader();
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

        using var connection = new NamedPipeClientStream(".", name, PipeDirection.InOut, MessagePipe.Options);
        connection.Connect(TimeSpan.FromSeconds(2));
        using var pipe = new MessagePipe(connection);
        using var orders = new BlockingCollection<Message>();
        using KernelSession session = new(pipe.Send);
        new Thread(() => Listen(pipe, orders, session)) { IsBackground = true }.Start();

        Stream[] rawStreams = [Console.OpenStandardOutput(), Console.OpenStandardError()];
        using MessageWriter output = new("stdout", pipe.Send), error = new("stderr", pipe.Send);
        NotebookKernel.UseConsole(output, error);
        while (true)
        {
            foreach (var stream in rawStreams)
                stream.Write(Encoding.ASCII.GetBytes(RawOutput.Fence(name)));
            pipe.Send(new Idle());

            var order = orders.Take();
            output.Written = error.Written = 0;
            await session.CarryOutAsync(order);
        }
    }

    /// <summary>Has a thread of its own, so that it sees an interrupt, or the command die, whatever the cell is doing.</summary>
    private static void Listen(MessagePipe pipe, BlockingCollection<Message> orders, KernelSession session)
    {
        while (pipe.Receive() is { } order)
        {
            if (order is Interrupt)
                session.Interrupt();
            else
                orders.Add(order);
        }
        ProcessFamily.KillOwn();
    }
}
