using Burstbook.Tests.Support;

namespace Burstbook.Tests.Commands;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("run missing.ipynb", "\"missing.ipynb\" does not exist")]
    [InlineData("run empty", "no notebooks")]
    [InlineData("run", "no folder \"notebooks\"")]
    [InlineData("run good.ipynb broken.ipynb", "broken.ipynb is not valid JSON at line 2")]
    [InlineData("run python.ipynb", "python.ipynb is a notebook for python")]
    [InlineData("run good.ipynb --threads 0", "--threads must be a whole number above 0")]
    [InlineData("run good.ipynb --timeout 1,5", "--timeout must be a number of seconds")]
    [InlineData("run good.ipynb --seed", "--seed")]
    [InlineData("run good.ipynb --quik", "no option --quik")]
    [InlineData("run good.ipynb --out good.ipynb", "is a file")]
    [InlineData("run good.ipynb --shard 0/4", "--shard must be I/N")]
    [InlineData("slurm good.ipynb --shards 2 -- --array=1-5", "--array=1-5 cannot be used")]
    [InlineData("walk", "walk")]
    public async Task It_exits_with_2_and_the_cause_before_anything_is_written(string arguments, string cause)
    {
        using var workspace = new Workspace();
        workspace.Notebook("good.ipynb", "1");
        workspace.Write("empty/notes.txt", "");
        workspace.Write("broken.ipynb", "{\n\"cells\": [}");
        workspace.Write("python.ipynb", """{"nbformat": 4, "cells": [], "metadata": {"kernelspec": {"language": "python"}}}""");

        var ending = await workspace.RunAsync(arguments.Split(' '));

        Assert.Equal(2, ending.ExitCode);
        Assert.Contains(cause, ending.Error);
        Assert.DoesNotContain("   at ", ending.Error);
        Assert.False(Directory.Exists(workspace["artifacts"]));
    }
}
