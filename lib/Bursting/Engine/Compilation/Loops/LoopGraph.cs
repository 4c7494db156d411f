using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// The instructions of a looped step, sorted into passes. A pass is one loop over one population. It has to end where a value is
/// read by other members than the one that made it, as when edges gather the signals of cells.
/// </summary>
internal sealed class LoopGraph
{
    /// <summary>In place of a population, for instructions that move values between arrays and are not compiled.</summary>
    public const int Transfers = -1;

    private readonly ArrayLayout layout;
    private readonly List<Instruction> instructions = [];
    private readonly List<int> populations = [];

    public LoopGraph(StepProgram program, ArrayForm arrays)
    {
        layout = arrays.Layout;
        int[] registers = [.. program.Registers.Select(register => arrays.Registers[register].Population)];
        int[] lines = [.. program.Lines.Select(line => arrays.Lines[line].Population)];

        int[] nodes = new int[program.Instructions.Length];
        foreach (var (position, recorded) in program.Instructions.Index())
        {
            nodes[position] = recorded.Op switch
            {
                Op.Constant or Op.Parameter => Add(recorded, Population.One.Id),
                Op.Register => Add(recorded, registers[recorded.A]),
                Op.Delayed => Add(recorded, lines[recorded.A]),
                Op.Column or Op.Uniforms => Add(recorded, recorded.C),
                _ => AddComputed(recorded.On([.. recorded.Operands.Select(operand => nodes[operand])])),
            };
        }

        int[] destinations = [.. registers, .. arrays.Logs.Select(log => log.Population), .. lines];
        Twins = FindTwins(program, registers);
        Results = new int[destinations.Length];
        foreach (var (result, population) in destinations.Index())
        {
            bool isTwin = Twins.TryGetValue(result, out int twin);
            Results[result] = isTwin ? Results[twin] : AddCopy(nodes[program.Results[result]], population);
        }

        Passes = SortIntoPasses();
    }

    public IReadOnlyList<Instruction> Instructions => instructions;

    /// <summary>For each of the program's results, the copy that stores it.</summary>
    public int[] Results { get; }

    /// <summary>Registers that only keep the last value of an earlier one, for a measure, and so can share its array.</summary>
    public Dictionary<int, int> Twins { get; }

    /// <summary>In the order in which they run, each with the positions of its instructions.</summary>
    public (int Population, int[] Positions)[] Passes { get; }

    /// <summary>The population that has the value at a position.</summary>
    public int PopulationOf(int position) => populations[position];

    private static Dictionary<int, int> FindTwins(StepProgram program, int[] populations)
    {
        var read = program.Instructions.SelectMany(instruction => instruction.Operands).Concat(program.Results);
        var leaves = read.Select(position => program.Instructions[position]).Where(each => each.Op == Op.Register);
        HashSet<int> readRegisters = [.. leaves.Select(leaf => leaf.A)];

        Dictionary<(int Value, int Population), int> keepers = [];
        Dictionary<int, int> twins = [];
        foreach (var (register, population) in populations.Index())
        {
            var kept = (program.Results[register], population);
            if (!keepers.TryAdd(kept, register) && program.RoleOf(register) == Role.Reading && !readRegisters.Contains(register))
                twins[register] = keepers[kept];
        }

        return twins;
    }

    private int AddComputed(Instruction instruction) => instruction.Op switch
    {
        Op.Spread when IsArrayOf(instruction.A, instruction.C) => instruction.A,
        Op.Spread => AddCopy(instruction.A, instruction.C),
        Op.Gather or Op.GatherRows or Op.Concatenate => Add(instruction, instruction.C),
        Op.Member or Op.Total => Add(instruction, Population.One.Id),
        Op.Accumulate => AddAccumulation(instruction),
        _ => Add(instruction, instruction.Operands.Select(PopulationOf).Aggregate(layout.Common)),
    };

    private bool IsArrayOf(int position, int population) =>
        populations[position] == population && instructions[position].Op != Op.Constant;

    /// <summary>The edges add to the sums in place, so they get a copy that nothing else reads.</summary>
    private int AddAccumulation(Instruction instruction)
    {
        int targets = layout.Populations[instruction.C].Parent;
        return Add(instruction with { A = AddCopy(instruction.A, targets) }, targets);
    }

    private int AddCopy(int position, int population) => layout.CanRead(population, populations[position])
        ? Add(new(Op.Spread, position, C: population), population)
        : throw ArrayLayout.Leak();

    private int Add(Instruction instruction, int population)
    {
        instructions.Add(instruction);
        populations.Add(population);
        return instructions.Count - 1;
    }

    /// <summary>The population over which the loop runs that computes a value.</summary>
    private int LoopOf(int position) => instructions[position].Op switch
    {
        Op.Member or Op.Total or Op.Concatenate => Transfers,
        Op.Accumulate => instructions[position].C,
        _ => populations[position],
    };

    private bool CanSharePass(int reader, int operand) =>
        LoopOf(reader) == LoopOf(operand)
        && LoopOf(reader) != Transfers
        && instructions[reader].Op is not (Op.Gather or Op.GatherRows)
        && instructions[operand].Op != Op.Accumulate;

    /// <summary>Each value is computed as late as it can be, so that few have to wait in memory.</summary>
    private (int, int[])[] SortIntoPasses()
    {
        int[] passesAfter = new int[instructions.Count];
        for (int reader = instructions.Count - 1; reader >= 0; reader--)
        {
            foreach (int operand in instructions[reader].Operands)
            {
                int least = passesAfter[reader] + (CanSharePass(reader, operand) ? 0 : 1);
                passesAfter[operand] = Math.Max(passesAfter[operand], least);
            }
        }

        // A result, though, is stored as soon as it is known.
        foreach (int copy in Results)
        {
            int value = instructions[copy].A;
            if (!instructions[value].IsLeaf && CanSharePass(copy, value))
                passesAfter[copy] = passesAfter[value];
        }

        return
        [
            .. Enumerable.Range(0, instructions.Count)
                .Where(position => !instructions[position].IsLeaf)
                .GroupBy(position => (PassesAfter: passesAfter[position], Loop: LoopOf(position)))
                .OrderByDescending(pass => pass.Key.PassesAfter)
                .Select(pass => (pass.Key.Loop, pass.ToArray())),
        ];
    }
}
