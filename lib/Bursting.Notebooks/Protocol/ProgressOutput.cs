namespace Bursting.Notebooks.Protocol;

/// <summary>How far a long computation has come. It is for one who waits: a host saves no display that holds one.</summary>
/// <param name="Label">What is running, in plain text.</param>
/// <param name="Fraction">From 0 to 1. At 1 the display is blank.</param>
internal sealed record ProgressOutput(string Label, double Fraction) : CellOutput;
