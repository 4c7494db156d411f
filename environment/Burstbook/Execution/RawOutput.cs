using Burstbook.Messages;

namespace Burstbook.Execution;

/// <summary>
/// What native code, child processes and the dying runtime write straight to a worker's standard streams. After each cell the
/// worker writes a fence to both, which tells where that cell's text ends.
/// </summary>
internal static class RawOutput
{
    public static string Fence(string worker) => $"\0{worker}\u0001";

    /// <summary>The stream's text, with <see cref="Idle"/> for each fence.</summary>
    public static IEnumerable<Message> Read(TextReader reader, string stream, string fence)
    {
        char[] buffer = new char[4096];
        string text = "";
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            text = string.Concat(text, buffer.AsSpan(0, count));
            for (int end; (end = text.IndexOf(fence, StringComparison.Ordinal)) >= 0; text = text[(end + fence.Length)..])
            {
                yield return new Printed(stream, text[..end]);
                yield return new Idle();
            }

            // A read may end inside a fence.
            int start = text.LastIndexOf(fence[0]);
            int certain = start >= 0 && fence.AsSpan().StartsWith(text.AsSpan(start)) ? start : text.Length;
            yield return new Printed(stream, text[..certain]);
            text = text[certain..];
        }
        yield return new Printed(stream, text);
    }
}
