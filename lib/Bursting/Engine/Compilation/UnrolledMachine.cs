using System.Runtime.CompilerServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Steps trials of an unrolled program, with vectors across them.</summary>
internal sealed unsafe class UnrolledMachine : Machine
{
    private readonly StepProgram program;
    private readonly StepForm form;
    private readonly Segment[] segments;
    private readonly VectorLayout layout;
    private readonly DelayRing[] rings;
    private readonly double* table;
    private readonly double** taps;

    /// <param name="program">The step.</param>
    /// <param name="form">What it was made from.</param>
    /// <param name="code">Its code.</param>
    /// <param name="lags">Per delay line, each lane's lag.</param>
    public UnrolledMachine(StepProgram program, StepForm form, StepCode code, IEnumerable<int[]> lags)
        : base(code.Layout.Lanes, program.Registers.Count, program.Registers.Count + program.Logs)
    {
        (this.program, this.form, segments, layout) = (program, form, code.Segments, code.Layout);
        table = Allocate(program.ScratchStart(layout) + code.ScratchVectors * layout.Width);
        FillConstants(table, program.Constants, layout.Width);
        taps = AllocateTaps(2 * program.Lines.Count, program);
        rings = [.. lags.Select(lanes => new DelayRing(lanes, Allocate(DelayRing.Doubles(lanes))))];
    }

    /// <summary>Sets a lane up, given its constants, and its initial values at their positions in the form.</summary>
    public void Load(int lane, double[] constants, double[] values)
    {
        for (int row = 0; row < program.Parameters.Count; row++)
            table[program.ParameterStart(row, layout) + lane] = constants[program.Parameters[row]];
        for (int row = 0; row < program.Registers.Count; row++)
            Register(row, lane) = values[form.Registers[program.Registers[row]].Initial];
        for (int line = 0; line < program.Lines.Count; line++)
            rings[line].Fill(lane, values[form.Lines[program.Lines[line]].Initial]);
    }

    public override int[] RowsOf(Role role) =>
        [.. Enumerable.Range(0, program.Registers.Count).Where(row => program.RoleOf(row) == role)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Advance(int steps, bool logging)
    {
        double* before = Now, after = Next;
        logging &= program.Logs > 0;
        for (int step = 0; step < steps; step++)
        {
            for (int line = 0; line < rings.Length; line++)
                rings[line].Turn(taps + 2 * line);
            foreach (var segment in segments)
                segment(table, before, after, taps);
            if (logging)
                Collect(after);

            double* spent = before;
            before = after;
            after = spent;
        }

        if (before != Now)
            SwapRegisters();
    }

    protected override int[] LogRows() => [.. Enumerable.Range(program.Registers.Count, program.Logs)];
}
