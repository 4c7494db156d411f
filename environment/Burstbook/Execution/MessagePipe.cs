using System.Buffers;
using System.Buffers.Binary;
using System.IO.Pipes;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>
/// Messages on a named pipe. It is none of the standard streams and no child process inherits it, so nothing that a cell prints
/// can reach it. A message is JSON in a frame: its length in four bytes, then UTF-8. The values of a display, which run to many
/// megabytes, follow it in frames of their own, where they need no escaping.
/// </summary>
internal sealed class MessagePipe(PipeStream pipe) : IDisposable
{
    public const PipeOptions Options = PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly;

    private const int BufferSize = 1 << 16;

    private readonly BufferedStream incoming = new(pipe, BufferSize);
    private readonly byte[] outgoing = new byte[BufferSize];
    private readonly Lock sending = new();

    /// <summary>Sends at once, so that a crash loses nothing. If the other end is gone, receiving is what tells.</summary>
    public void Send(Message message)
    {
        var values = (message as Displayed)?.Values ?? [];
        if (message is Displayed display)
            message = display with { Values = values.ToDictionary(value => value.Key, _ => "") };
        try
        {
            lock (sending)
            {
                WriteFrame(JsonSerializer.Serialize(message));
                foreach (string value in values.Values)
                    WriteFrame(value);
            }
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
            var message = JsonSerializer.Deserialize<Message>(ReadFrame());
            return message is Displayed display
                ? display with { Values = display.Values.Keys.ToDictionary(type => type, _ => ReadFrame()) }
                : message;
        }
        catch (Exception gone) when (gone is IOException or JsonException or ObjectDisposedException)
        {
            return null;
        }
    }

    public void Dispose() => pipe.Dispose();

    private void WriteFrame(string text)
    {
        Span<byte> buffer = outgoing;
        BinaryPrimitives.WriteInt32LittleEndian(buffer, Encoding.UTF8.GetByteCount(text));
        var rest = text.AsSpan();
        int used = sizeof(int);
        do
        {
            Utf8.FromUtf16(rest, buffer[used..], out int read, out int written);
            pipe.Write(buffer[..(used + written)]);
            rest = rest[read..];
            used = 0;
        }
        while (!rest.IsEmpty);
    }

    private string ReadFrame()
    {
        Span<byte> header = stackalloc byte[sizeof(int)];
        incoming.ReadExactly(header);
        int length = BinaryPrimitives.ReadInt32LittleEndian(header);

        byte[] bytes = ArrayPool<byte>.Shared.Rent(length);
        incoming.ReadExactly(bytes, 0, length);
        string text = Encoding.UTF8.GetString(bytes, 0, length);
        ArrayPool<byte>.Shared.Return(bytes);
        return text;
    }
}
