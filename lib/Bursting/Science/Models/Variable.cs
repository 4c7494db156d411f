namespace Bursting.Models;

/// <summary>A state variable of a model. Random starts are uniform between its two bounds.</summary>
/// <param name="Name">Its symbol, by which a trace gives it back.</param>
/// <param name="Low">The least random start.</param>
/// <param name="High">The greatest random start.</param>
/// <param name="Unit">Its unit; empty if it has none.</param>
public sealed record Variable(string Name, double Low, double High, string Unit = "");
