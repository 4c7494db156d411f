using Bursting.Numerics;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

/// <summary>A point's values choose its random streams, so an axis has the same bits on every runtime and processor.</summary>
public sealed class AxisBitsTests
{
    [Fact]
    public void A_range_has_the_doubles_of_its_decimals() =>
        Assert.Equal([-1.7, -1.6, -1.5, -1.4, -1.3, -1.2, -1.1, -1.0], Axis.Range("x", -1.7, -1.0, 0.1).Values);

    [Theory]
    [InlineData(1e-30, "9f5418e7cddd17a2")]
    [InlineData(1e-12, "ad5843e94857dabc")]
    [InlineData(1e-3, "78f5048054265806")]
    [InlineData(1, "d5191fe7e77f69fc")]
    [InlineData(1e14, "7c74278c44aa244c")]
    [InlineData(1e20, "a25516393098ba01")]
    public void Axes_between_any_ends_have_their_recorded_bits(double size, string bits)
    {
        List<double> values = [];
        for (ulong draw = 0; draw < 500; draw++)
        {
            double from = size * Uniform(0, draw), to = size * (10 + Uniform(1, draw));
            values.AddRange(Axis.Even("x", from, to, 8).Values);
            values.AddRange(Axis.Range("x", from, to, (to - from) / 6.5).Values);
        }

        Assert.Equal(bits, Fingerprint.Of(values));
    }

    /// <summary>From −4 to 4.</summary>
    private static double Uniform(ulong stream, ulong draw) => Math.ScaleB((long)RandomBits.At(stream, draw) >> 11, -50);
}
