using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Models;

/// <summary>
/// The Huber–Braun neuron as in Shaffer et al., Phys. Rev. E 94, 042301 (2016), Eqs. 1–4: fast Na and K currents make spikes, and
/// a slow depolarising (sd) and a slow repolarising (sr) current make the wave that groups them.
/// Time is in ms and currents are in µA/cm².
/// <code>
/// C dV/dt  = −g_leak (V − V_leak) − I_Na − I_K − I_sd − I_sr − I_inj + I       I_j = ρ g_j a_j (V − V_j)
/// da_j/dt  = (φ / τ_j) (a_j∞ − a_j) for K and sd;  a_Na = a_Na∞               a_j∞ = 1 / (1 + exp(−s_j (V − V0_j)))
/// da_sr/dt = −(φ / τ_sr) (ν_acc I_sd + ν_dep a_sr)
/// </code>
/// The defaults are the paper's appendix with ν_acc and ν_dep exchanged: in the printed order the cell never fires.
/// </summary>
/// <param name="Gsr">g_sr, the slow repolarising conductance in mS/cm². More of it turns tonic firing into bursts.</param>
/// <param name="Iinj">I_inj, a steady current in µA/cm². It is subtracted, so a positive one hyperpolarises.</param>
public sealed record HuberBraun(double Gsr = 0.25, double Iinj = 1) : FlowNeuron
{
    /// <summary>C, the membrane's capacitance in µF/cm².</summary>
    public double C { get; init; } = 1;

    /// <summary>ρ, by which temperature scales the conductances; no unit.</summary>
    public double Rho { get; init; } = 0.607;

    /// <summary>φ, by which temperature scales the rates of the gates; no unit.</summary>
    public double Phi { get; init; } = 0.124;

    /// <summary>g_leak, in mS/cm².</summary>
    public double GLeak { get; init; } = 0.1;

    /// <summary>V_leak, the leak's reversal potential in mV.</summary>
    public double VLeak { get; init; } = -60;

    /// <summary>g_Na, in mS/cm².</summary>
    public double GNa { get; init; } = 1.5;

    /// <summary>V_Na, the reversal potential in mV.</summary>
    public double VNa { get; init; } = 50;

    /// <summary>V0_Na, the voltage of half activation in mV.</summary>
    public double V0Na { get; init; } = -25;

    /// <summary>s_Na, the slope of activation in 1/mV.</summary>
    public double SNa { get; init; } = 0.25;

    /// <summary>g_K, in mS/cm².</summary>
    public double GK { get; init; } = 2;

    /// <summary>V_K, the reversal potential in mV.</summary>
    public double VK { get; init; } = -90;

    /// <summary>V0_K, the voltage of half activation in mV.</summary>
    public double V0K { get; init; } = -25;

    /// <summary>s_K, the slope of activation in 1/mV.</summary>
    public double SK { get; init; } = 0.25;

    /// <summary>τ_K, in ms.</summary>
    public double TauK { get; init; } = 2;

    /// <summary>g_sd, in mS/cm².</summary>
    public double Gsd { get; init; } = 0.25;

    /// <summary>V_sd, the reversal potential in mV.</summary>
    public double Vsd { get; init; } = 50;

    /// <summary>V0_sd, the voltage of half activation in mV.</summary>
    public double V0sd { get; init; } = -40;

    /// <summary>s_sd, the slope of activation in 1/mV.</summary>
    public double Ssd { get; init; } = 0.09;

    /// <summary>τ_sd, in ms.</summary>
    public double TauSd { get; init; } = 10;

    /// <summary>V_sr, the reversal potential in mV.</summary>
    public double Vsr { get; init; } = -90;

    /// <summary>τ_sr, in ms.</summary>
    public double TauSr { get; init; } = 20;

    /// <summary>ν_acc, how strongly I_sd makes calcium accumulate, in cm²/µA.</summary>
    public double NuAcc { get; init; } = 0.012;

    /// <summary>ν_dep, how strongly calcium is depleted; no unit.</summary>
    public double NuDep { get; init; } = 0.17;

    /// <summary>V in mV and the activations a_K, a_sd and a_sr, started near their ranges between spikes.</summary>
    public override IReadOnlyList<Variable> Variables =>
        [new("V", -75, -45, "mV"), new("aK", 0, 0.1), new("asd", 0.1, 0.4), new("asr", 0.2, 0.4)];

    /// <inheritdoc/>
    public override string TimeUnit => "ms";

    /// <inheritdoc/>
    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, aK, asd, asr) = state;

        // While the Na and K gates have equal parameters, the engine computes their curve once.
        var leak = GLeak * (v - VLeak);
        var iNa = Rho * GNa * Lane.Sigmoid(v, SNa, V0Na) * (v - VNa);
        var iK = Rho * GK * aK * (v - VK);
        var isd = Rho * Gsd * asd * (v - Vsd);
        var isr = Rho * Gsr * asr * (v - Vsr);
        return
        [
            (input - Iinj - leak - iK - isd - isr - iNa) * (1 / C),
            Phi / TauK * (Lane.Sigmoid(v, SK, V0K) - aK),
            Phi / TauSd * (Lane.Sigmoid(v, Ssd, V0sd) - asd),
            -Phi / TauSr * (NuAcc * isd + NuDep * asr),
        ];
    }

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.Positive(C);
        Require.Positive(Phi);
        Require.Positive(TauK);
        Require.Positive(TauSd);
        Require.Positive(TauSr);
        Require.NotNegative(Rho);
        Require.NotNegative(GLeak);
        Require.NotNegative(GNa);
        Require.NotNegative(GK);
        Require.NotNegative(Gsd);
        Require.NotNegative(Gsr);
    }
}
