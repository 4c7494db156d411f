namespace Bursting.Notebooks.Protocol;

/// <summary>A paper in brief. Its texts are in the markup of <see cref="Markup"/>.</summary>
/// <param name="Question">What the paper asks.</param>
/// <param name="Results">Its main results.</param>
/// <param name="Differences">The few differences that matter.</param>
internal sealed record OverviewOutput(
    string Question, IReadOnlyList<OverviewPoint> Results, IReadOnlyList<OverviewPoint> Differences) : CellOutput;

/// <summary>A point of an overview, and the claims that it rests on, each with the verdict that its file expects.</summary>
internal sealed record OverviewPoint(string Text, IReadOnlyList<ClaimResult> Claims);
