using System.Runtime.InteropServices;
using static System.BitConverter;

namespace Bursting.Equations;

/// <summary>
/// Things of one kind, such as cells or edges, whose arithmetic is recorded once. A lane of a population stands for an array with
/// one value per member. Arithmetic may mix it with plain numbers, with lanes of <see cref="One"/>, and with those of its parent.
/// </summary>
internal sealed class Population
{
    /// <summary>
    /// Arrays are padded to whole rows of so many members. It is the same on every machine, as saved chunks need.
    /// </summary>
    public const int Row = 16;

    private readonly Tape? tape;

    // Where each of its columns begins among the tape's constants.
    private readonly List<int> columns = [];

    private Population(Tape? tape, int id, int count) => (this.tape, Id, Count) = (tape, id, count);

    /// <summary>The population of an ordinary lane. An unrolled recording has no other.</summary>
    public static Population One { get; } = new(null, 0, 1);

    /// <summary>Its place in <see cref="ArrayLayout.Populations"/>.</summary>
    public int Id { get; }

    public int Count { get; }

    private Tape Tape => tape ?? throw new InvalidOperationException("Only a looped recording has arrays.");

    public static Population Of(Tape tape, int count) => Add(tape, new(count));

    /// <summary>Lays arrays end to end. Halving the list each time keeps the copying nearly linear.</summary>
    public static Lane Join(Tape tape, ReadOnlySpan<(Population Population, Lane Values)> parts) => Joined(tape, parts).Values;

    /// <summary>A population whose member i belongs to member <c>parents[i]</c> of this one, and reads its values.</summary>
    public Population Children(int[] parents) => Add(Tape, new(parents.Length, Id, Tape.Arrays.AddTable(parents)));

    /// <summary>A population of edges in rows. Row r leads to the row of this one that begins at <c>targets[r]</c>.</summary>
    /// <param name="targets">Per row, the first of its targets.</param>
    /// <param name="tiles">The rows at which the edges may be cut, so that the two sides share no target.</param>
    public Population Edges(int[] targets, int[] tiles) =>
        Add(Tape, new(targets.Length * Row, Id, Tape.Arrays.AddTable(targets), Tape.Arrays.AddTable(tiles)));

    /// <summary>A number for each member. Where all are equal, it is that plain number.</summary>
    public Lane Column(Func<int, double> ofMember)
    {
        double first = ofMember(0);
        int member = 1;
        while (member < Count && DoubleToInt64Bits(ofMember(member)) == DoubleToInt64Bits(first))
            member++;
        if (member == Count)
            return first;

        int start = Tape.Constants.Count;
        for (member = 0; member < Count; member++)
            Tape.Constants.Add(ofMember(member));

        // Equations often use one parameter in several places.
        int twin = columns.FindIndex(earlier => Numbers(earlier).SequenceEqual(Numbers(start)));
        if (twin < 0)
            columns.Add(start);
        else
            Tape.Constants.RemoveRange(start, Count);
        return Tape.Write(new(Op.Column, twin < 0 ? start : columns[twin], C: Id));
    }

    /// <summary>For each member, 64 bits from the given place in the trial's random stream, for initial values.</summary>
    public Bits Draw(Func<int, int> place) => new(Write(Op.DrawAt, Spread(Column(member => place(member)))));

    /// <summary>Fresh uniform numbers at every step, from a generator that is seeded by two draws from a place on.</summary>
    public Lane Uniforms(int firstDraw) => Tape.Write(new(Op.Uniforms, firstDraw, C: Id));

    /// <summary>The values as an array of this population, even if they are the same for all members.</summary>
    public Lane Spread(Lane values) => Write(Op.Spread, values);

    /// <summary>What reads, for member i, entry <c>indices[i]</c> of an array.</summary>
    public Func<Lane, Lane> Gatherer(int[] indices)
    {
        int table = Tape.Arrays.AddTable(indices);
        return array => Write(Op.Gather, array, table);
    }

    /// <summary>For row r of the members, the row of an array that begins at <c>firsts[r]</c>.</summary>
    public Lane GatherRows(Lane array, int[] firsts) => Write(Op.GatherRows, array, Tape.Arrays.AddTable(firsts));

    /// <summary>The value of one member, as an ordinary lane.</summary>
    public Lane Member(Lane values, int member) =>
        tape is null || values.Tape is null ? values : Tape.Write(new(Op.Member, Spread(values).Position, member));

    /// <summary>Adds the term of each of these edges to the sum of its target, in the order of the rows.</summary>
    public Lane Accumulate(Lane sums, Lane terms) => Write(Op.Accumulate, sums, Tape.PositionOf(terms));

    private static Population Add(Tape tape, PopulationLayout members)
    {
        tape.Arrays.Populations.Add(members);
        return new(tape, tape.Arrays.Populations.Count - 1, members.Count);
    }

    private static (Lane Values, int Count) Joined(Tape tape, ReadOnlySpan<(Population Population, Lane Values)> parts)
    {
        if (parts is [var (population, values)])
            return (tape.Write(new(Op.Spread, tape.PositionOf(values), C: population.Id)), population.Count);

        var first = Joined(tape, parts[..(parts.Length / 2)]);
        var second = Joined(tape, parts[(parts.Length / 2)..]);
        var both = Of(tape, first.Count + second.Count);
        return (both.Write(Op.Concatenate, first.Values, second.Values.Position), both.Count);
    }

    private Span<long> Numbers(int column) =>
        MemoryMarshal.Cast<double, long>(CollectionsMarshal.AsSpan(Tape.Constants).Slice(column, Count));

    private Lane Write(Op op, Lane a, int b = 0) => Tape.Write(new(op, Tape.PositionOf(a), b, Id));
}
