namespace Bursting.Notebooks.Plots.Layout;

/// <summary>The area inside a panel's axes, in pixels from the figure's top left corner.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;
}
