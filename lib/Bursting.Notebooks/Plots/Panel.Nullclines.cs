using Bursting.Analysis;

namespace Bursting.Notebooks.Plots;

// The phase plane of a map neuron, with the slow variable across and the voltage up.
public sealed partial class Panel
{
    /// <summary>
    /// The skeleton of a burst for γ in a range: the branch of rest N_s (solid), the middle branch N_u (dashed), the least and
    /// greatest iterates Ξ (dotted), the saddle-node (●) and the homoclinic point or crisis (◆).
    /// </summary>
    /// <param name="fast">The fast map.</param>
    /// <param name="from">The least γ.</param>
    /// <param name="to">The greatest γ.</param>
    /// <param name="name">One entry in the legend for all of it.</param>
    /// <param name="ink">Its colour; black by default.</param>
    public Panel Nullclines(FastSubsystem fast, double from, double to, string? name = null, Ink? ink = null)
    {
        ink ??= Ink.Black;
        var (rest, middle) = (fast.Branch(0, from, to), fast.Branch(1, from, to));
        double[] gammas = [.. Sweeps.Axis.Even("γ", from, to, 41).Values];
        (FixedPoint At, Marker Marker)[] points = [(fast.SaddleNode, Marker.Circle), (fast.Homoclinic, Marker.Diamond)];
        return Line(rest.Select(point => (point.Gamma, point.X)), name, ink)
            .Line(middle.Select(point => (point.Gamma, point.X)), ink: ink, dash: Dash.Dashed)
            .Line(gammas, gammas.Select(fast.LeastIterate), ink: ink, dash: Dash.Dotted)
            .Line(gammas, gammas.Select(fast.GreatestIterate), ink: ink, dash: Dash.Dotted)
            .Each(
                points.Where(point => point.At.Gamma >= from && point.At.Gamma <= to),
                (panel, point) => panel.Point(point.At.Gamma, point.At.X, ink: ink, marker: point.Marker));
    }
}
