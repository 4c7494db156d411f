namespace Bursting.Equations;

/// <summary>A lane read as 64 raw bits, for exponents and random numbers.</summary>
internal readonly struct Bits(Lane lane)
{
    public Lane Lane => lane;

    public static implicit operator Bits(long bits) => new(BitConverter.Int64BitsToDouble(bits));

    public static Bits operator &(Bits a, Bits b) => new(Lane.Apply(Op.BitAnd, a.Lane, b.Lane));

    public static Bits operator |(Bits a, Bits b) => new(Lane.Apply(Op.BitOr, a.Lane, b.Lane));

    public static Bits operator ^(Bits a, Bits b) => new(Lane.Apply(Op.BitXor, a.Lane, b.Lane));

    public static Bits operator +(Bits a, Bits b) => new(Lane.Apply(Op.IntegerAdd, a.Lane, b.Lane));

    public static Bits operator <<(Bits a, int count) => new(Lane.Apply(Op.ShiftLeft, a.Lane, count));

    public static Bits operator >>(Bits a, int count) => new(Lane.Apply(Op.ShiftRight, a.Lane, count));

    public Bits RotateLeft(int count) => (this << count) | (this >> (64 - count));

    /// <summary>The top 52 bits as a number in [0, 1).</summary>
    public Lane ToUniform() => ((this >> 12) | new Bits(1.0)).Lane - 1;
}
