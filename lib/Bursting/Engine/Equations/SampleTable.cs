using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Bursting.Equations;

/// <summary>Numbers that equations look up by their place, such as the samples of a recording.</summary>
internal sealed class SampleTable
{
    public SampleTable(IEnumerable<double> values)
    {
        Values = [.. values];
        Digest = SHA256.HashData(MemoryMarshal.AsBytes<double>(Values));
    }

    public double[] Values { get; }

    /// <summary>Equal for tables of equal numbers.</summary>
    public byte[] Digest { get; }

    /// <summary>The entry at a whole index. Any other index, even NaN, gives an entry too, and never reads outside.</summary>
    public Lane this[Lane index]
    {
        get
        {
            var inside = Lane.Clamp(index, 0, Values.Length - 1);
            if (inside.Tape is not { } tape)
                return Values[(int)inside.Value];
            return Lane.Apply(Op.Lookup, inside + tape.OffsetOf(this));
        }
    }
}
