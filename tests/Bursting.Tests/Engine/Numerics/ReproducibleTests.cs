using Bursting.Numerics;
using CsCheck;

namespace Bursting.Tests.Numerics;

public sealed class ReproducibleTests
{
    private const string Seed = "000000000001";

    [Fact]
    public void Doubles_become_the_decimals_of_dotnet_10()
    {
        Assert.SkipUnless(Environment.Version.Major == 10, "Later runtimes convert otherwise.");
        var anySize = Gen.Select(Gen.Double[-2, 2], Gen.Int[-100, 94], Math.ScaleB);
        var besideShortDecimals = Gen.Select(Gen.Int[-100, 100], Gen.Int[-28, 25], Gen.Int[-3, 3], (digits, power, steps) =>
            digits * Math.Pow(10, power) * (1 + steps * 2.3e-16));

        Gen.OneOf(anySize, besideShortDecimals).Sample(
            number => decimal.GetBits(Reproducible.ToDecimal(number)).SequenceEqual(decimal.GetBits((decimal)number)),
            seed: Seed,
            iter: 100_000,
            threads: 1);
    }

    [Fact]
    public void Decimals_become_the_doubles_of_dotnet_10()
    {
        Assert.SkipUnless(Environment.Version.Major == 10, "Later runtimes convert otherwise.");
        Gen.Select(Gen.Int, Gen.Int, Gen.Int, Gen.Bool, Gen.Byte[0, 28], (low, middle, high, negative, scale) =>
                new decimal(low, middle, high, negative, scale))
            .Sample(number => Reproducible.ToDouble(number) == (double)number, seed: Seed, iter: 100_000, threads: 1);
    }

    [Fact]
    public void A_number_too_large_for_a_decimal_is_refused() =>
        Assert.Throws<OverflowException>(() => Reproducible.ToDecimal(1e29));
}
