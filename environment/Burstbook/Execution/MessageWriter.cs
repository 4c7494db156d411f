using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>Stands in for the console, keeping text in order with displays. Past the limit, printing costs nothing.</summary>
internal sealed class MessageWriter(string stream, Action<Message> send) : TextWriter(CultureInfo.InvariantCulture)
{
    private string halfCharacter = "";

    public long Written { get; set; }

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>The same on every system.</summary>
    [AllowNull]
    public override string NewLine { get; set => field = value ?? "\n"; } = "\n";

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void WriteLine() => Write(NewLine);

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        // A little more than the limit is sent, which is how the command knows that it has to cut.
        long room = TextAllowance.Limit + 2 - Written;
        if (room <= 0 || buffer.IsEmpty)
            return;
        buffer = buffer[..(int)Math.Min(room, buffer.Length)];
        Written += buffer.Length;

        int whole = buffer.Length - (char.IsHighSurrogate(buffer[^1]) ? 1 : 0);
        send(new Printed(stream, string.Concat(halfCharacter, buffer[..whole])));
        halfCharacter = buffer[whole..].ToString();
    }
}
