using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Tests.Support;

/// <summary>Keeps the last value of each display, as a notebook does.</summary>
internal sealed class RecordingHost(RunSettings? settings = null) : Host(settings ?? new() { Csv = true })
{
    private object cell = new();

    public List<CellOutput> Displays { get; } = [];

    public override object CellRun => cell;

    public void NextCell() => cell = new();

    public override Action<CellOutput> Show(CellOutput output)
    {
        int index = Displays.Count;
        Displays.Add(output);
        return update => Displays[index] = update;
    }
}
