using Bursting.Notebooks.Plots.Scales;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>Holds the place, among a panel's layers, of something that shows only once its sliders have moved.</summary>
internal sealed record UnseenLayer : Layer
{
    /// <summary>It has an ink so that it uses up none of the figure's colours.</summary>
    public UnseenLayer(Motion motion) => (Motion, Ink) = (motion, Plots.Ink.Black);

    public override Extent X => new([], Fit.Loose);

    public override Extent Y => new([], Fit.Loose);

    public override void Draw(Canvas canvas)
    {
    }
}
