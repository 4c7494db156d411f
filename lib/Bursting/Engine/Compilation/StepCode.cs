using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>A stretch of one time step. Every table holds a row of one double per lane for each of its entries.</summary>
/// <param name="table">The shared constants (one vector each), then the parameters, then scratch vectors.</param>
/// <param name="now">The registers before the step.</param>
/// <param name="next">The registers after the step, then the logs' entries.</param>
/// <param name="taps">Per delay line, the row to read and the row to write. The samples come just before.</param>
internal unsafe delegate void Segment(double* table, double* now, double* next, double** taps);

/// <summary>How trials lie in compiled code: several independent vectors, whose operations overlap in the processor.</summary>
/// <param name="Width">Doubles per vector.</param>
/// <param name="Vectors">Vectors in flight.</param>
internal readonly record struct VectorLayout(int Width, int Vectors)
{
    public int Lanes => Width * Vectors;

    /// <summary>
    /// Four vectors hide the latency of a short step. A long one has independent work of its own, and wide vectors then run best
    /// two at a time, which leaves more registers free. Fewer trials get fewer vectors, and a lone one gets plain doubles.
    /// </summary>
    public static VectorLayout For(int instructions, int width, int trials)
    {
        const int ShortStep = 200;
        if (trials == 1)
            return new(1, 1);
        if (trials <= width)
            return new(width, 1);
        bool twoSuffice = trials <= 2 * width || (width >= 4 && instructions > ShortStep);
        return new(width, twoSuffice ? 2 : 4);
    }
}

/// <summary>Code that advances a few trials by one step.</summary>
internal sealed record StepCode(VectorLayout Layout, Segment[] Segments, int ScratchVectors)
{
    public static StepCode Compiled(StepProgram program, VectorLayout layout)
    {
        var (segments, scratchVectors) = CodeCache.Get<Segment>(program, layout);
        return new(layout, segments, scratchVectors);
    }

    /// <summary>One trial at a time with no compiling, for runs too short to repay it.</summary>
    public static unsafe StepCode Interpreted(StepProgram program)
    {
        return new(new(1, 1), [Step], program.Instructions.Length);

        void Step(double* table, double* now, double* next, double** taps)
        {
            var instructions = program.Instructions;
            double* parameters = table + program.Constants.Length;
            var values = new Span<double>(parameters + program.Parameters.Count, instructions.Length);
            for (int position = 0; position < instructions.Length; position++)
            {
                var instruction = instructions[position];
                values[position] = instruction.Op switch
                {
                    Op.Constant => table[instruction.A],
                    Op.Parameter => parameters[instruction.A],
                    Op.Register => now[instruction.A],
                    Op.Delayed => *taps[2 * instruction.A],
                    Op.Lookup => Gather.At(values[instruction.A], taps),
                    _ => instruction.Apply(values),
                };
            }

            int rows = program.Registers.Count + program.Logs;
            for (int result = 0; result < program.Results.Length; result++)
            {
                double* destination = result < rows ? next + result : taps[2 * (result - rows) + 1];
                *destination = values[program.Results[result]];
            }
        }
    }
}
