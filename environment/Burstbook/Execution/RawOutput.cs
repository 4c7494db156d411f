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
        string held = "";
        while (true)
        {
            int count = reader.Read(buffer);
            if (count == 0)
                break;

            string[] pieces = string.Concat(held, buffer.AsSpan(0, count)).Split(fence);
            foreach (string whole in pieces[..^1])
            {
                yield return new Printed(stream, whole);
                yield return new Idle();
            }

            string rest = pieces[^1];
            int certain = LengthBeforeHalfFence(rest, fence);
            yield return new Printed(stream, rest[..certain]);
            held = rest[certain..];
        }
        yield return new Printed(stream, held);
    }

    /// <summary>A read may end inside a fence. This is the length of the text before that, or of all of it.</summary>
    private static int LengthBeforeHalfFence(string text, string fence)
    {
        int start = text.LastIndexOf(fence[0]);
        bool endsInFence = start >= 0 && fence.AsSpan().StartsWith(text.AsSpan(start));
        return endsInFence ? start : text.Length;
    }
}
