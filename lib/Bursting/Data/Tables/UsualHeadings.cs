namespace Bursting.Data;

/// <summary>What people and programs call their columns. A reader knows its own by these, and another reader's too.</summary>
internal static class UsualHeadings
{
    public static readonly string[] Time = ["time", "t", "times"];
    public static readonly string[] Voltage = ["v", "vm", "voltage"];

    public static readonly string[] SpikeTime = [.. Time, "spike_time", "spike_times", "timestamp"];
    public static readonly string[] NestSender = ["sender", "senders"];

    public static readonly string[] Sender =
        [.. NestSender, "id", "gid", "neuron", "neuron_id", "cell", "cell_id", "unit", "unit_id", "cluster", "sweep", "trial"];

    public static readonly string[] Source = ["source", "from", "pre", "presynaptic", "src", "origin"];
    public static readonly string[] Target = ["target", "to", "post", "postsynaptic", "dst", "destination"];
    public static readonly string[] Weight = ["weight", "w", "strength"];
}
