using Bursting.Spikes;

namespace Bursting.Data;

/// <summary>Spike trains read from a file, with what the file calls their neurons.</summary>
public sealed class SpikeTimes
{
    private SpikeTimes(IReadOnlyList<SpikeTrain> trains, IReadOnlyList<string> names) => (Trains, Names) = (trains, names);

    /// <summary>A train for each neuron, in the file's unit of time. All have the same window.</summary>
    public IReadOnlyList<SpikeTrain> Trains { get; }

    /// <summary>
    /// The file's name or number for the neuron of each train: rising if all are numbers, or else in order of appearance.
    /// Trains that have no name are numbered from 1.
    /// </summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>
    /// Reads spike times: a sender and a time on each line, as NEST writes them; one train a line; or one time a line.
    /// A file does not say for how long its neurons were observed, so give the window wherever a rate matters.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="start">When the observation began, in the file's unit. By default 0, or the first spike if earlier.</param>
    /// <param name="end">When it ended. By default at the file's last spike.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static SpikeTimes Read(string path, double? start = null, double? end = null, TableFormat? format = null)
    {
        format ??= new();
        using var file = new TextFile(path, format);
        var preview = FilePreview.Of(file, format);
        NetworkFile.RefuseIn(preview);
        var trains = TrainLines.Read(preview) ?? SpikeTable.Read(preview);

        var all = trains.SelectMany(train => train.Times).DefaultIfEmpty(0).ToList();
        var (first, last) = (all.Min(), all.Max());
        var (from, to) = (start ?? Math.Min(0, first), end ?? last);
        if (trains.Any(train => train.Times.Count > 0) && (first < from || last > to))
            throw file.Error($"its spikes lie from {first} to {last}, beyond {from} to {to}. Take a Window of a train instead.");
        if (end is null && to <= from)
            throw file.Error($"no spike lies after {from}, so it does not show how long the observation was. Give end:.");
        return new([.. trains.Select(train => new SpikeTrain(train.Times, from, to))], [.. trains.Select(train => train.Name)]);
    }
}
