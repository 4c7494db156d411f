using Bursting.Data;

namespace Bursting.Tests.Data;

public class RecordingTests
{
    [Fact]
    public void Each_channel_is_a_neuron_with_its_own_spikes()
    {
        var trace = ScratchFile.Read("t,a,b\n0,-1,-3\n1,1,NA\n4,-1,1\n5,,n/a\n", path => Recording.Read(path));

        Assert.Equal([-3, double.NaN, 1, double.NaN], trace.Voltage(1));
        Assert.Equal([0.5], trace.Spikes(0, neuron: 0).Times);
        Assert.Equal([3], trace.Spikes(0, neuron: 1).Times);
    }

    [Fact]
    public void Columns_are_chosen_by_heading_or_number_and_the_rest_is_not_read()
    {
        const string Text = "date,Clock (s),Left Cell (mV),right\n2020-01-01,0,1,2\n2020-01-01,1,3,4\n";

        var trace = ScratchFile.Read(Text, path => Recording.Read(path, time: "clock", channels: ["4", "left_cell"]));

        Assert.Equal([0, 1], trace.Time);
        Assert.Equal([[2, 4], [1, 3]], trace.Channels.Select(channel => channel.Values));
        ScratchFile.Refused(Text, path => Recording.Read(path, time: "hour"), 1, "no column 'hour', only column 'date'");
    }

    [Fact]
    public void Channels_may_be_headed_by_numbers() =>
        Assert.Equal([5, 7], ScratchFile.Read("time,1,2\n0,5,6\n1,7,8\n", path => Recording.Read(path))["1"]);

    [Theory]
    [InlineData("t,v\n0,1\n2,1\n2,3", 4, "2 follows 2")]
    [InlineData("t,v\n,1\n2,1\n3,1", 2, "time in column 't' is missing")]
    [InlineData("t,v,v\n0,1,2", 1, "two channels")]
    [InlineData("t,time,v\n0,1,2", 1, "could be 'time'")]
    [InlineData("t,note\n0,calm\n1,still", 1, "no channel")]
    public void A_table_that_is_no_recording_is_refused(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => Recording.Read(path), line, cause);

    [Fact]
    public void A_missing_file_or_a_folder_is_named()
    {
        Assert.Contains("absent.csv", Assert.Throws<FileNotFoundException>(() => Recording.Read("absent.csv")).Message);
        Assert.Contains("folder", Assert.Throws<FileNotFoundException>(() => Recording.Read(Path.GetTempPath())).Message);
    }
}
