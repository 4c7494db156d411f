using System.Diagnostics.CodeAnalysis;
using Bursting.Notebooks.Tables;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots;

// Simulated and recorded traces.
public partial class Plot
{
    private const string Unambiguous = "No trace converts to a live run or back, so the first argument chooses the overload.";

    /// <summary>
    /// One variable of a trace against time, with a line for each neuron, and units on the axes. A voltage that is reset is drawn
    /// up to the peak of each spike.
    /// </summary>
    /// <param name="trace">The samples.</param>
    /// <param name="variable">The variable's symbol; by default the voltage.</param>
    /// <param name="time">The symbol of time, such as "n" for a map.</param>
    public static Panel Trace(Trace trace, string? variable = null, string time = "t") =>
        TracePanel(trace, variable, time, channel => IsVoltage(trace, channel)
            ? trace.VoltageWithResets(channel.Neuron)
            : (trace.Time, channel.Values));

    /// <summary>The same for a live run: the panel moves with its sliders.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static Panel Trace(LiveRun run, string? variable = null, string time = "t") =>
        TracePanel(run.Trace, variable, time, channel => IsVoltage(run.Trace, channel)
            ? run.VoltageWithResets(channel.Neuron)
            : (run.Time, run[channel.Name, channel.Neuron]));

    /// <summary>Every variable of a trace against time, in a stack. <paramref name="time"/> is the symbol of time.</summary>
    public static Plot Traces(Trace trace, string time = "t") => Stack(Variables(trace).Select(name => Trace(trace, name, time)));

    /// <summary>The same for a live run: the stack moves with its sliders.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Unambiguous)]
    public static Plot Traces(LiveRun run, string time = "t") =>
        Stack(Variables(run.Trace).Select(name => Trace(run, name, time)));

    private static Panel TracePanel(
        Trace trace, string? variable, string time, Func<Channel, (IEnumerable<double> Time, IEnumerable<double> Values)> line)
    {
        Channel[] channels = variable is null
            ? [.. trace.Channels.DistinctBy(channel => channel.Neuron)]
            : [.. trace.Channels.Where(channel => channel.Name == variable)];
        if (channels.Length == 0)
        {
            string names = string.Join(", ", Variables(trace));
            throw new ArgumentException($"The trace has no variable \"{variable}\". It has: {names}.", nameof(variable));
        }
        bool alike = channels.All(channel => channel.Name == channels[0].Name);
        return Axes(WithUnit(time, trace.TimeUnit), WithUnit(alike ? channels[0].Name : "voltage", channels[0].Unit))
            .Each(channels, Draw);

        Panel Draw(Panel panel, Channel channel)
        {
            var (times, values) = line(channel);
            return panel.Line(times, values, channels.Length == 1 ? null : Name(channel), width: 1.1);
        }

        string Name(Channel channel) => alike ? $"neuron {Csv.Number(channel.Neuron + 1)}" : channel.Name;
    }

    private static IEnumerable<string> Variables(Trace trace) => trace.Channels.Select(channel => channel.Name).Distinct();

    private static bool IsVoltage(Trace trace, Channel channel) => channel.Values == trace.Voltage(channel.Neuron);

    private static string WithUnit(string symbol, string unit) => unit == "" ? symbol : $"{symbol} ({unit})";
}
