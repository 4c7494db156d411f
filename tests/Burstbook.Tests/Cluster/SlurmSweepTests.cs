using System.Runtime.Versioning;
using Burstbook.Cluster;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Cluster;

/// <summary>Against stand-ins for sbatch and squeue. The script .ci/slurm uses a real Slurm.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SlurmSweepTests
{
    /// <summary>Notes its arguments, and runs the first task of the array and no other.</summary>
    private const string Sbatch = """
        #!/bin/sh
        printf '%s\n' "$@" >arguments
        for word; do case $word in --array=*) tasks=${word#*=};; esac; done
        SLURM_ARRAY_TASK_ID=${tasks%%[-,%]*} SLURM_CPUS_PER_TASK=1 sh "$word" >&2
        echo 42
        """;

    [Fact]
    public async Task Missing_shards_are_named_and_only_those_are_submitted_again()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The job is a shell script.");
        using var workspace = new Workspace();
        Install("sbatch", Sbatch);
        Install("squeue", "#!/bin/sh\necho 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1");
        workspace.Variables["PATH"] = $"{workspace["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        string notebook = SweepNotebook.Write(workspace, "it's a $PATH/a `b`.ipynb");
        string[] command =
        [
            "slurm", notebook, "--sweep", SweepNotebook.Name, "--shards", "2", "--at-once", "9", "--out", "100% o'ut",
            "--", "--comment", "a b; c",
        ];

        var first = await workspace.RunAsync(command);
        Assert.True(first.ExitCode == 1, first.Output + first.Error);
        Assert.Contains("Missing shards: 2.", first.Output);
        Assert.Contains("--comment\na b; c\n--array=1-2%9\n", File.ReadAllText(workspace["arguments"]));
        Assert.Contains("/100%% o'ut/", File.ReadAllText(workspace["arguments"]));

        Assert.Equal(0, (await workspace.RunAsync(command)).ExitCode);
        Assert.Contains("--array=2%9\n", File.ReadAllText(workspace["arguments"]));
        SweepNotebook.AssertResult(workspace.Load("100% o'ut"), chunksReused: 6);

        void Install(string name, string script) =>
            File.SetUnixFileMode(workspace.Write($"bin/{name}", script), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    [Fact]
    public void Shard_numbers_are_joined_into_ranges() => Assert.Equal("1-3,7,9-10", JobScript.Ranges([1, 2, 3, 7, 9, 10]));

    [Theory]
    [InlineData("123\n", "123", null)]
    [InlineData("sbatch: 2 hours will be billed\n123;west\n", "123", "west")]
    public void The_job_is_found_in_what_sbatch_prints(string output, string id, string? cluster) =>
        Assert.Equal(new SlurmJob(id, cluster), SlurmJob.Parse(output));
}
