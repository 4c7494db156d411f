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

    public static void Refused(string text, Func<string, object> read, int line, string cause)
    {
        string message = Assert.Throws<InvalidDataException>(() => Read(text, read)).Message;
        Assert.Contains($", line {line}: ", message);
        Assert.Contains(cause, message);
    }
}
