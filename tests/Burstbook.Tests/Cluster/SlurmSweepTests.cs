using System.Runtime.Versioning;
using Burstbook.Cluster;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Cluster;

/// <summary>Against stand-ins for Slurm's commands. The script .ci/slurm uses a real Slurm.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SlurmSweepTests : IDisposable
{
    /// <summary>Notes its arguments, and runs the first task of the array and no other.</summary>
    private const string Sbatch = """
        printf '%s\n' "$@" >arguments
        for word; do case $word in --array=*) tasks=${word#*=};; esac; done
        SLURM_ARRAY_TASK_ID=${tasks%%[-,%]*} SLURM_CPUS_PER_TASK=1 sh "$word" >&2
        echo 42
        """;

    private readonly Workspace workspace = new();

    [Fact]
    public async Task Missing_shards_are_named_and_only_those_are_submitted_again()
    {
        Install(Sbatch, squeue: "echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1");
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
    }

    [Fact]
    public async Task A_live_job_is_not_submitted_again_whatever_the_user_has_squeue_hide()
    {
        Install(sbatch: "echo job >>submitted; echo '42;west'", squeue: "env | grep -q ^SQUEUE_ || echo 42");
        workspace.Variables["SQUEUE_PARTITION"] = "other";
        workspace.Variables["SQUEUE_STATES"] = "RUNNING";
        string[] command = ["slurm", SweepNotebook.Write(workspace, "a.ipynb"), "--shards", "2", "--no-wait"];

        await workspace.RunAsync(command);
        var second = await workspace.RunAsync(command);

        Assert.Single(File.ReadAllLines(workspace["submitted"]));
        Assert.Contains("`scancel --clusters=west 42` stops it", second.Output);
    }

    [Fact]
    public async Task An_array_is_made_to_fit_the_cluster_and_its_tasks_adopt_if_asked()
    {
        Install(sbatch: """for word; do echo "$word"; done >arguments; cp "$word" script; echo 42""", maxArraySize: 4);

        var ending = await workspace.RunAsync(
            "slurm", SweepNotebook.Write(workspace, "a.ipynb"), "--shards", "6", "--no-wait", "--adopt");

        Assert.Contains("there are 3 shards and not 6", ending.Output);
        Assert.Contains("--array=1-3", File.ReadAllLines(workspace["arguments"]));
        Assert.Contains("'--resume' '--adopt' --shard \"$SLURM_ARRAY_TASK_ID/3\"", File.ReadAllText(workspace["script"]));
    }

    [Fact]
    public async Task A_cluster_without_arrays_is_refused_by_the_name_of_its_limit()
    {
        Install(Sbatch, maxArraySize: 0);

        var ending = await workspace.RunAsync("slurm", SweepNotebook.Write(workspace, "a.ipynb"), "--shards", "2");

        Assert.Equal(2, ending.ExitCode);
        Assert.Contains("MaxArraySize", ending.Error);
    }

    [Theory]
    [InlineData("MailProg = /bin/mail\nMaxArraySize            = 1001\n", 1000)]
    [InlineData("MaxArraySize = 100001\nSchedulerParameters = bf_continue,max_array_tasks=500\n", 500)]
    [InlineData("", null)]
    public void The_limit_of_an_array_is_read_from_the_configuration(string configuration, int? limit) =>
        Assert.Equal(limit, ArrayLimit.Parse(configuration));

    [Theory]
    [InlineData("--time=1 --clusters=west", "west")]
    [InlineData("--clusters west --time=1", "west")]
    [InlineData("-Meast -M west", "west")]
    [InlineData("--cluster-constraint=fast --comment=-Mx", null)]
    public void The_cluster_is_found_among_the_options(string options, string? cluster) =>
        Assert.Equal(cluster, ArrayLimit.ClusterIn(options.Split(' ')));

    [Fact]
    public void Shard_numbers_are_joined_into_ranges() => Assert.Equal("1-3,7,9-10", JobScript.Ranges([1, 2, 3, 7, 9, 10]));

    [Theory]
    [InlineData("123\n", "123", null)]
    [InlineData("sbatch: 2 hours will be billed\n123;west\n", "123", "west")]
    public void The_job_is_found_in_what_sbatch_prints(string output, string id, string? cluster) =>
        Assert.Equal(new SlurmJob(id, cluster), SlurmJob.Parse(output));

    public void Dispose() => workspace.Dispose();

    /// <summary>Puts shell scripts on the PATH, ahead of any real Slurm.</summary>
    private void Install(string sbatch, string squeue = "", int maxArraySize = 1001)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The job is a shell script.");
        workspace.Variables["PATH"] = $"{workspace["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        Script("sbatch", sbatch);
        Script("squeue", squeue);
        Script("scontrol", FormattableString.Invariant($"echo 'MaxArraySize = {maxArraySize}'"));

        void Script(string name, string text) => File.SetUnixFileMode(
            workspace.Write($"bin/{name}", $"#!/bin/sh\n{text}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }
}
