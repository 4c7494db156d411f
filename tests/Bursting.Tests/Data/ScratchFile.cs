using System.Text;

namespace Bursting.Tests.Data;

internal static class ScratchFile
{
    public static T Read<T>(string text, Func<string, T> read) => Read(Encoding.UTF8.GetBytes(text), read);

    public static T Read<T>(byte[] bytes, Func<string, T> read)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, bytes);
            return read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static string Refusal(string text, Func<string, object> read) => Refusal(Encoding.UTF8.GetBytes(text), read);

    public static string Refusal(byte[] bytes, Func<string, object> read) =>
        Assert.Throws<InvalidDataException>(() => Read(bytes, read)).Message;

    public static void Refused(string text, Func<string, object> read, int line, string cause)
    {
        string message = Refusal(text, read);
        Assert.Contains($", line {line}: ", message);
        Assert.Contains(cause, message);
    }
}
