using System.Text;
using System.Text.Json.Nodes;
using NetMQ;
using NetMQ.Sockets;

namespace Burstbook.Jupyter.Protocol;

/// <summary>Jupyter's two channels of requests. Control has those that must not wait behind a running cell.</summary>
internal enum RequestChannel
{
    Shell,
    Control,
}

/// <summary>
/// The five sockets that the connection file names, and no other. One thread serves them all, so any thread may send.
/// </summary>
internal sealed class KernelSockets : IDisposable
{
    private readonly RouterSocket shell = new(), control = new(), input = new();
    private readonly PublisherSocket outputs = new();
    private readonly ResponseSocket heartbeat = new();
    private readonly NetMQQueue<(NetMQSocket Socket, List<byte[]> Frames)> outbox = new();
    private readonly NetMQPoller poller;
    private readonly WireFormat wire;

    /// <param name="connection">Where to listen.</param>
    /// <param name="receive">Gets each request that is rightly signed. It must return at once.</param>
    /// <exception cref="InputException">An address cannot be listened on.</exception>
    public KernelSockets(ConnectionFile connection, Action<RequestChannel, Request> receive)
    {
        wire = new(connection.Key);

        // Past their limit, these sockets would drop outputs without a word.
        outputs.Options.SendHighWatermark = shell.Options.SendHighWatermark = 0;

        // A client that reconnects keeps its name.
        shell.Options.RouterHandover = control.Options.RouterHandover = true;
        Bind(shell, connection.Address(connection.ShellPort));
        Bind(control, connection.Address(connection.ControlPort));
        Bind(outputs, connection.Address(connection.IopubPort));
        Bind(input, connection.Address(connection.StdinPort));
        Bind(heartbeat, connection.Address(connection.HbPort));

        shell.ReceiveReady += (_, _) => Receive(shell, request => receive(RequestChannel.Shell, request));
        control.ReceiveReady += (_, _) => Receive(control, request => receive(RequestChannel.Control, request));
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartBytes(heartbeat.ReceiveMultipartBytes());
        outbox.ReceiveReady += (_, _) => SendWaiting();
        poller = [shell, control, heartbeat, outbox];
    }

    public void Start() => poller.RunAsync(nameof(KernelSockets), isBackgroundThread: true);

    public void Reply(RequestChannel channel, Request request, JsonObject content) => outbox.Enqueue(
        (channel == RequestChannel.Shell ? shell : control, wire.Write(request.Route, request, request.ReplyType, content)));

    /// <summary>Tells every client of something that came of a request, such as an output.</summary>
    public void Publish(Request parent, string type, JsonObject content) =>
        outbox.Enqueue((outputs, wire.Write([Encoding.UTF8.GetBytes(type)], parent, type, content)));

    /// <summary>Sends what is waiting, and closes the sockets.</summary>
    public void Dispose()
    {
        poller.Dispose();
        SendWaiting();
        foreach (var socket in (NetMQSocket[])[shell, control, input, outputs, heartbeat])
        {
            socket.Options.Linger = TimeSpan.FromSeconds(1);
            socket.Dispose();
        }
        outbox.Dispose();
        NetMQConfig.Cleanup(block: true);
    }

    private static void Bind(NetMQSocket socket, string address)
    {
        try
        {
            socket.Bind(address);
        }
        catch (Exception refused) when (refused is NetMQException or System.Net.Sockets.SocketException)
        {
            throw new InputException($"The kernel cannot listen on {address}: {refused.Message}", refused);
        }
    }

    private void Receive(RouterSocket socket, Action<Request> receive)
    {
        if (wire.Read(socket.ReceiveMultipartBytes()) is { } request)
            receive(request);
        else
            Console.Error.WriteLine("burstbook: the kernel dropped a message that was malformed, wrongly signed or repeated.");
    }

    private void SendWaiting()
    {
        while (outbox.TryDequeue(out var next, TimeSpan.Zero))
            next.Socket.SendMultipartBytes(next.Frames);
    }
}
