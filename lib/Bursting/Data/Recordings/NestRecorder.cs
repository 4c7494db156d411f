using Bursting.Simulation;

namespace Bursting.Data;

/// <summary>NEST's recorders, which write a row for each sender at each time: a spike, or the sender's variables.</summary>
internal static class NestRecorder
{
    /// <summary>Refuses times that are counted in steps, since the file does not say how long a step is.</summary>
    public static void RefuseSteps(TableReader table)
    {
        if (table.Find("time_step") is not null && table.Find("time_offset", "offset") is not null)
            throw table.HeaderError($"its times count NEST's steps, whose length it lacks. Record with time_in_steps off.");
    }

    /// <summary>
    /// Reads a multimeter. Each sender is a neuron, in rising order, with V_m as its first channel. Where a sender lacks a
    /// sample that another has, it gets NaN.
    /// </summary>
    public static Trace ReadMultimeter(
        TableReader table, FileColumn sender, FileColumn clock, IReadOnlyList<FileColumn> variables)
    {
        FileColumn[] columns = [.. variables.OrderByDescending(column => column.IsCalled("V_m"))];
        SortedDictionary<double, RecordedSamples> senders = [];
        while (table.Next())
        {
            double id = table.Row.Required(sender, "sender");
            if (!senders.ContainsKey(id))
                senders.Add(id, new RecordedSamples(columns));
            senders[id].Add(table.Row, clock);
        }

        double[] times = [.. senders.Values.SelectMany(samples => samples.Times).Distinct().Order()];
        if ((long)times.Length * senders.Count * columns.Length > RowReader.MaxValues)
            throw table.HeaderError($"its senders share too few times to form one trace. Choose one with Where.");

        var channels =
            from neuron in senders.Values.Index()
            from column in columns.Index()
            select new Channel(column.Item.Name, neuron.Index, column.Item.Unit, neuron.Item.At(times, column.Index));
        return new Trace(times, channels, clock.Unit);
    }
}
