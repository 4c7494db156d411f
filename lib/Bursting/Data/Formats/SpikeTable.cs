namespace Bursting.Data;

/// <summary>Spike times with one spike on each line: its time, and its sender unless all are one neuron's.</summary>
internal static class SpikeTable
{
    public static readonly string[] SenderNames =
    [
        .. Nest.SenderNames, "id", "gid", "neuron", "neuron_id", "cell", "cell_id", "unit", "unit_id", "cluster", "sweep",
        "trial",
    ];

    private static readonly string[] TimeNames = [.. RecordingColumns.TimeNames, "spike_time", "spike_times", "timestamp"];

    public static bool IsUsualName(string cell) => SenderNames.Concat(TimeNames).Any(Column.Of(0, cell).IsCalled);

    public static List<NamedTrain> Read(Preview preview)
    {
        using var table = new TableReader(preview, TableLayout.Of(preview, [.. TimeNames, .. SenderNames]));
        Nest.RefuseSteps(table);
        var (sender, clock) = FindColumns(table, preview);
        return sender is null ? [new("1", ReadOneTrain(table, clock))] : ReadBySender(table, sender, clock);
    }

    private static (Column? Sender, Column Clock) FindColumns(TableReader table, Preview preview)
    {
        var columns = table.DataColumns(needed: 1);
        if (preview.Format.SpikeLayout is { } layout)
        {
            if (columns is not [var left, var right])
                throw table.HeaderError($"the SpikeLayout {layout} has two columns, and this table has {columns.Count}.");
            return layout == SpikeLayout.SenderThenTime ? (left, right) : (right, left);
        }

        if (columns.FirstOrDefault(column => RecordingColumns.VoltageNames.Any(column.IsCalled)) is { } voltage)
            throw table.HeaderError($"{voltage} makes it a recording. Read it with Recording.Read, and call Spikes on that.");
        if (columns is [var only])
            return (null, only);

        Column[] senders = [.. columns.Where(column => SenderNames.Any(column.IsCalled))];
        if (senders.Length > 1)
            senders = [.. senders.Where(column => column != table.Chooser)];
        if (senders.Length > 1)
            throw table.HeaderError($"both {senders[0]} and {senders[1]} tell trains apart. Choose the rows of one with Where.");

        Column? clock = table.Find(TimeNames), sender = senders.FirstOrDefault();
        return (sender, clock, columns) switch
        {
            (not null, not null, _) => (sender, clock),
            (not null, null, [var left, var right]) => (sender, left == sender ? right : left),
            (null, _, [var left, var right]) when IsSender(left, right, clock) => (left, right),
            (null, _, [var left, var right]) when IsSender(right, left, clock) => (right, left),
            (_, _, [_, _]) => throw table.HeaderError(
                $"it does not show which column is the sender, if any. Set SpikeLayout, or Separator = ';' for decimal commas."),
            _ => throw table.HeaderError($"the columns of a spike are not clear. Call them sender and time."),
        };
    }

    // A sender is a word, or a whole number that comes again. Times are told from it by their heading or their decimals.
    private static bool IsSender(Column column, Column other, Column? clock)
    {
        if (column == clock || other.IsText)
            return false;
        bool comesAgain = column.Sample.Distinct().Count() < column.Sample.Count;
        bool otherIsTime = other == clock || !other.HoldsLabels || (other.HasFractions && !column.HasFractions);
        return column.IsText || (column.HoldsLabels && comesAgain && otherIsTime);
    }

    private static List<double> ReadOneTrain(TableReader table, Column clock)
    {
        List<double> times = [];
        while (table.Next())
        {
            double time = table.Row.Required(clock, "spike time");
            if (times.Count > 0 && time <= times[^1])
            {
                const string Advice = "Several trains need a column of senders, or a line each with SpikeLayout.TrainPerLine.";
                throw table.Row.Error($"a train's times must rise, but {time} follows {times[^1]}. {Advice}");
            }
            times.Add(time);
        }
        return times;
    }

    // A simulator writes spikes as its threads deliver them, so they are sorted here.
    private static List<NamedTrain> ReadBySender(TableReader table, Column sender, Column clock)
    {
        NodeNames names = new(table.Row, nodes: null, what: "sender");
        List<SortedSet<double>> trains = [];
        while (table.Next())
        {
            int neuron = names.Read(table.Text(sender), sender);
            if (neuron == trains.Count)
                trains.Add([]);

            double time = table.Row.Required(clock, "spike time");
            if (!trains[neuron].Add(time))
                throw table.Row.Error($"the sender {Cell.Quote(table.Text(sender))} already has a spike at {time}.");
        }

        var (ordered, place) = names.Order();
        var inOrder = trains.Index().OrderBy(train => place[train.Index]).Select(train => train.Item);
        return [.. ordered.Zip(inOrder, (name, times) => new NamedTrain(name, [.. times]))];
    }
}
