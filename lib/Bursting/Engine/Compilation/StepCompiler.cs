using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Segments to call in turn, and the vectors of scratch in which they hand values on.</summary>
internal sealed record CompiledCode<TSegment>(TSegment[] Segments, int ScratchVectors);

/// <summary>
/// Turns a program into segments of code, each instruction repeated for every vector in flight. It decides itself what stays in
/// registers: left alone, the JIT holds constants for too long, and spills to a stack that is not aligned for vectors.
/// </summary>
internal sealed class StepCompiler(IStraightLine program, VectorLayout layout)
{
    // All were chosen by measurement. A step of few operations fits the processor's cache of decoded instructions as it is.
    // A loaded value is kept for as long as it is used again within so many operations.
    private const int FewOperations = 1500, OperationsPerSegment = 300, KeptFor = 30;

    private readonly ILookup<int, int> resultsAt = program.Results.Index().ToLookup(r => r.Item, r => r.Index);
    private readonly Dictionary<Operation, int> lastUse = [];

    // The lines of the present segment that hold values.
    private readonly Dictionary<Operation, int> computed = [];
    private readonly Dictionary<Operation, (int Line, int Time)> loaded = [];

    // A value that a later segment reads waits for it in a scratch vector.
    private readonly Dictionary<Operation, int> scratch = [];
    private readonly Stack<int> freeScratch = [];
    private int scratchUsed, time;

    public CompiledCode<TSegment> Compile<TSegment>() where TSegment : Delegate
    {
        var order = CutIntoSegments();
        foreach (var (when, operation) in order.SelectMany(segment => segment).Index())
        {
            foreach (var operand in OperandsOf(operation))
                lastUse[operand] = when;
        }

        Listing[] listings = [.. order.Select(List)];
        Dictionary<Listing, TSegment> segments = [];
        foreach (var alike in listings.GroupBy(listing => listing.Key))
        {
            foreach (var (listing, segment) in alike.Zip(Emitter.Emit<TSegment>([.. alike], layout)))
                segments[listing] = segment;
        }

        return new([.. listings.Select(listing => segments[listing])], scratchUsed);
    }

    /// <summary>Per segment, its operations in the order in which they run.</summary>
    private List<Operation[]> CutIntoSegments()
    {
        var instructions = program.Instructions;
        int[] work = [.. Enumerable.Range(0, instructions.Length).Where(p => !instructions[p].IsLeaf || resultsAt.Contains(p))];
        var parts = work.Length * layout.Vectors <= FewOperations
            ? [work]
            : StepSplitter.Split(instructions, work, shortest: OperationsPerSegment / layout.Vectors / 2);

        List<Operation[]> segments = [];
        foreach (int[] part in parts)
            segments.AddRange(Schedule.Of(instructions, part, layout.Vectors).Chunk(OperationsPerSegment));
        return segments;
    }

    private Operation[] OperandsOf(Operation operation) =>
        [.. program.Instructions[operation.Position].Operands.Select(operand => operation with { Position = operand })];

    private Listing List(Operation[] segment)
    {
        var listing = new Listing();
        computed.Clear();
        loaded.Clear();

        int end = time + segment.Length;
        foreach (var operation in segment)
        {
            if (!program.Instructions[operation.Position].IsLeaf)
                Compute(listing, operation, end);
            foreach (int result in resultsAt[operation.Position])
                listing.Store(Fetch(listing, operation), program.Destination(result, operation.Vector, layout));
            time++;
        }

        return listing;
    }

    private void Compute(Listing listing, Operation operation, int segmentEnd)
    {
        var (instruction, operands) = (program.Instructions[operation.Position], OperandsOf(operation));
        computed[operation] = listing.Compute(instruction.On([.. operands.Select(operand => Fetch(listing, operand))]));

        foreach (var operand in operands)
        {
            if (lastUse[operand] == time && scratch.Remove(operand, out int spent))
                freeScratch.Push(spent);
        }

        if (lastUse.GetValueOrDefault(operation) >= segmentEnd)
        {
            scratch[operation] = freeScratch.TryPop(out int free) ? free : scratchUsed++;
            listing.Store(computed[operation], Source(operation));
        }
    }

    /// <summary>The line that holds a value, which is loaded from memory if no recent one does.</summary>
    private int Fetch(Listing listing, Operation operation)
    {
        if (computed.TryGetValue(operation, out int line))
            return line;

        var instruction = program.Instructions[operation.Position];
        var source = instruction.Op == Op.Constant ? operation with { Vector = 0 } : operation;
        if (!loaded.TryGetValue(source, out var held) || time - held.Time > KeptFor)
            held.Line = listing.Load(instruction, Source(source));
        loaded[source] = (held.Line, time);
        return held.Line;
    }

    private Address Source(Operation operation)
    {
        var instruction = program.Instructions[operation.Position];
        return instruction.IsLeaf
            ? program.Source(instruction, operation.Vector, layout)
            : Address.In(Area.Table, program.ScratchStart(layout) + scratch[operation] * layout.Width);
    }
}
