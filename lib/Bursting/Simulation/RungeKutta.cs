using Bursting.Equations;
using static Bursting.Equations.Lane;

namespace Bursting.Simulation;

/// <summary>
/// The classical Runge–Kutta method of order four, with its cubic dense output as the history of delayed signals.
/// </summary>
internal static class RungeKutta
{
    public static Lane[] Step(Lane[] x, Lane t, double h, Delays delays, Func<Lane[], Lane, Lane?[], Lane[]> rates)
    {
        var (middle, end) = (delays.At(0.5), delays.At(1));

        var k1 = rates(x, t, delays.OneStepBefore(end.Signals));
        var k2 = rates(Along(k1, h / 2), t + h / 2, middle.Signals);
        var k3 = rates(Along(k2, h / 2), t + h / 2, middle.Signals);
        var k4 = rates(Along(k3, h), t + h, end.Signals);

        middle.Feed(Between);
        end.Feed(Between);
        return [.. x.Select((_, i) => MultiplyAdd(h / 6, MultiplyAdd(2, k2[i] + k3[i], k1[i]) + k4[i], x[i]))];

        Lane[] Along(Lane[] slope, double step) => [.. x.Select((_, i) => MultiplyAdd(step, slope[i], x[i]))];

        // x(t + θh) = x + h (b₁ k₁ + b₂ (k₂ + k₃) + b₄ k₄). Its error is O(h⁴), which keeps the method's order.
        Lane Between(int i, double theta)
        {
            var (square, cube) = (theta * theta, theta * theta * theta * 2 / 3);
            var (b1, b2, b4) = (theta - 1.5 * square + cube, square - cube, cube - square / 2);
            return MultiplyAdd(h * b4, k4[i], MultiplyAdd(h * b2, k2[i] + k3[i], MultiplyAdd(h * b1, k1[i], x[i])));
        }
    }
}
