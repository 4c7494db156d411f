using Bursting.Notebooks.Protocol;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Display;

/// <summary>One bar for all the sweeps of a cell. It appears only if one is slow, and is blank once that has finished.</summary>
internal sealed class SweepProgressBar(Host host) : IProgress<SweepProgress>
{
    private readonly Lock gate = new();
    private Action<CellOutput>? update;
    private bool showing;

    public void Report(SweepProgress value)
    {
        var output = new ProgressOutput(value.Name == "" ? "Running" : $"Sweeping {value.Name}", value.Fraction);
        lock (gate)
        {
            if (!showing && value.Fraction >= 1)
                return;
            showing = value.Fraction < 1;
            if (update is null)
                update = host.Show(output);
            else
                update(output);
        }
    }
}
