using Bursting.Compilation;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>Takes trials of one shape through a kernel side by side, from their starts to their readings.</summary>
internal sealed class BatchRun : IDisposable
{
    private const int StepsBetweenChecks = 4096;

    private readonly Trial[] trials;
    private readonly Shape shape;
    private readonly Machine machine;
    private readonly int[] state;
    private readonly bool[] diverged;
    private readonly int laneCount;
    private long taken;

    public BatchRun(Trial[] trials, Kernel kernel)
    {
        (this.trials, shape, laneCount) = (trials, trials[0].Point.Shape, kernel.Layout.Lanes);

        // Spare lanes repeat the last trial, so that they compute nothing slow or strange.
        Trial[] lanes = [.. trials, .. Enumerable.Repeat(trials[^1], laneCount - trials.Length)];
        machine = new(shape.Program, kernel, shape.Program.Lines.Select(line => lanes.Select(t => t.Point.Lags[line]).ToArray()));
        Load(machine, shape, lanes);
        (state, diverged) = (Rows(Role.State), new bool[trials.Length]);
    }

    /// <summary>The number of the next step; 0 for the first after the transient.</summary>
    public long Step => taken - shape.Blueprint.TransientSteps;

    /// <summary>Takes the steps of the transient, and those observed.</summary>
    /// <param name="advanced">Told of each stretch of steps done, summed over the trials.</param>
    /// <param name="mostSteps">Where to break off.</param>
    public Readings[] Run(Action<long> advanced, long mostSteps = long.MaxValue)
    {
        int[] readings = Rows(Role.Reading);
        double[] initial = [.. readings.SelectMany(row => Enumerable.Range(0, laneCount).Select(l => machine.Register(row, l)))];
        Advance(Math.Min(shape.Blueprint.TransientSteps, mostSteps), steps => Take(steps, logging: false), advanced);
        foreach (var (index, value) in initial.Index())
            machine.Register(readings[index / laneCount], index % laneCount) = value;

        (int Lane, Pilot Pilot)[] pilots = [.. Pilots()];
        Advance(Math.Min(shape.Blueprint.Steps, mostSteps - taken), steps => Observe(steps, pilots), advanced);
        foreach (var (lane, pilot) in pilots)
            pilot.Finish(diverged[lane]);

        return [.. trials.Select((_, lane) => new Readings(
            [.. readings.Select(row => diverged[lane] ? double.NaN : machine.Register(row, lane))],
            [.. Enumerable.Range(0, shape.Program.Logs).Select(log => machine.Log(log, lane))],
            diverged[lane]))];
    }

    public void Take(int steps, bool logging)
    {
        machine.Advance(steps, logging);
        taken += steps;
    }

    /// <summary>One of a trial's <see cref="Simulation.SystemMemory.Registers"/>.</summary>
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

    private int[] Rows(Role role) => [.. Enumerable.Range(0, shape.Program.Registers.Count)
        .Where(row => shape.Blueprint.Registers[shape.Program.Registers[row]].Role == role)];

    private IEnumerable<(int, Pilot)> Pilots()
    {
        foreach (var (lane, trial) in trials.Index())
        {
            if (trial.Point.Pilot is { } pilot && pilot.Number == trial.Number)
                yield return (lane, pilot);
        }
    }

    /// <summary>A variable can come back from an absurd size, so divergence is looked for on the way.</summary>
    private void Advance(long steps, Action<int> take, Action<long> advanced)
    {
        for (long left = steps; left > 0; left -= StepsBetweenChecks)
        {
            int stretch = (int)Math.Min(left, StepsBetweenChecks);
            take(stretch);
            for (int lane = 0; lane < trials.Length; lane++)
                diverged[lane] |= !IsSane(lane);
            advanced((long)stretch * trials.Length);
        }
    }

    private void Observe(int steps, (int Lane, Pilot Pilot)[] pilots)
    {
        int stride = pilots.Length == 0 ? steps : Pilot.StepsBetweenLooks(shape.Blueprint.Steps);
        for (int left = steps; left > 0; left -= stride)
        {
            Take(Math.Min(left, stride), logging: true);
            foreach (var (lane, pilot) in pilots)
                pilot.Look(this, lane);
        }
    }

    private static void Load(Machine machine, Shape shape, Trial[] lanes)
    {
        var (blueprint, program) = (shape.Blueprint, shape.Program);
        double[] constants = [], values = new double[blueprint.Instructions.Length];
        foreach (var (lane, (point, number)) in lanes.Index())
        {
            if (lane == 0 || point.Index != lanes[lane - 1].Point.Index)
                constants = shape.Constants(point.Changes);
            shape.Begin(constants, RandomBits.At(point.Stream, (ulong)number), values);

            for (int row = 0; row < program.Parameters.Count; row++)
                machine.Parameter(row, lane) = constants[program.Parameters[row]];
            for (int row = 0; row < program.Registers.Count; row++)
                machine.Register(row, lane) = values[blueprint.Registers[program.Registers[row]].Initial];
            for (int line = 0; line < program.Lines.Count; line++)
                machine.SetHistory(line, lane, values[blueprint.Lines[program.Lines[line]].Initial]);
        }
    }
}
