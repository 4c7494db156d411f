using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Export.Refresh;
using Burstbook.Runs;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Export.Refresh;

public sealed class DriftTests
{
    private static readonly ClaimResult Stored = Samples.Claim("p/a");

    [Theory]
    [InlineData(0.01, 1.009, false)]
    [InlineData(0.01, 1.011, true)]
    [InlineData(0.01, 0.989, true)]
    [InlineData(null, 1.0000001, false)]
    [InlineData(null, 1.00001, true)]
    public void A_measurement_may_move_by_its_own_noise_and_no_more(double? error, double measured, bool drifts) =>
        Assert.Equal(drifts, Drifts(Stamped(Stored with { Uncertainty = error }), Stored with { Measured = measured }, new()));

    [Fact]
    public void Only_like_is_compared_with_like()
    {
        var (notebook, moved) = (Stamped(Stored), Stored with { Measured = 1.05 });

        Assert.True(Drifts(notebook, moved, new() { Quick = true }));
        Assert.False(Drifts(notebook, moved with { Thinned = true }, new() { Quick = true }));
        Assert.False(Drifts(notebook, moved, new() { Seed = 2 }));
        Assert.False(Drifts(notebook, moved, new() { StepScale = 0.5 }));
        Assert.False(Drifts(Stamped(), moved, new()));

        notebook.Metadata[Stamp.Key]!["system"] = "another-system";
        Assert.False(Drifts(notebook, moved, new()));
    }

    [Fact]
    public async Task Drift_fails_a_run_although_the_verdict_holds_until_a_refresh_records_it()
    {
        using var workspace = new Workspace();
        string code = Samples.Showing(new ClaimsOutput([Stored with { Measured = 1.05 }]));
        var notebook = new Notebook([new("c1", CellKind.Code, code)], []).Stamped([Stored]);
        workspace.Write("notebooks/a.ipynb", notebook.ToJson());

        var drifted = await workspace.RunAsync("run");
        var claim = Assert.Single(workspace.Load().Report.Claims);
        Assert.Equal((ExitCode.Failed, Verdict.Reproduced, false), (drifted.ExitCode, claim.Verdict, claim.Passed));
        Assert.StartsWith("It has drifted from the stored 1 to 1.05", claim.Failure);
        Assert.Contains("bb-failure", File.ReadAllText(workspace["artifacts/run/site/notebooks/a.html"]));

        var refreshed = await workspace.RunAsync("refresh", "--from", FinishedRun.DefaultFolder);
        Assert.Contains("Recorded the new measurements of p/a.", refreshed.Output);
        Assert.Equal(ExitCode.Passed, (await workspace.RunAsync("run")).ExitCode);
    }

    private static Notebook Stamped(params ClaimResult[] claims) => new Notebook([new("c1", CellKind.Code, "")], []).Stamped(claims);

    private static bool Drifts(Notebook notebook, ClaimResult claim, RunSettings settings) =>
        Drift.Find(notebook, [new Shown("c1", new ClaimsOutput([claim]))], settings).Any();
}
