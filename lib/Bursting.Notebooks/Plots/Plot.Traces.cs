using Bursting.Notebooks.Tables;
using Bursting.Simulation;

namespace Bursting.Notebooks.Plots;

// Simulated and recorded traces.
public partial class Plot
{
    /// <summary>
    /// One variable of a trace against time, with a line for each neuron, and units on the axes. A voltage that is reset is drawn
    /// up to the peak of each spike.
    /// </summary>
    /// <param name="trace">The samples.</param>
    /// <param name="variable">The variable's symbol; by default the voltage.</param>
    /// <param name="time">The symbol of time, such as "n" for a map.</param>
    public static Panel Trace(Trace trace, string? variable = null, string time = "t")
    {
        Channel[] channels = variable is null
            ? [.. trace.Channels.DistinctBy(channel => channel.Neuron)]
            : [.. trace.Channels.Where(channel => channel.Name == variable)];
        if (channels.Length == 0)
        {
            string names = string.Join(", ", trace.Channels.Select(channel => channel.Name).Distinct());
            throw new ArgumentException($"The trace has no variable \"{variable}\". It has: {names}.", nameof(variable));
        }
        bool alike = channels.All(channel => channel.Name == channels[0].Name);
        return Axes(WithUnit(time, trace.TimeUnit), WithUnit(alike ? channels[0].Name : "voltage", channels[0].Unit))
            .Each(channels, Draw);

        Panel Draw(Panel panel, Channel channel)
        {
            bool isVoltage = channel.Values == trace.Voltage(channel.Neuron);
            var (times, values) = isVoltage ? trace.VoltageWithResets(channel.Neuron) : (trace.Time, channel.Values);
            return panel.Line(times, values, Name(channel), width: 1.1);
        }

        string? Name(Channel channel) =>
            channels.Length == 1 ? null : alike ? $"neuron {Csv.Number(channel.Neuron + 1)}" : channel.Name;
    }

    /// <summary>Every variable of a trace against time, in a stack. <paramref name="time"/> is the symbol of time.</summary>
    public static Plot Traces(Trace trace, string time = "t") =>
        Stack(trace.Channels.Select(channel => channel.Name).Distinct().Select(name => Trace(trace, name, time)));

    private static string WithUnit(string symbol, string unit) => unit == "" ? symbol : $"{symbol} ({unit})";
}
