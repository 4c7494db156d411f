using Bursting.Equations;

namespace Bursting.Measures;

/// <summary>
/// Gives the registers and logs of a measure their places among a trial's readings. Where one stands for a whole population, each
/// member's copy gets the place that it would have in the unrolled recording.
/// </summary>
internal sealed class ReadingPlaces(StepRecorder recorder)
{
    private int readings, logs;
    private bool isRepeating;

    public Register AddRegister(double initial)
    {
        var register = recorder.AddRegister(initial, Role.Reading);
        register.Reading = readings++;
        return register;
    }

    public LogPlace AddLog(Lane value, Condition when)
    {
        var place = recorder.LogPlaces[recorder.AddLog(value, when)];
        place.Index = logs++;
        return place;
    }

    /// <summary>Calls <paramref name="attach"/> for each group, and gives every member its own copy of what that adds.</summary>
    /// <param name="groups">Per group, its population and the item that each member stands for. Items count from 0.</param>
    /// <param name="attach">Is given the group's number.</param>
    public Repeated<T> Repeat<T>((Population Population, int[] Items)[] groups, Func<int, T> attach)
    {
        if (isRepeating)
            throw new InvalidOperationException("ForEachNeuron cannot be called inside ForEachNeuron.");
        isRepeating = true;
        T[] values = recorder.Tape.IsLooped ? AttachLooped(groups, attach) : [.. groups.Select((_, group) => attach(group))];
        isRepeating = false;
        return new([.. groups.Select(group => (group.Population.Id, group.Items))], values);
    }

    /// <summary>Fills in how many places come before each member's, when items take theirs in order. Returns all taken.</summary>
    private static int Deal((Population Population, int[] Items)[] groups, int[] needed, int[][] firsts)
    {
        int[] neededByItem = new int[groups.Sum(group => group.Items.Length)];
        foreach (var (group, (_, items)) in groups.Index())
        {
            foreach (int item in items)
                neededByItem[item] = needed[group];
        }

        int[] before = Offsets.Of(neededByItem);
        foreach (var (group, (_, items)) in groups.Index())
        {
            for (int member = 0; member < items.Length; member++)
                firsts[group][member] = before[items[member]];
        }

        return before[^1];
    }

    private T[] AttachLooped<T>((Population Population, int[] Items)[] groups, Func<int, T> attach)
    {
        var (firstReading, firstLog) = (readings, logs);
        var values = new T[groups.Length];
        int[] readingsNeeded = new int[groups.Length], logsNeeded = new int[groups.Length];
        int[][] readingFirsts = [.. groups.Select(group => new int[group.Items.Length])];
        int[][] logFirsts = [.. groups.Select(group => new int[group.Items.Length])];
        foreach (var (group, (population, _)) in groups.Index())
        {
            var (oldRegisters, oldLogs) = (recorder.Registers.Count, recorder.Logs.Count);
            (readings, logs) = (firstReading, firstLog);
            values[group] = attach(group);
            (readingsNeeded[group], logsNeeded[group]) = (readings - firstReading, logs - firstLog);

            foreach (var register in recorder.Registers.Skip(oldRegisters))
                register.MemberPlaces = new(population.Id, register.Role == Role.Reading ? readingFirsts[group] : null);
            foreach (var log in recorder.LogPlaces.Skip(oldLogs))
                log.MemberPlaces = new(population.Id, logFirsts[group]);
        }

        readings = firstReading + Deal(groups, readingsNeeded, readingFirsts);
        logs = firstLog + Deal(groups, logsNeeded, logFirsts);
        return values;
    }
}
