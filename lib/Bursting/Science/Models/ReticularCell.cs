using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Models;

/// <summary>
/// A thalamic reticular cell that bursts through a low-threshold calcium current, with the values in the model of Bazhenov,
/// Timofeev, Steriade and Sejnowski (2002; ModelDB 28189). Voltages are in mV, time in ms, conductances in mS/cm², currents in
/// µA/cm² and calcium in mM; the capacitance is 1 µF/cm². A step of 0.02 ms resolves its spikes.
/// <code>
/// V′ = I − g_L (V + 77) − (g_KL + g_K n⁴)(V + 95) − g_Na m³h (V − 50) − I_T + input
/// I_T = g_T p²q (V − 13.32 ln(2 / c))          c′ = max(0, −5.182e-5 I_T) + (2.4e-4 − c) / 5
/// z′ = a_z (1 − z) − b_z z for z = m, h, n     z′ = (z∞ − z) / τ_z for z = p, q
/// </code>
/// </summary>
/// <param name="Current">I, the steady injected current.</param>
/// <param name="GT">g_T, of the low-threshold calcium current.</param>
/// <param name="GLeak">g_L, of the leak.</param>
/// <param name="GKLeak">g_KL, of the potassium leak.</param>
/// <param name="GNa">g_Na, of the spike's sodium current.</param>
/// <param name="GK">g_K, of the spike's potassium current.</param>
public sealed record ReticularCell(
    double Current = 0, double GT = 2.3, double GLeak = 0.05, double GKLeak = 0.005, double GNa = 100, double GK = 10)
    : FlowNeuron
{
    private const double RestingCalcium = 2.4e-4;

    /// <summary>V, started in [−80, −60]; the gates m, h, n, p and q, of which q starts in [0, 0.3]; and the calcium c.</summary>
    public override IReadOnlyList<Variable> Variables =>
    [
        new("V", -80, -60, "mV"), new("m", 0, 0), new("h", 1, 1), new("n", 0, 0), new("p", 0, 0), new("q", 0, 0.3),
        new("c", RestingCalcium, RestingCalcium, "mM"),
    ];

    /// <inheritdoc/>
    public override string TimeUnit => "ms";

    /// <inheritdoc/>
    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, m, h, n) = state;
        var (p, q, c) = state[4..];
        var calcium = GT * p * p * q * (v - 13.32 * (Series.Ln2 - Lane.Log(c)));
        var potassium = (GKLeak + GK * (n * n) * (n * n)) * (v + 95);
        var sodium = GNa * m * m * m * h * (v - 50);

        var u = v + 50;
        var tauP = (3 + 1 / (Exp(v + 27, 10) + Exp(v + 102, -15))) * (1 / 6.90);
        var tauQ = (85 + 1 / (Exp(v + 48, 4) + Exp(v + 407, -50))) * (1 / 3.74);
        return
        [
            Current + input - GLeak * (v + 77) - potassium - sodium - calcium,
            0.32 * Ramp(13 - u, 4) * (1 - m) - 0.28 * Ramp(u - 40, 5) * m,
            0.128 * Exp(17 - u, 18) * (1 - h) - 4 * Lane.Sigmoid(u, 1 / 5.0, 40) * h,
            0.032 * Ramp(15 - u, 5) * (1 - n) - 0.5 * Exp(10 - u, 40) * n,
            (Lane.Sigmoid(v, 1 / 7.4, -52) - p) / tauP,
            (Lane.Sigmoid(v, -1 / 5.0, -80) - q) / tauQ,
            Lane.Max(0, -5.182e-5 * calcium) + (RestingCalcium - c) * (1 / 5.0),
        ];
    }

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.NotNegative(GT);
        Require.NotNegative(GLeak);
        Require.NotNegative(GKLeak);
        Require.NotNegative(GNa);
        Require.NotNegative(GK);
    }

    private static Lane Exp(Lane x, double scale) => Lane.Exp(x * (1 / scale));

    /// <summary>x / (exp(x / scale) − 1), continued through its 0/0 at x = 0 by its tangent.</summary>
    private static Lane Ramp(Lane x, double scale) => Lane.If(Lane.Abs(x) < 1e-4, scale - 0.5 * x, x / (Exp(x, scale) - 1));
}
