using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using Burstbook.Jupyter;
using Burstbook.Jupyter.Protocol;
using Burstbook.Tests.Support;
using NetMQ;
using NetMQ.Sockets;

namespace Burstbook.Tests.Jupyter;

/// <summary>A reply, and the outputs that came before it.</summary>
public sealed record Exchange(JsonObject Reply, List<(string Type, JsonObject Content)> Outputs)
{
    public string Status => (string)Reply["status"]!;

    public string Printed => string.Concat(Outputs.Select(output => (string?)output.Content["text"]));

    public string Traceback => string.Join('\n', Reply["traceback"]!.AsArray().Select(line => (string?)line));
}

/// <summary>Starts the kernel as Jupyter would, in a small collection and in a German culture, and talks to it.</summary>
public sealed class KernelClient : IDisposable
{
    /// <summary>Only a hung test waits this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private static readonly Request NoParent = new([], [], [], []);

    private readonly string key = Guid.NewGuid().ToString();
    private readonly DealerSocket shell = new(), control = new();
    private readonly SubscriberSocket outputs = new();
    private readonly WireFormat wire;

    public KernelClient()
    {
        wire = new(key);
        string file = Space.Write("connection.json", JsonSerializer.Serialize(new
        {
            transport = "tcp",
            ip = "127.0.0.1",
            key,
            shell_port = Ports[0],
            control_port = Ports[1],
            iopub_port = Ports[2],
            stdin_port = Ports[3],
            hb_port = Ports[4],
        }));
        Space.Variables["LC_ALL"] = "de_DE.UTF-8";
        Process = Space.Start(KernelServer.Argument, file);
        Process.BeginErrorReadLine();
        shell.Connect($"tcp://127.0.0.1:{Ports[0]}");
        control.Connect($"tcp://127.0.0.1:{Ports[1]}");
        outputs.Connect($"tcp://127.0.0.1:{Ports[2]}");
        outputs.SubscribeToAnyTopic();
        AwaitSubscription();

        string folder = Path.GetDirectoryName(Space[Space.WriteDemo()])!;
        Assert.Equal("ok", Run($"Environment.CurrentDirectory = @\"{folder}\";").Status);
        Assert.Equal("ok", Run(SmallCollection.Import).Status);
    }

    public int[] Ports { get; } = FreePorts(5);

    public Process Process { get; }

    internal Workspace Space { get; } = SmallCollection.Create();

    public Exchange Run(string code) => Ask("execute_request", new() { ["code"] = code });

    /// <summary>Asks about the place marked with § in the code.</summary>
    public JsonObject AskAt(string type, string marked) => Ask(type, new()
    {
        ["code"] = marked.Replace("§", "", StringComparison.Ordinal),
        ["cursor_pos"] = marked.Split('§')[0].EnumerateRunes().Count(),
    }).Reply;

    public Exchange Ask(string type, JsonObject content)
    {
        Send(Frames(type, content));
        return Finish();
    }

    public List<byte[]> Frames(string type, JsonObject content, string? otherKey = null) =>
        (otherKey is null ? wire : new(otherKey)).Write([], NoParent, type, content);

    public void Send(List<byte[]> frames) => shell.SendMultipartBytes(frames);

    public JsonObject Control(string type)
    {
        control.SendMultipartBytes(Frames(type, []));
        return Receive(control).Content;
    }

    /// <summary>Passes over outputs up to the first that holds a text.</summary>
    public void AwaitOutput(string text)
    {
        while (Receive(outputs) is var output && (output.Type == "execute_input" || !$"{output.Content}".Contains(text)))
            Assert.NotEqual("error", output.Type);
    }

    /// <summary>Waits for the end of the oldest request.</summary>
    public Exchange Finish()
    {
        Exchange exchange = new(Receive(shell).Content, []);
        while (Receive(outputs) is var output && (string?)output.Content["execution_state"] != "idle")
        {
            if (output.Type == "clear_output")
                exchange.Outputs.Clear();
            else if (output.Type is not ("status" or "execute_input"))
                exchange.Outputs.Add((output.Type, output.Content));
        }
        return exchange;
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.WaitForExit();
        foreach (var part in (IDisposable[])[shell, control, outputs, Process, Space])
            part.Dispose();
    }

    private static int[] FreePorts(int count)
    {
        var listeners = Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0)).ToList();
        listeners.ForEach(listener => listener.Start());
        int[] ports = [.. listeners.Select(listener => ((IPEndPoint)listener.LocalEndpoint).Port)];
        listeners.ForEach(listener => listener.Dispose());
        return ports;
    }

    // What is published before a subscription has arrived is lost, so ask until something is heard.
    private void AwaitSubscription()
    {
        do
        {
            Send(Frames("kernel_info_request", []));
            Receive(shell);
        }
        while (!outputs.TrySkipMultipartMessage(TimeSpan.FromMilliseconds(200)));

        Send(Frames("execute_request", new() { ["code"] = "Console.Write(\"subscribed\");" }));
        AwaitOutput("subscribed");
        Finish();
    }

    private Request Receive(NetMQSocket socket)
    {
        List<byte[]> frames = [];
        for (var clock = Stopwatch.StartNew(); !socket.TryReceiveMultipartBytes(TimeSpan.FromSeconds(1), ref frames);)
            Assert.True(clock.Elapsed < Patience && !Process.HasExited, "The kernel did not answer.");
        return Assert.IsType<Request>(wire.Read(frames));
    }
}
