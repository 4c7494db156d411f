using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// The memory of trials that run side by side, and the loop that steps them. Stepping allocates only for log entries. The
/// registers are rows of one double per lane, and the entries that a step gives its logs follow them.
/// </summary>
internal abstract unsafe class Machine : IDisposable
{
    private const int CacheLine = 64;

    private readonly List<nint> allocations = [];
    private readonly int registerRows;

    // Per entry that a step gives, its list; null if nothing reads it.
    private readonly List<double>?[] logs;

    protected Machine(int lanes, int registerRows, int allRows)
    {
        (Lanes, this.registerRows) = (lanes, registerRows);
        Now = Allocate((long)allRows * lanes);
        Next = Allocate((long)allRows * lanes);
        logs = new List<double>?[(allRows - registerRows) * lanes];
    }

    public int Lanes { get; }

    /// <summary>The most steps to take without reporting progress, or looking whether to stop.</summary>
    public virtual int StepsBetweenReports => int.MaxValue;

    protected double* Now { get; private set; }

    protected double* Next { get; private set; }

    public ref double Register(int row, int lane) => ref Now[(long)row * Lanes + lane];

    /// <summary>A register as it was before the latest step.</summary>
    public double Previous(int row, int lane) => Next[(long)row * Lanes + lane];

    /// <summary>The rows of the state or of the readings, in the order of the unrolled recording.</summary>
    public abstract int[] RowsOf(Role role);

    /// <summary>The same in any order, with those that only pad a vector.</summary>
    public virtual int[] PaddedRowsOf(Role role) => RowsOf(role);

    /// <summary>
    /// Per lane and log, the list that gains the entries of the steps that are taken with logging from here on.
    /// </summary>
    public List<double>[][] OpenLogs(int lanes)
    {
        int[] rows = LogRows();
        return [.. Enumerable.Range(0, lanes).Select(lane => Array.ConvertAll(rows, row => Open(row, lane)))];

        List<double> Open(int row, int lane) => logs[(row - registerRows) * Lanes + lane] = [];
    }

    public abstract void Advance(int steps, bool logging);

    public virtual void Dispose()
    {
        foreach (nint memory in allocations)
            NativeMemory.AlignedFree((void*)memory);
        allocations.Clear();
    }

    /// <summary>Where an array begins that was allocated as pinned.</summary>
    protected static void* AddressOf<T>(T[] pinned) => Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(pinned));

    protected static void FillConstants(double* table, double[] constants, int width)
    {
        foreach (var (index, constant) in constants.Index())
            new Span<double>(table + index * width, width).Fill(constant);
    }

    /// <summary>The row of each log, in the order of the unrolled recording.</summary>
    protected abstract int[] LogRows();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void SwapRegisters()
    {
        double* spent = Now;
        Now = Next;
        Next = spent;
    }

    /// <summary>Most steps of most measures log nothing, and a few vector instructions show that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Collect(double* after)
    {
        long* entries = (long*)after + (long)registerRows * Lanes;
        for (int first = 0; first < logs.Length; first += Vector<long>.Count)
        {
            int end = Math.Min(first + Vector<long>.Count, logs.Length);
            if (end - first == Vector<long>.Count && Vector.Load(entries + first) == new Vector<long>(StepRecorder.Nothing))
                continue;
            for (int index = first; index < end; index++)
            {
                if (entries[index] != StepRecorder.Nothing)
                    logs[index]?.Add(BitConverter.Int64BitsToDouble(entries[index]));
            }
        }
    }

    /// <summary>So many pointers, after one to the program's samples.</summary>
    protected double** AllocateTaps(int count, StepProgram program)
    {
        double** taps = (double**)Allocate(1 + count) + 1;
        taps[Gather.Tap] = (double*)AddressOf(program.Samples);
        return taps;
    }

    /// <summary>Zeros, padded so that two threads never write to one cache line.</summary>
    protected double* Allocate(long doubles)
    {
        nuint bytes = (nuint)(doubles * sizeof(double) + CacheLine);
        void* memory = NativeMemory.AlignedAlloc(bytes, CacheLine);
        allocations.Add((nint)memory);
        NativeMemory.Clear(memory, bytes);
        return (double*)memory;
    }
}
