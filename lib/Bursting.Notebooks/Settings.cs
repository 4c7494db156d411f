using Bursting.Notebooks.Display;

namespace Bursting.Notebooks;

/// <summary>What the command line, or the environment of a Jupyter kernel, asks of this notebook.</summary>
public static class Settings
{
    /// <summary>The root of every random stream: 1, unless --seed gives another. Sweeps use it without being told.</summary>
    public static long Seed => Host.Current.Settings.Seed;

    /// <summary>
    /// A size, such as a number of trials or a grid: the paper's own, or a smaller one under --quick. Once the smaller has been
    /// chosen, the notebook's later figures say that they are thinned.
    /// </summary>
    public static T Scale<T>(T full, T quick) => Host.Current.Scale(full, quick);

    /// <summary>
    /// An integration step, in the model's unit of time, times BURSTBOOK_STEP_SCALE: 0.5 there halves every step.
    /// </summary>
    public static double Step(double step) => step > 0 && double.IsFinite(step)
        ? step * Host.Current.Settings.StepScale
        : throw new ArgumentOutOfRangeException(nameof(step), step, "A step must be above 0.");
}
