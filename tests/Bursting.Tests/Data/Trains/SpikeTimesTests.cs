using Bursting.Data;

namespace Bursting.Tests.Data;

public class SpikeTimesTests
{
    private static string Read(string text, TableFormat? format = null)
    {
        var spikes = ScratchFile.Read(text, path => SpikeTimes.Read(path, format: format));
        var trains = spikes.Trains
            .Select(train => string.Join(' ', train.Times.Select(t => FormattableString.Invariant($"{t}"))));
        return string.Join("; ", spikes.Names.Zip(trains, (name, times) => $"{name}: {times}"));
    }

    [Theory]
    [InlineData("# NEST version: 3.7\nsender\ttime_ms\n10\t2.500\n9\t4.000\n10\t1.500\n", "9: 4; 10: 1.5 2.5")]
    [InlineData("10\t2.000\t\n9\t4.000\t\n10\t5.000\t\n", "9: 4; 10: 2 5")]
    [InlineData("1.5 3\n2.5 3\n3.5 1\n", "1: 3.5; 3: 1.5 2.5")]
    [InlineData(",time,cell,amplitude\n0,1,PD,0.4\n1,2,LP,0.3\n", "PD: 1; LP: 2")]
    [InlineData("1 2.5 7\n3\n\n0.5 4\n", "1: 1 2.5 7; 2: 3; 3: ; 4: 0.5 4")]
    [InlineData("Spikes of day 2\n1,2,3\n4,5,6\n", "1: 1 2 3; 2: 4 5 6")]
    [InlineData("1;2,5;7\n3;NaN;NaN\n", "1: 1 2.5 7; 2: 3")]
    [InlineData("0.5 1.5\n0.25 2.5\n", "1: 0.5 1.5; 2: 0.25 2.5")]
    [InlineData("1.5\n2\n7\n", "1: 1.5 2 7")]
    [InlineData("spike time (s)\n1.5\n2\n", "1: 1.5 2")]
    [InlineData("\"x\"\n\"1\" 1.5\n\"2\" 2\n", "1: 1.5 2")]
    public void Spike_times_are_read_with_no_options(string text, string trains) => Assert.Equal(trains, Read(text));

    [Fact]
    public void Two_columns_that_could_be_three_things_are_read_as_their_layout_says()
    {
        const string Text = "1 2\n3 4\n";

        ScratchFile.Refused(Text, path => SpikeTimes.Read(path), 1, "Set SpikeLayout");
        Assert.Equal("1: 1 2; 2: 3 4", Read(Text, new() { SpikeLayout = SpikeLayout.TrainPerLine }));
        Assert.Equal("1: 2; 3: 4", Read(Text, new() { SpikeLayout = SpikeLayout.SenderThenTime }));
        Assert.Equal("2: 1; 4: 3", Read(Text, new() { SpikeLayout = SpikeLayout.TimeThenSender }));
    }

    [Fact]
    public void The_window_runs_to_the_last_spike_unless_it_is_given_and_loses_no_spike()
    {
        const string Text = "1 2 4\n8\n";

        Assert.Equal(3 / 8.0, ScratchFile.Read(Text, path => SpikeTimes.Read(path)).Trains[0].Rate);
        Assert.Equal(3 / 10.0, ScratchFile.Read(Text, path => SpikeTimes.Read(path, end: 10)).Trains[0].Rate);
        Assert.Throws<InvalidDataException>(() => ScratchFile.Read(Text, path => SpikeTimes.Read(path, end: 5)));
    }

    [Fact]
    public void Trials_are_not_mixed_unasked()
    {
        const string Text = "trial,unit,time\n1,7,0.5\n2,7,0.25\n";

        ScratchFile.Refused(Text, path => SpikeTimes.Read(path), 1, "Where");
        Assert.Equal("7: 0.25", Read(Text, new() { Where = ("trial", "2") }));
    }

    [Theory]
    [InlineData("sender\ttime_ms\tV_m\n1\t1\t-70\n", 1, "Recording.Read")]
    [InlineData("1 1.0 -70\n1 2.0 -69\n", 1, "must rise")]
    [InlineData("1.5\n0.5\n", 2, "must rise")]
    [InlineData("1,5\n2,25\n", 1, "decimal commas")]
    [InlineData("sender,time\n1,2\n1,2\n", 3, "already has a spike")]
    [InlineData("sender,time\n1,2\n1,NA\n", 3, "missing")]
    [InlineData("a,b,c\n1,2,3\n4,5,6\n", 1, "not clear")]
    public void What_could_be_other_spikes_is_refused(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => SpikeTimes.Read(path), line, cause);
}
