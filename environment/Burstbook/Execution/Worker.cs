using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipes;
using System.Text;
using Burstbook.Kernel;
using Bursting.Sweeps;

namespace Burstbook.Execution;

/// <summary>The process in which one notebook's cells run. It lives until the command kills it or is itself gone.</summary>
internal static class Worker
{
    /// <summary>The first argument of a worker. The second is the name of its pipe.</summary>
    public const string Argument = "--worker";

    public static async Task<int> RunAsync(string name)
    {
        ProcessFamily.Found();
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

        using var connection = new NamedPipeClientStream(".", name, PipeDirection.InOut, MessagePipe.Options);
        connection.Connect(TimeSpan.FromSeconds(2));
        using var pipe = new MessagePipe(connection);
        using var orders = new BlockingCollection<Message>();
        new Thread(() => Listen(pipe, orders)) { IsBackground = true }.Start();

        Stream[] rawStreams = [Console.OpenStandardOutput(), Console.OpenStandardError()];
        using PipeWriter output = new("stdout", pipe), error = new("stderr", pipe);
        using var kernel = await NotebookKernel.StartAsync(pipe.Send, output, error);
        Finish();

        // A notebook that loads the library gets the copy in this process, whatever path it names.
        var checkpoints = ((SweepOrders)orders.Take()).ToCheckpoints();
        EngineOptions.Default = EngineOptions.Default with { Checkpoints = checkpoints };
        while (true)
        {
            var cell = (Submit)orders.Take();
            output.Written = error.Written = 0;
            await kernel.RunAsync(cell);
            pipe.Send(new Resumed(checkpoints.ChunksReused));
            Finish();
        }

        void Finish()
        {
            foreach (var stream in rawStreams)
                stream.Write(Encoding.ASCII.GetBytes(RawOutput.Fence(name)));
            pipe.Send(new Idle());
        }
    }

    /// <summary>Has a thread of its own, so that it sees the command die whatever the cell is doing.</summary>
    private static void Listen(MessagePipe pipe, BlockingCollection<Message> orders)
    {
        while (pipe.Receive() is { } order)
            orders.Add(order);
        ProcessFamily.KillOwn();
    }

    /// <summary>Stands in for the console, keeping text in order with displays. Past the limit, printing costs nothing.</summary>
    private sealed class PipeWriter(string stream, MessagePipe pipe) : TextWriter(CultureInfo.InvariantCulture)
    {
        private string halfCharacter = "";

        public long Written { get; set; }

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

        public override void Write(string? value) => Write(value.AsSpan());

        public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

        public override void WriteLine(string? value) => Write(value + NewLine);

        public override void Write(ReadOnlySpan<char> buffer)
        {
            // A little more than the limit is sent, which is how the command knows that it has to cut.
            long room = CellOutputs.TextLimit + 2 - Written;
            if (room <= 0 || buffer.IsEmpty)
                return;
            buffer = buffer[..(int)Math.Min(room, buffer.Length)];
            Written += buffer.Length;

            int whole = buffer.Length - (char.IsHighSurrogate(buffer[^1]) ? 1 : 0);
            pipe.Send(new Printed(stream, string.Concat(halfCharacter, buffer[..whole])));
            halfCharacter = buffer[whole..].ToString();
        }
    }
}
