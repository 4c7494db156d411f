using Bursting.Equations;
using CsCheck;

namespace Bursting.Tests.Equations;

public class DerivativeTests
{
    internal static void AssertMatchesFiniteDifferences(Func<Lane[], Lane[]> f, double[] at)
    {
        var jacobian = Derivative.Jacobian(f, at);
        for (int j = 0; j < at.Length; j++)
        {
            double h = 1e-6 * Math.Max(1e-3, Math.Abs(at[j]));
            var (above, below) = (Shifted(h), Shifted(-h));
            for (int i = 0; i < above.Length; i++)
            {
                double rounding = 1e-15 * (1 + Math.Abs(above[i].Value)) / h;
                Assert.Equal(
                    (above[i] - below[i]).Value / (2 * h), jacobian[i, j], rounding + 1e-5 * (1 + Math.Abs(jacobian[i, j])));
            }

            Lane[] Shifted(double by) => f([.. at.Select((x, k) => (Lane)(k == j ? x + by : x))]);
        }
    }

    [Fact]
    public void Every_operation_matches_finite_differences()
    {
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
            AssertMatchesFiniteDifferences(All, [random.NextDouble() * 4 - 2, random.NextDouble() * 2 + 0.5]);

        static Lane[] All(Lane[] state)
        {
            var (x, y) = state;
            return
            [
                x + y, x - y, 1 - x, x * y, x / y, 2 / y, -x, Lane.Abs(x), Lane.Sqrt(y), Lane.Exp(x * y), Lane.Log(y),
                Lane.Min(x, y), Lane.Max(x, 0.3), Lane.MultiplyAdd(x, y, x), Lane.If(x < y, x * x, y), Lane.Sigmoid(x, 3, 0.2),
                7, y,
            ];
        }
    }

    [Fact]
    public void A_saturated_gate_has_a_finite_slope() => Gen.Double[-1e3, 1e3].Sample(
        x => Derivative.Jacobian(s => [Lane.Sigmoid(s[0], 50, 0)], [x])[0, 0] is >= 0 and <= 12.5001,
        seed: "0000000000aa", threads: 1);
}
