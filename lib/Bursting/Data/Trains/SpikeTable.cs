namespace Bursting.Data;

/// <summary>Spike times with one spike on each line: its time, and its sender unless all are one neuron's.</summary>
internal static class SpikeTable
{
    private static readonly string[] UsualNames = [.. UsualHeadings.SpikeTime, .. UsualHeadings.Sender];

    public static bool IsUsualName(string cell) => UsualNames.Any(FileColumn.Of(0, cell).IsCalled);

    public static List<NamedTrain> Read(FilePreview preview)
    {
        using var table = new TableReader(preview, TableLayout.Of(preview, UsualNames));
        NestRecorder.RefuseSteps(table);
        var (sender, clock) = FindColumns(table, preview);
        return sender is null ? [ReadOneTrain(table, clock)] : ReadBySender(table, sender, clock);
    }

    private static (FileColumn? Sender, FileColumn Clock) FindColumns(TableReader table, FilePreview preview)
    {
        var columns = table.DataColumns(needed: 1);
        if (preview.Format.SpikeLayout is { } layout)
        {
            if (columns is not [var left, var right])
                throw table.HeaderError($"the SpikeLayout {layout} has two columns, and this table has {columns.Count}.");
            return layout == SpikeLayout.SenderThenTime ? (left, right) : (right, left);
        }

        if (columns.FirstOrDefault(column => UsualHeadings.Voltage.Any(column.IsCalled)) is { } voltage)
            throw table.HeaderError($"{voltage} makes it a recording. Read it with Recording.Read, and call Spikes on that.");
        if (columns is [var only])
            return (null, only);

        FileColumn? sender = NamedSender(table, columns), clock = table.Find(UsualHeadings.SpikeTime);
        if (sender is not null && clock is not null)
            return (sender, clock);
        if (columns is not [var first, var second])
            throw table.HeaderError($"the columns of a spike are not clear. Call them sender and time.");

        if (sender is not null)
            return (sender, first == sender ? second : first);
        if (IsSender(first, second, clock))
            return (first, second);
        if (IsSender(second, first, clock))
            return (second, first);
        throw table.HeaderError(
            $"it does not show which column is the sender, if any. Set SpikeLayout, or Separator = ';' for decimal commas.");
    }

    private static FileColumn? NamedSender(TableReader table, IReadOnlyList<FileColumn> columns)
    {
        FileColumn[] senders = [.. columns.Where(column => UsualHeadings.Sender.Any(column.IsCalled))];
        if (senders.Length > 1)
            senders = [.. senders.Where(column => column != table.FilterColumn)];
        if (senders.Length > 1)
            throw table.HeaderError($"both {senders[0]} and {senders[1]} tell trains apart. Choose the rows of one with Where.");
        return senders.FirstOrDefault();
    }

    // A sender is a word, or a whole number that comes again. Times are told from it by their heading or their decimals.
    private static bool IsSender(FileColumn column, FileColumn other, FileColumn? clock)
    {
        if (column == clock || other.IsText)
            return false;
        bool otherIsTime = other == clock || !other.HoldsLabels || (other.HasFractions && !column.HasFractions);
        return column.IsText || (column.HoldsLabels && column.RepeatsValues && otherIsTime);
    }

    private static NamedTrain ReadOneTrain(TableReader table, FileColumn clock)
    {
        const string Advice = "Several trains need a column of senders, or a line each with SpikeLayout.TrainPerLine.";
        NamedTrain train = new("1", []);
        while (table.Next())
            train.ReadNext(table.Row, clock, Advice);
        return train;
    }

    // A simulator writes spikes as its threads deliver them, so they are sorted here.
    private static List<NamedTrain> ReadBySender(TableReader table, FileColumn sender, FileColumn clock)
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
                throw table.Row.Error($"the sender {FileCell.Quote(table.Text(sender))} already has a spike at {time}.");
        }

        var (ordered, place) = names.Order();
        var inOrder = trains.Index().OrderBy(train => place[train.Index]).Select(train => train.Item);
        return [.. ordered.Zip(inOrder, (name, times) => new NamedTrain(name, [.. times]))];
    }
}
