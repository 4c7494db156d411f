using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>One experiment run on its own, as a sweep over no axes.</summary>
public static class SingleRuns
{
    /// <summary>Runs one trial and keeps all its variables.</summary>
    /// <param name="experiment">What to run.</param>
    /// <param name="every">The number of steps from one sample to the next.</param>
    /// <param name="trial">Which trial, as <see cref="Collect"/> counts them.</param>
    public static Trace Record(this Experiment experiment, int every = 1, int trial = 0) =>
        experiment.Run(Measure.Trace(every), trial);

    /// <summary>The result of one trial.</summary>
    public static T Run<T>(this Experiment experiment, Measure<T> measure, int trial = 0) =>
        Sweep.Over().Trials(1, first: trial).Run(_ => experiment, measure).Values[0];

    /// <summary>The results of several trials, in order.</summary>
    public static T[] Collect<T>(this Experiment experiment, Measure<T> measure, int trials) =>
        Sweep.Over().Trials(trials).Collect(_ => experiment, measure).Values[0];

    /// <summary>The mean over trials, with its standard error.</summary>
    public static Estimate Mean(this Experiment experiment, Measure<double> measure, int trials) =>
        Sweep.Over().Trials(trials).Mean(_ => experiment, measure).Values[0];

    /// <summary>The ratio of two means over trials, with its standard error.</summary>
    public static Estimate Mean(this Experiment experiment, Measure<Ratio> measure, int trials) =>
        Sweep.Over().Trials(trials).Mean(_ => experiment, measure).Values[0];
}
