namespace Bursting.Notebooks.Plots;

/// <summary>The pattern of a line.</summary>
public enum Dash
{
    /// <summary>Unbroken.</summary>
    Solid,

    /// <summary>Dashes.</summary>
    Dashed,

    /// <summary>Dots.</summary>
    Dotted,

    /// <summary>Dashes and dots in turn.</summary>
    DashDot,
}

/// <summary>The symbol at a point.</summary>
public enum Marker
{
    /// <summary>No symbol.</summary>
    None,

    /// <summary>●</summary>
    Circle,

    /// <summary>○</summary>
    OpenCircle,

    /// <summary>■</summary>
    Square,

    /// <summary>□</summary>
    OpenSquare,

    /// <summary>◆</summary>
    Diamond,

    /// <summary>▲</summary>
    Triangle,

    /// <summary>✕</summary>
    Cross,
}

/// <summary>Where a label lies, seen from its point.</summary>
public enum Side
{
    /// <summary>On the point.</summary>
    Centre,

    /// <summary>Above it.</summary>
    Above,

    /// <summary>Below it.</summary>
    Below,

    /// <summary>To its left.</summary>
    Left,

    /// <summary>To its right.</summary>
    Right,
}

/// <summary>How a map turns values into colours.</summary>
public enum Shading
{
    /// <summary>Diverging if the values have both signs, else sequential.</summary>
    Automatic,

    /// <summary>Dark violet to yellow.</summary>
    Sequential,

    /// <summary>Blue below zero, white at zero, red above.</summary>
    Diverging,

    /// <summary>White to black, as for a raster of voltages.</summary>
    Greys,
}
