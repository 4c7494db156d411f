using Bursting.Equations;
using static Bursting.Equations.Lane;

namespace Bursting.Simulation;

/// <summary>The rates of a network at a state and at a fraction of the step, given the delayed signals that arrive.</summary>
internal delegate Lane[] NetworkRates(Lane[] state, double fraction, Lane?[] delayed);

/// <summary>The delayed signals of one step of a flow.</summary>
/// <param name="First">Those that arrive as it begins.</param>
/// <param name="Last">Those that arrive as it ends.</param>
/// <param name="Feed">To be given the dense output of the step, from which later signals leave.</param>
internal sealed record Arrivals(Lane?[] First, Lane?[] Last, Action<DenseOutput> Feed);

/// <summary>
/// One step of the classical Runge–Kutta method of order four. Its cubic dense output is the history of delayed signals, and
/// locates spikes.
/// </summary>
internal sealed class RungeKutta
{
    private readonly double h;
    private readonly Lane[] k1, k2, k3, k4;

    /// <param name="x">The state before the step.</param>
    /// <param name="h">Its length.</param>
    /// <param name="rates">The rates at a state and a fraction of the step.</param>
    public RungeKutta(Lane[] x, double h, Func<Lane[], double, Lane[]> rates)
    {
        (Begin, this.h) = (x, h);
        k1 = rates(x, 0);
        k2 = rates(Along(k1, h / 2), 0.5);
        k3 = rates(Along(k2, h / 2), 0.5);
        k4 = rates(Along(k3, h), 1);
        End = [.. x.Select((_, i) => MultiplyAdd(h / 6, MultiplyAdd(2, k2[i] + k3[i], k1[i]) + k4[i], x[i]))];

        Lane[] Along(Lane[] slope, double step) => [.. x.Select((_, i) => MultiplyAdd(step, slope[i], x[i]))];
    }

    public Lane[] Begin { get; }

    public Lane[] End { get; }

    /// <summary>A step whose stages each get the delayed signals of their own moment.</summary>
    public static (RungeKutta Step, Arrivals Arrivals) WithDelays(Lane[] x, double h, Delays delays, NetworkRates rates)
    {
        var (middle, end) = (delays.At(0.5), delays.At(1));
        var first = delays.OneStepBefore(end.Signals);
        var step = new RungeKutta(x, h, (state, fraction) => rates(state, fraction, SignalsAt(fraction)));
        return (step, new(first, end.Signals, middle.Feed + end.Feed));

        Lane?[] SignalsAt(double fraction) => fraction switch { 0 => first, 1 => end.Signals, _ => middle.Signals };
    }

    /// <summary>x(t + θh) = x + h (b₁ k₁ + b₂ (k₂ + k₃) + b₄ k₄). Its error is O(h⁴), which keeps the method's order.</summary>
    public Lane Between(int i, Lane theta)
    {
        var (square, cube) = (theta * theta, theta * theta * theta * 2 / 3);
        return Weighted(i, theta - 1.5 * square + cube, square - cube, cube - square / 2, Begin[i]);
    }

    /// <summary>The derivative of <see cref="Between"/> by θ.</summary>
    public Lane SlopeBetween(int i, Lane theta)
    {
        var bend = 2 * theta * theta;
        return Weighted(i, 1 - 3 * theta + bend, 2 * theta - bend, bend - theta, 0);
    }

    /// <summary>Whether a variable's rate more than doubles within the step, so that no cubic follows it.</summary>
    public Condition RunsAway(int i) => k4[i] > 2 * k1[i];

    private Lane Weighted(int i, Lane b1, Lane b2, Lane b4, Lane from) =>
        MultiplyAdd(h * b4, k4[i], MultiplyAdd(h * b2, k2[i] + k3[i], MultiplyAdd(h * b1, k1[i], from)));
}
