using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>The tables that a <see cref="Segment"/> is given, numbered as its arguments are.</summary>
internal enum Area
{
    Table = 1,
    Now,
    Next,
    Taps,
}

/// <summary>How the address of a vector in an array moves as a loop goes through the members of a population.</summary>
internal enum Stride
{
    None,

    /// <summary>It is that of the members themselves.</summary>
    Members,

    /// <summary>Each row of members reads a row of its own choice, as edges read the cells that they lead to.</summary>
    Rows,

    /// <summary>Each member reads an entry of its own choice.</summary>
    Gathered,
}

/// <summary>Where a vector lies.</summary>
/// <param name="Area">Its table.</param>
/// <param name="Offset">The bytes to it from the table's start; among the taps, to the pointer to its row or array.</param>
/// <param name="InRow">Among the taps, the bytes to it from the row's start.</param>
/// <param name="Stride">In a loop, how it moves.</param>
/// <param name="Indices">The tap of the table that says which rows or entries are read.</param>
internal readonly record struct Address(Area Area, int Offset, int InRow = 0, Stride Stride = Stride.None, int Indices = 0)
{
    public static Address In(Area area, int doubles) => new(area, checked(doubles * sizeof(double)));

    public static Address Tap(int tap, int doubles = 0) => new(Area.Taps, tap * IntPtr.Size, doubles * sizeof(double));

    public Address Moving(Stride stride, int indices = 0) => this with { Stride = stride, Indices = indices };
}

/// <summary>What the compiler takes: instructions without a branch, and where their leaves and results lie in memory.</summary>
internal interface IStraightLine
{
    Instruction[] Instructions { get; }

    /// <summary>The positions of the values to store.</summary>
    int[] Results { get; }

    /// <summary>Equal for code that differs only in the values of constants, and so can use the same machine code.</summary>
    string Key { get; }

    Address Source(Instruction leaf, int vector, VectorLayout layout);

    Address Destination(int result, int vector, VectorLayout layout);

    /// <summary>The doubles in the table before the scratch.</summary>
    int ScratchStart(VectorLayout layout);
}
