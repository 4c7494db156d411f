using System.Runtime.CompilerServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Steps one trial of a looped program, with vectors across its neurons and edges.</summary>
internal sealed unsafe class LoopedMachine : Machine
{
    // About a tenth of a second of work.
    private const long OperationsBetweenReports = 1 << 30;

    private readonly LoopProgram program;
    private readonly StepForm form;
    private readonly Pass[] passes;
    private readonly PassThreads passThreads;
    private readonly List<ArrayDelay> delays = [];
    private readonly List<UniformStream> streams = [];

    // Per register and then per log, where its array begins among the registers.
    private readonly int[] starts;

    // Where each array begins, in this step and in the following one, in which the registers have changed places.
    private double** taps, followingTaps;

    /// <param name="program">The step.</param>
    /// <param name="form">What it was made from.</param>
    /// <param name="start">The trial's constants and initial values.</param>
    /// <param name="lags">Per delay line of the form, its lag, where all members have the same.</param>
    /// <param name="width">Doubles per vector.</param>
    /// <param name="threads">The most threads to use.</param>
    public LoopedMachine(LoopProgram program, StepForm form, ArrayStart start, int[] lags, int width, int threads)
        : base(lanes: 1, Doubles(program, program.Step.Registers.Count), Doubles(program, ArraysAmongRegisters(program)))
    {
        (this.program, this.form, passes) = (program, form, program.Passes(width));
        starts = Offsets.Of(program.Arrays.Lengths.Skip(program.Arrays.FirstResult).Take(ArraysAmongRegisters(program)));
        taps = AllocateArrays();
        LoadRegisters(start);
        LoadLeaves(start, lags);

        int helpful = Math.Min(threads, passes.Max(pass => pass.MostShares));
        passThreads = new([.. Enumerable.Range(0, helpful).Select(_ => (nint)AllocateTable(width))]);
    }

    public override int StepsBetweenReports => (int)Math.Clamp(OperationsBetweenReports / program.Operations, 1, int.MaxValue);

    public override int[] RowsOf(Role role) =>
        InOrderOfPlace(RegistersOf(role).Select(row => (row, program.Form.Registers[program.Step.Registers[row]])));

    public override int[] PaddedRowsOf(Role role) =>
        [.. RegistersOf(role).SelectMany(row => Enumerable.Range(starts[row], starts[row + 1] - starts[row]))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Advance(int steps, bool logging)
    {
        for (int step = 0; step < steps; step++)
        {
            foreach (var stream in streams)
                stream.Refill();
            passThreads.Step(passes, taps);
            foreach (var delay in delays)
                delay.Turn();
            if (logging)
                Collect(Next);

            SwapRegisters();
            double** spent = taps;
            taps = followingTaps;
            followingTaps = spent;
        }
    }

    public override void Dispose()
    {
        passThreads.Dispose();
        base.Dispose();
    }

    protected override int[] LogRows() =>
        InOrderOfPlace(program.Form.Logs.Select((copies, log) => (program.Step.Registers.Count + log, copies)));

    private static int ArraysAmongRegisters(LoopProgram program) => program.Step.Registers.Count + program.Step.Logs;

    private static int Doubles(LoopProgram program, int results) =>
        program.Arrays.Lengths.Skip(program.Arrays.FirstResult).Take(results).Sum();

    private static void RequireMemory(long bytesOfDelays)
    {
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (bytesOfDelays <= available)
            return;
        string sizes = FormattableString.Invariant($"{bytesOfDelays / 1e9:F1} GB, and there are {available / 1e9:F1} GB");
        throw new InsufficientMemoryException($"The signals under way in this network's delays would take {sizes}.");
    }

    /// <summary>The padding repeats the last member, so that it computes nothing slow or strange.</summary>
    private void Load(int array, ReadOnlySpan<double> values)
    {
        var memory = new Span<double>(taps[array], program.Arrays.Lengths[array]);
        values.CopyTo(memory);
        memory[values.Length..].Fill(values[^1]);
    }

    private IEnumerable<int> RegistersOf(Role role) => Enumerable.Range(0, program.Step.Registers.Count)
        .Where(row => program.Step.RoleOf(row) == role);

    private int[] InOrderOfPlace(IEnumerable<(int Array, Copies Copies)> arrays)
    {
        int[] rows = new int[arrays.Sum(array => program.Layout.Populations[array.Copies.Population].Count)];
        foreach (var (array, copies) in arrays)
        {
            int row = starts[program.Graph.Twins.GetValueOrDefault(array, array)];
            foreach (int place in program.Form.PlacesOf(copies))
                rows[place] = row++;
        }

        return rows;
    }

    private double** AllocateArrays()
    {
        var (map, registers) = (program.Arrays, program.Step.Registers.Count);
        int firstUnshared = map.FirstResult + starts.Length - 1;
        double** first = AllocateTaps(map.Lengths.Count, program.Step);
        followingTaps = AllocateTaps(map.Lengths.Count, program.Step);
        double* free = Allocate(map.Lengths.Skip(firstUnshared).Sum(length => (long)length));
        for (int array = firstUnshared; array < map.Lengths.Count; array++)
        {
            first[array] = followingTaps[array] = free;
            free += map.Lengths[array];
        }

        foreach (var (number, table) in program.Tables.Index())
            first[map.FirstTable + number] = followingTaps[map.FirstTable + number] = (double*)AddressOf(table);

        for (int row = 0; row < starts.Length - 1; row++)
        {
            first[map.FirstResult + row] = Next + starts[row];
            followingTaps[map.FirstResult + row] = Now + starts[row];
            if (row >= registers)
                continue;
            first[row] = Now + starts[row];
            followingTaps[row] = Next + starts[row];
        }

        return first;
    }

    private double* AllocateTable(int width)
    {
        double* table = Allocate((long)(program.Constants.Length + passes.Max(pass => pass.ScratchVectors)) * width);
        FillConstants(table, program.Constants, width);
        return table;
    }

    private void LoadRegisters(ArrayStart start)
    {
        foreach (var (row, register) in program.Step.Registers.Index())
            Load(row, start.Of(form.Registers[register].Initial, program.Form.Registers[register].Population));
    }

    private void LoadLeaves(ArrayStart start, int[] lags)
    {
        foreach (var (position, (op, a, _, _)) in program.Graph.Instructions.Index())
        {
            int array = program.Arrays[position], count = program.Layout.Populations[program.Graph.PopulationOf(position)].Count;
            if (op == Op.Parameter)
                Load(array, [start.Constants[program.Step.Parameters[a]]]);
            else if (op == Op.Column)
                Load(array, start.Constants.AsSpan(a, count));
            else if (op == Op.Uniforms)
                streams.Add(new(start.Draw(a), start.Draw(a + 1), taps[array], count));
            else if (op == Op.Delayed)
                AddDelay(a, array, start, lags);
        }
    }

    private void AddDelay(int row, int output, ArrayStart start, int[] commonLags)
    {
        int line = program.Step.Lines[row];
        var (population, table, _) = program.Form.Lines[line];
        double[] history = start.Of(form.Lines[line].Initial, population);
        int[] lags = table == ArrayLayout.None
            ? [.. Enumerable.Repeat(commonLags[line], history.Length)]
            : program.Layout.Tables[table];

        long doubles = lags.Sum(lag => (long)lag);
        RequireMemory(doubles * sizeof(double));
        Load(output, history);
        int input = program.Arrays.FirstResult + starts.Length - 1 + row;
        delays.Add(new(lags, taps[input], taps[output], Allocate(doubles)));
    }
}
