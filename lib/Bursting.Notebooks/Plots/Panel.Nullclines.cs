using Bursting.Analysis;
using Bursting.Notebooks.Plots.Layers;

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
    public Panel Nullclines(FastSubsystem fast, double from, double to, string? name = null, Ink? ink = null) =>
        Draw(new Skeleton(fast, from, to, ink ?? Ink.Black), name);

    /// <summary>
    /// The <see cref="Nullclines"/> with their names: N_s, N_u, Ξ_min, Ξ_max, γ_sn and the end of the burst. Each label stands
    /// where it hides the least of the panel's lines, those drawn later included.
    /// </summary>
    /// <param name="fast">The fast map, drawn in black.</param>
    /// <param name="from">The least γ.</param>
    /// <param name="to">The greatest γ.</param>
    /// <param name="end">The subscript of the γ at which spiking ends: "h" for a homoclinic point, "cr" for a crisis.</param>
    /// <param name="shifted">The same map under an open synapse, drawn in red with primed names.</param>
    public Panel LabelledNullclines(FastSubsystem fast, double from, double to, string end = "h", FastSubsystem? shifted = null)
    {
        var plain = new Skeleton(fast, from, to, Ink.Black);
        if (shifted is null)
            return Draw(plain, name: null).Add(new LabelsLayer([.. plain.Labels("", end)]) { Ink = Ink.Black });

        // A point has fewer places for its label than a curve, so it chooses first.
        var primed = new Skeleton(shifted, from, to, Ink.Red);
        var labels = plain.Labels("", end).Concat(primed.Labels("′", end)).OrderBy(label => label.Places.Count);
        return Draw(plain, "isolated").Draw(primed, "shifted").Add(new LabelsLayer([.. labels]) { Ink = Ink.Black });
    }

    private Panel Draw(Skeleton skeleton, string? name) => Line(skeleton.Rest, name, skeleton.Ink)
        .Line(skeleton.Middle, ink: skeleton.Ink, dash: Dash.Dashed)
        .Line(skeleton.Troughs, ink: skeleton.Ink, dash: Dash.Dotted)
        .Line(skeleton.Peaks, ink: skeleton.Ink, dash: Dash.Dotted)
        .Each(skeleton.SaddleNode, (panel, at) => panel.Point(at.X, at.Y, ink: skeleton.Ink))
        .Each(skeleton.Homoclinic, (panel, at) => panel.Point(at.X, at.Y, ink: skeleton.Ink, marker: Marker.Diamond));

    /// <summary>The curves and bifurcations of a fast map as points (γ, x). One that lies outside the range has none.</summary>
    private sealed class Skeleton(FastSubsystem fast, double from, double to, Ink ink)
    {
        public Ink Ink => ink;

        public (double X, double Y)[] Rest { get; } = Places(fast.Branch(0, from, to));

        public (double X, double Y)[] Middle { get; } = Places(fast.Branch(1, from, to));

        public (double X, double Y)[] Troughs => field ??= Sample(fast.LeastIterate);

        public (double X, double Y)[] Peaks => field ??= Sample(fast.GreatestIterate);

        public (double X, double Y)[] SaddleNode => InRange(fast.SaddleNode);

        public (double X, double Y)[] Homoclinic => InRange(fast.Homoclinic);

        public IEnumerable<LooseLabel> Labels(string prime, string end) =>
        [
            new($"γ{prime}_sn", ink, SaddleNode),
            new($"γ{prime}_{{{end}}}", ink, Homoclinic),
            new($"N{prime}_s", ink, Rest),
            new($"N{prime}_u", ink, Middle),
            new($"Ξ{prime}_min", ink, Troughs),
            new($"Ξ{prime}_max", ink, Peaks),
        ];

        private static (double X, double Y)[] Places(IEnumerable<FixedPoint> points) =>
            [.. points.Select(point => (point.Gamma, point.X))];

        private (double X, double Y)[] InRange(FixedPoint point) =>
            point.Gamma >= from && point.Gamma <= to ? Places([point]) : [];

        private (double X, double Y)[] Sample(Func<double, double> curve) =>
            [.. Sweeps.Axis.Even("γ", from, to, 41).Values.Select(gamma => (gamma, curve(gamma)))];
    }
}
