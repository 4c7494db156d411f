using System.Text;

namespace Burstbook;

/// <summary>
/// Makes the command write UTF-8, where the code page of a Windows console or a Latin-1 locale would turn σ into a question mark.
/// A Windows console outlives the command, so disposing gives it back its own encoding.
/// </summary>
internal sealed class ConsoleEncoding : IDisposable
{
    private readonly Encoding before = Console.OutputEncoding;

    private ConsoleEncoding() => Set(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));

    public static ConsoleEncoding UseUtf8() => new();

    public void Dispose() => Set(before);

    private static void Set(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // A Windows service has no console to set.
        }
    }
}
