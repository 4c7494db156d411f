using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Burstbook.Jupyter.Protocol;

/// <summary>
/// Jupyter's messages as frames: a route, a delimiter, a signature, and the JSON of the header, parent, metadata and content.
/// The signature is the HMAC-SHA256 of those four under the connection's key.
/// </summary>
internal sealed class WireFormat(string key)
{
    public const string Version = "5.3";

    private const int SignedFrames = 4;

    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();

    private readonly byte[] secret = Encoding.UTF8.GetBytes(key);
    private readonly string session = Guid.NewGuid().ToString();

    /// <summary>The signatures that were accepted, so that a message which someone has overheard cannot be sent again.</summary>
    private readonly HashSet<string> accepted = [];

    /// <summary>The request in these frames; null if they are malformed, wrongly signed or a repetition.</summary>
    public Request? Read(List<byte[]> frames)
    {
        int delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        if (delimiter < 0 || frames.Count < delimiter + 2 + SignedFrames)
            return null;

        byte[] signature = frames[delimiter + 1];
        var parts = frames.GetRange(delimiter + 2, SignedFrames);
        if (!CryptographicOperations.FixedTimeEquals(signature, Sign(parts)))
            return null;
        if (!accepted.Add(Encoding.ASCII.GetString(signature)))
            return null;

        try
        {
            var json = parts.ConvertAll(part => JsonNode.Parse(part));
            return json is [JsonObject header, _, JsonObject metadata, JsonObject content]
                ? new(frames[..delimiter], header, metadata, content)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The frames of a message that comes of a request.</summary>
    public List<byte[]> Write(IEnumerable<byte[]> route, Request parent, string type, JsonObject content)
    {
        JsonObject header = new()
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["msg_type"] = type,
            ["session"] = session,
            ["username"] = "kernel",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", CultureInfo.InvariantCulture),
            ["version"] = Version,
        };
        JsonObject[] parts = [header, parent.Header, [], content];
        List<byte[]> signed = [.. parts.Select(part => Encoding.UTF8.GetBytes(part.ToJsonString()))];
        return [.. route, Delimiter, Sign(signed), .. signed];
    }

    private byte[] Sign(List<byte[]> frames)
    {
        using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, secret);
        frames.ForEach(hmac.AppendData);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hmac.GetHashAndReset()));
    }
}
