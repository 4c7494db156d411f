using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>What runs the notebook and shows its outputs. With no kernel, they are printed as text.</summary>
internal class Host(RunSettings settings)
{
    private bool thinned;

    public static Host Current { get => field ??= new(RunSettings.FromEnvironment()); set; }

    public RunSettings Settings => settings;

    /// <summary>Stands for this run of the running cell.</summary>
    public virtual object? CellRun => new();

    /// <summary>Null until a size has been thinned.</summary>
    public string? QuickNote => thinned ? "Quick run: the grids and ensembles are thinner than at paper scale." : null;

    public T Scale<T>(T full, T quick)
    {
        thinned |= settings.Quick;
        return settings.Quick ? quick : full;
    }

    /// <summary>Displays an output, and gives a way to replace it.</summary>
    public virtual Action<CellOutput> Show(CellOutput output)
    {
        Console.WriteLine(OutputText.Of(output));
        return update => Console.WriteLine(OutputText.Of(update));
    }
}
