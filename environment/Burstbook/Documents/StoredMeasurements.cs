using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>A claim's measurement as a refresh stored it, with its standard error, or 0 if it has none.</summary>
internal sealed record StoredMeasurement(double Value, double Error);

/// <summary>The measurements in a notebook's stamp, by the full ids of their claims.</summary>
internal static class StoredMeasurements
{
    /// <summary>The member of a notebook's metadata that holds its stamp.</summary>
    public const string StampKey = "burstbook";

    /// <summary>The kind of system that this is, such as "linux-x64". Another has other mathematical functions.</summary>
    public static string ThisSystem { get; } =
        $"{Array.Find(["linux", "macos", "windows"], OperatingSystem.IsOSPlatform)}-{RuntimeInformation.ProcessArchitecture}"
            .ToLowerInvariant();

    /// <summary>The measurement of a claim, if one was stored, and on this kind of system.</summary>
    public static StoredMeasurement? Find(Notebook notebook, string claim)
    {
        var stamp = notebook.Metadata[StampKey];
        var stored = stamp.At("measured", claim);
        if (stamp.At("system").AsText() != ThisSystem || stored.At("value").AsNumber() is not { } value)
            return null;
        return new(value, stored.At("error").AsNumber() ?? 0);
    }

    /// <summary>Adds the members "measured" and "system" to a stamp, unless there is nothing to store.</summary>
    public static void AddTo(JsonObject stamp, IReadOnlyDictionary<string, StoredMeasurement> measurements)
    {
        if (measurements.Count == 0)
            return;

        JsonObject measured = [];
        foreach (var (claim, (value, error)) in measurements.OrderBy(entry => entry.Key, StringComparer.Ordinal))
            measured[claim] = new JsonObject { ["error"] = error, ["value"] = value };
        stamp["measured"] = measured;
        stamp["system"] = ThisSystem;
    }
}
