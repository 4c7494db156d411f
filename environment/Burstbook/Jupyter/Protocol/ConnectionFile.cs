using System.Text.Json;

namespace Burstbook.Jupyter.Protocol;

/// <summary>Where Jupyter wants its kernel to listen, and the key that signs their messages.</summary>
internal sealed record ConnectionFile(
    string Transport, string Ip, string Key, int ShellPort, int ControlPort, int IopubPort, int StdinPort, int HbPort,
    string SignatureScheme = ConnectionFile.Scheme)
{
    private const string Scheme = "hmac-sha256";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <exception cref="InputException">The file is faulty, or asks for a connection that this kernel does not make.</exception>
    public static ConnectionFile Read(string path)
    {
        ConnectionFile? file;
        try
        {
            file = JsonSerializer.Deserialize<ConnectionFile>(File.ReadAllText(path), Json);
        }
        catch (JsonException broken)
        {
            throw new InputException($"{path} is not a Jupyter connection file: {broken.Message}", broken);
        }

        string? objection = file switch
        {
            null => "is empty",
            { Key: "" } => "has no key, so anyone on this machine could run code in the kernel",
            { SignatureScheme: not Scheme } => $"asks for signatures by {file.SignatureScheme}, and this kernel has {Scheme}",
            // NetMQ would stand in for a Unix socket with a TCP port of its own choosing.
            { Transport: not "tcp" } => $"asks for the transport {file.Transport}, and this kernel has tcp",
            _ => null,
        };
        return objection is null ? file! : throw new InputException($"{path} {objection}.");
    }

    public string Address(int port) => FormattableString.Invariant($"tcp://{Ip}:{port}");
}
