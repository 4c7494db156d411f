using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>The memory of one kernel's trials, and the loop that steps them. Stepping allocates only for log entries.</summary>
internal sealed unsafe class Machine : IDisposable
{
    private const int CacheLine = 64;

    private readonly StepProgram program;
    private readonly Segment[] segments;
    private readonly Layout layout;
    private readonly List<nint> allocations = [];
    private readonly Ring[] rings;
    private readonly List<double>?[] logs;
    private readonly double* table;
    private readonly double** taps;
    private double* now, next;

    /// <param name="program">The step.</param>
    /// <param name="kernel">Its code.</param>
    /// <param name="lags">Per delay line, each lane's lag.</param>
    public Machine(StepProgram program, Kernel kernel, IEnumerable<int[]> lags)
    {
        (this.program, segments, layout) = (program, kernel.Segments, kernel.Layout);
        table = Allocate(layout.TableOffset(program, program.Parameters.Count) + kernel.ScratchVectors * layout.Width);
        now = Allocate((program.Registers.Count + program.Logs) * layout.Lanes);
        next = Allocate((program.Registers.Count + program.Logs) * layout.Lanes);
        taps = (double**)Allocate(1 + 2 * program.Lines.Count) + 1;
        taps[Gather.Tap] = (double*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(program.Samples));
        rings = [.. lags.Select(lanes => new Ring(lanes, Allocate(Ring.Doubles(lanes))))];
        logs = new List<double>?[program.Logs * layout.Lanes];
        foreach (var (index, constant) in program.Constants.Index())
            new Span<double>(table + index * layout.Width, layout.Width).Fill(constant);
    }

    public ref double Parameter(int index, int lane) => ref table[layout.TableOffset(program, index) + lane];

    public ref double Register(int index, int lane) => ref now[index * layout.Lanes + lane];

    /// <summary>A register as it was before the latest step.</summary>
    public double Previous(int index, int lane) => next[index * layout.Lanes + lane];

    public void SetHistory(int line, int lane, double value) => rings[line].Fill(lane, value);

    public double[] Log(int index, int lane) => logs[index * layout.Lanes + lane]?.ToArray() ?? [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(int steps, bool logging)
    {
        double* before = now, after = next;
        int firstEntry = program.Registers.Count * layout.Lanes;
        logging &= logs.Length > 0;
        for (int step = 0; step < steps; step++)
        {
            for (int line = 0; line < rings.Length; line++)
                rings[line].Turn(taps + 2 * line);
            foreach (var segment in segments)
                segment(table, before, after, taps);
            if (logging)
                Collect((long*)after + firstEntry);

            double* spent = before;
            before = after;
            after = spent;
        }

        now = before;
        next = after;
    }

    public void Dispose()
    {
        foreach (nint memory in allocations)
            NativeMemory.AlignedFree((void*)memory);
        allocations.Clear();
    }

    /// <summary>Most steps of most measures log nothing, and a few vector instructions show that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(long* entries)
    {
        for (int first = 0; first < logs.Length; first += Vector<long>.Count)
        {
            int end = Math.Min(first + Vector<long>.Count, logs.Length);
            if (end - first == Vector<long>.Count && Vector.Load(entries + first) == new Vector<long>(Circuit.Nothing))
                continue;
            for (int index = first; index < end; index++)
            {
                if (entries[index] != Circuit.Nothing)
                    (logs[index] ??= []).Add(BitConverter.Int64BitsToDouble(entries[index]));
            }
        }
    }

    // Padded, so that two threads never write to one cache line.
    private double* Allocate(long doubles)
    {
        void* memory = NativeMemory.AlignedAlloc((nuint)(doubles * sizeof(double) + CacheLine), CacheLine);
        allocations.Add((nint)memory);
        return (double*)memory;
    }
}
