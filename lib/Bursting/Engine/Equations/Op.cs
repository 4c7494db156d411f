namespace Bursting.Equations;

/// <summary>
/// The operations that equations are made of. Each is exactly rounded or built from such, so every path agrees.
/// </summary>
internal enum Op
{
    // Leaves: A is an index into the table that the name gives.
    Constant,
    Parameter,
    Register,
    Delayed,
    Draw,

    // Leaves of a looped recording, for population C. A column is the constants from A on.
    Column,
    Uniforms,

    // One operand, in a looped recording. Population has a method for each, but for Total, which adds up in the order of table B.
    DrawAt,
    Spread,
    Gather,
    GatherRows,
    Member,
    Total,

    // One operand. Logistic is 1 / (1 + 2ᴬ). For a shift, B is the number of bits.
    // Lookup is entry A of the tape's tables, laid end to end.
    Negate,
    Abs,
    Sqrt,
    Exp,
    Log,
    Logistic,
    Mirror,
    Lookup,
    Not,
    ShiftLeft,
    ShiftRight,

    // Two operands.
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    Less,
    LessOrEqual,
    And,
    Or,
    BitAnd,
    BitOr,
    BitXor,
    IntegerAdd,

    // Two operands, in a looped recording, for population C.
    Concatenate,
    Accumulate,

    // Three operands.
    MultiplyAdd,
    Select,
}
