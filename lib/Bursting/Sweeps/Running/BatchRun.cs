using Bursting.Compilation;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>Takes trials of one shape through a kernel side by side, from their starts to their readings.</summary>
internal static class BatchRun
{
    private const int StepsBetweenReports = 4096;

    public static Readings[] Run(Trial[] trials, Kernel kernel, Action<long> advanced)
    {
        var shape = trials[0].Point.Shape;
        var (blueprint, program) = (shape.Blueprint, shape.Program);

        // Spare lanes repeat the last trial, so that they compute nothing slow or strange.
        Trial[] lanes = [.. trials, .. Enumerable.Repeat(trials[^1], kernel.Layout.Lanes - trials.Length)];
        using var machine =
            new Machine(program, kernel, program.Lines.Select(line => lanes.Select(t => t.Point.Lags[line]).ToArray()));
        Load(machine, shape, lanes);

        int[] state = Rows(Role.State), readings = Rows(Role.Reading);
        double[] initial = [.. readings.SelectMany(row => lanes.Select((_, lane) => machine.Register(row, lane)))];
        Advance(blueprint.TransientSteps, logging: false);
        foreach (var (index, value) in initial.Index())
            machine.Register(readings[index / lanes.Length], index % lanes.Length) = value;
        Advance(blueprint.Steps, logging: true);

        return [.. trials.Select((_, lane) => Read(lane))];

        int[] Rows(Role role) =>
            [.. Enumerable.Range(0, program.Registers.Count)
                .Where(row => blueprint.Registers[program.Registers[row]].Role == role)];

        void Advance(long steps, bool logging)
        {
            for (long left = steps; left > 0; left -= StepsBetweenReports)
            {
                int stretch = (int)Math.Min(left, StepsBetweenReports);
                machine.Advance(stretch, logging);
                advanced((long)stretch * trials.Length);
            }
        }

        Readings Read(int lane)
        {
            bool diverged = state.Any(row => !double.IsFinite(machine.Register(row, lane)));
            return new(
                [.. readings.Select(row => diverged ? double.NaN : machine.Register(row, lane))],
                [.. Enumerable.Range(0, program.Logs).Select(log => machine.Log(log, lane))],
                diverged);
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
