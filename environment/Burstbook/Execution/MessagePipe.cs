using System.IO.Pipes;
using System.Text.Json;
using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>
/// Messages as lines of JSON on a named pipe. It is none of the standard streams and no child process inherits it, so nothing
/// that a cell prints can reach it.
/// </summary>
internal sealed class MessagePipe(PipeStream pipe) : IDisposable
{
    public const PipeOptions Options = PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly;

    private readonly StreamReader reader = new(pipe, bufferSize: 1 << 16);
    private readonly Lock sending = new();

    /// <summary>Sends at once, so that a crash loses nothing. If the other end is gone, receiving is what tells.</summary>
    public void Send(Message message)
    {
        byte[] line = [.. JsonSerializer.SerializeToUtf8Bytes(message), (byte)'\n'];
        try
        {
            lock (sending)
                pipe.Write(line);
        }
        catch (IOException)
        {
        }
    }

    /// <summary>The next message; null once the other end is gone, even in the middle of one.</summary>
    public Message? Receive()
    {
        try
        {
            return reader.ReadLine() is { } line ? JsonSerializer.Deserialize<Message>(line) : null;
        }
        catch (Exception gone) when (gone is IOException or JsonException or ObjectDisposedException)
        {
            return null;
        }
    }

    public void Dispose() => reader.Dispose();
}
