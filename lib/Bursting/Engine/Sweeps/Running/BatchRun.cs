using Bursting.Compilation;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>Takes trials of one family through a machine side by side, from their starts to their readings.</summary>
internal sealed class BatchRun : IDisposable
{
    private const int StepsBetweenChecks = 4096;

    private readonly Trial[] trials;
    private readonly PointFamily family;
    private readonly Machine machine;
    private readonly int[] state;
    private readonly bool[] diverged;
    private long taken;

    private BatchRun(Trial[] trials, Machine machine)
    {
        (this.trials, family, this.machine) = (trials, trials[0].Point.Family, machine);
        (state, diverged) = (machine.RowsOf(Role.State), new bool[trials.Length]);
    }

    /// <summary>The number of the next step; 0 for the first after the transient.</summary>
    public long Step => taken - family.Form.TransientSteps;

    /// <summary>As many trials of an unrolled step as the code has lanes for, or fewer.</summary>
    public static BatchRun Unrolled(Trial[] trials, StepCode code)
    {
        // Spare lanes repeat the last trial, so that they compute nothing slow or strange.
        Trial[] lanes = [.. trials, .. Enumerable.Repeat(trials[^1], code.Layout.Lanes - trials.Length)];
        var family = trials[0].Point.Family;
        var lags = family.Program.Lines.Select(line => lanes.Select(trial => trial.Point.Lags[line]).ToArray());
        var machine = new UnrolledMachine(family.Program, family.Form, code, lags);

        double[] constants = [], values = new double[family.Form.Instructions.Length];
        foreach (var (lane, trial) in lanes.Index())
        {
            if (lane == 0 || trial.Point.Index != lanes[lane - 1].Point.Index)
                constants = family.Constants(trial.Point.Changes);
            family.Begin(constants, trial.Stream, values);
            machine.Load(lane, constants, values);
        }

        return new(trials, machine);
    }

    /// <summary>One trial of a looped step.</summary>
    public static BatchRun Looped(Trial trial, int width, int threads)
    {
        var family = trial.Point.Family;
        var start = family.BeginLooped(family.Constants(trial.Point.Changes), trial.Stream);
        return new([trial], new LoopedMachine(family.Loops, family.Form, start, trial.Point.Lags, width, threads));
    }

    /// <summary>Takes the steps of the transient, and those observed.</summary>
    /// <param name="advanced">Told of each stretch of steps done, summed over the trials.</param>
    /// <param name="mostSteps">Where to break off.</param>
    public Readings[] Run(Action<long> advanced, long mostSteps = long.MaxValue)
    {
        Settle(Math.Min(family.Form.TransientSteps, mostSteps), advanced);

        var logs = machine.OpenLogs(trials.Length);
        (int Lane, TrialMonitor Monitor)[] monitors = [.. Monitors()];
        Advance(Math.Min(family.Form.Steps, mostSteps - taken), steps => Observe(steps, monitors), advanced);
        foreach (var (lane, monitor) in monitors)
            monitor.Finish(diverged[lane]);

        int[] readings = machine.RowsOf(Role.Reading);
        return [.. trials.Select((_, lane) => new Readings(
            [.. readings.Select(row => diverged[lane] ? double.NaN : machine.Register(row, lane))],
            [.. logs[lane].Select(log => log.ToArray())],
            diverged[lane]))];
    }

    public void Take(int steps, bool logging)
    {
        machine.Advance(steps, logging);
        taken += steps;
    }

    /// <summary>One value of a trial's state, where the variables of the unrolled network come first.</summary>
    public double Now(int index, int lane) => machine.Register(state[index], lane);

    /// <summary>The same before the latest step.</summary>
    public double Before(int index, int lane) => machine.Previous(state[index], lane);

    public double[] StateNow(int lane) => [.. state.Select(row => machine.Register(row, lane))];

    public double[] StateBefore(int lane) => [.. state.Select(row => machine.Previous(row, lane))];

    public bool IsSane(int lane)
    {
        foreach (int row in state)
        {
            if (!Magnitude.IsSane(machine.Register(row, lane)))
                return false;
        }

        return true;
    }

    public void Dispose() => machine.Dispose();

    /// <summary>Takes the steps of the transient, and then puts the measure's registers back to their initial values.</summary>
    private void Settle(long steps, Action<long> advanced)
    {
        if (steps == 0)
            return;
        int lanes = machine.Lanes;
        int[] rows = machine.PaddedRowsOf(Role.Reading);
        double[] initial = new double[rows.Length * lanes];
        for (int index = 0; index < initial.Length; index++)
            initial[index] = machine.Register(rows[index / lanes], index % lanes);
        Advance(steps, count => Take(count, logging: false), advanced);
        for (int index = 0; index < initial.Length; index++)
            machine.Register(rows[index / lanes], index % lanes) = initial[index];
    }

    private IEnumerable<(int, TrialMonitor)> Monitors()
    {
        foreach (var (lane, trial) in trials.Index())
        {
            if (trial.Point.Monitor is { } monitor && monitor.Number == trial.Number)
                yield return (lane, monitor);
        }
    }

    /// <summary>A variable can come back from an absurd size, so divergence is looked for on the way.</summary>
    private void Advance(long steps, Action<int> take, Action<long> advanced)
    {
        for (long left = steps; left > 0; left -= StepsBetweenChecks)
        {
            int stretch = (int)Math.Min(left, StepsBetweenChecks);
            while (stretch > 0)
            {
                int part = Math.Min(stretch, machine.StepsBetweenReports);
                take(part);
                advanced((long)part * trials.Length);
                stretch -= part;
            }

            for (int lane = 0; lane < trials.Length; lane++)
                diverged[lane] |= !IsSane(lane);
        }
    }

    private void Observe(int steps, (int Lane, TrialMonitor Monitor)[] monitors)
    {
        int stride = monitors.Length == 0 ? steps : TrialMonitor.StepsBetweenLooks(family.Form.Steps);
        for (int left = steps; left > 0; left -= stride)
        {
            Take(Math.Min(left, stride), logging: true);
            foreach (var (lane, monitor) in monitors)
                monitor.Look(this, lane);
        }
    }
}
