using Bursting.Data;
using Bursting.Simulation;

namespace Bursting.Tests.Data;

public class RecordingFormatTests
{
    private const string Multimeter = "# NEST version: 3.7\nsender\ttime_ms\tg_ex\tV_m\n";

    private static Trace Read(string text, TableFormat? format = null) =>
        ScratchFile.Read(text, path => Recording.Read(path, format: format));

    [Theory]
    [InlineData("\"V1\" \"V2\"\n\"1\" 0 -61\n\"2\" 0.25 -58\n\"3\" 0.5 -57\n")]
    [InlineData("\"ms\" \"u\"\n\"7\" 0 -61\n\"9\" 0.25 -58\n\"12\" 0.5 -57\n")]
    [InlineData("\"time\"\t\"v\"\n\"a\"\t0\t-61\n\"b\"\t0.25\t-58\n\"c\"\t0.5\t-57\n")]
    [InlineData("time v\n1 0 -61\n2 0.25 -58\n3 0.5 -57\n")]
    [InlineData("\"1\" 0 -61\n\"2\" 0.25 -58\n\"3\" 0.5 -57\n")]
    [InlineData("\"\";\"Zeit\";\"U\"\n\"1\";0;-61\n\"2\";0,25;-58\n\"3\";0,5;-57\n")]
    [InlineData("\"u\"\n\"0\" -61\n\"0.25\" -58\n\"0.5\" -57\n")]
    [InlineData(",soma\n0.0,-61\n0.25,-58\n0.5,-57\n")]
    [InlineData(",0\n0.0,-61\n0.25,-58\n0.5,-57\n")]
    [InlineData(",0,1\n0,0.0,-61\n1,0.25,-58\n2,0.5,-57\n")]
    [InlineData("0,1\n0.0,-61.0\n0.25,-58.0\n0.5,-57.0\n")]
    [InlineData("index,time,v\n0,0,-61\n1,0.25,-58\n2,0.5,-57\n")]
    [InlineData(",time,v\n0.5,0,-61\n1.5,0.25,-58\n2.5,0.5,-57\n")]
    [InlineData("label:soma.v(0.5)\n3\n0\t-61\n0.25\t-58\n0.5\t-57\n")]
    [InlineData("3\n0 -61\n0.25 -58\n0.5 -57\n")]
    [InlineData("ATF\t1.0\n0\t2\n\"Comment=5, or 6\"\n\"Time (s)\"\t\"Trace #1\"\n0\t-61\n0.25\t-58\n0.5\t-57\n")]
    [InlineData("Interval=\t0.25 s\nChannelTitle=\tVm\n0\t-61\n0.25\t-58\t#* drug on\n0.5\t-57\n")]
    [InlineData("Interval=\t0,25 s\nDateFormat=\t\nChannelTitle=\tVm\n-61\n-58\n-57\n")]
    [InlineData("sender\ttime_ms\tV_m\n8\t0.000\t-61.000\n8\t0.250\t-58.000\n8\t0.500\t-57.000\n")]
    [InlineData("t,v\n0,-61\n0,-61\n0.25,-58\n0.25,-58.0\n0.5,-57\n")]
    public void What_the_tools_write_is_read_with_no_options(string text)
    {
        var trace = Read(text);

        Assert.Equal([0, 0.25, 0.5], trace.Time);
        Assert.Equal([-61, -58, -57], Assert.Single(trace.Channels).Values);
    }

    [Fact]
    public void A_frames_index_of_times_is_the_time_although_the_first_channel_rises()
    {
        var trace = Read(",left,right\n0.0,1,-60\n0.5,2,-61\n1.0,3,-62\n");

        Assert.Equal([0, 0.5, 1], trace.Time);
        Assert.Equal(["left", "right"], trace.Channels.Select(channel => channel.Name));
    }

    [Theory]
    [InlineData("\"Signals=\"\t\"Vm\"\t\"Im\"\t\"Vm\"\t\"Im\"", "Vm Trace #1", "Im Trace #2")]
    [InlineData("\"Comment=\"", "Trace #1 (mV)", "Trace #2 (pA)")]
    public void An_Axon_file_has_a_channel_for_each_signal_of_each_sweep(string record, string first, string last)
    {
        var trace = Read($"ATF\t1.0\n1\t5  \n{record}\n\"Time (s)\"\t\"Trace #1 (mV)\"\t\"Trace #1 (pA)\"\t\"Trace #2 (mV)\"\t"
            + "\"Trace #2 (pA)\"\n0\t-70\t0\t-71\t5\n1e-4\t-69\t20\t-68\t40\n");

        Assert.Equal((first, last, "s"), (trace.Channels[0].Name, trace.Channels[3].Name, trace.TimeUnit));
        Assert.Equal(["mV", "pA", "mV", "pA"], trace.Channels.Select(channel => channel.Unit));
        Assert.Equal([-71, -68], trace.Voltage(2));
    }

    [Fact]
    public void LabChart_gives_names_and_units()
    {
        var trace = Read("Interval=\t2 ms\nExcelDateTime=\t4.5e+04\t1/3/2024 10:00\nChannelTitle=\tcell A\tforce\n"
            + "Range=\t200.0 mV\t10.000 V\nUnitName=\t*\tmN\n-70\t1\n-68\t2\n");

        Assert.Equal([("cell A", "mV"), ("force", "mN")], trace.Channels.Select(channel => (channel.Name, channel.Unit)));
        Assert.Equal([0, 2], trace.Time);
        Assert.Equal("ms", trace.TimeUnit);
    }

    [Fact]
    public void Each_sender_of_a_multimeter_is_a_neuron_whose_voltage_comes_first()
    {
        const string Text = Multimeter + "10\t1\t0.1\t-50\n10\t2\t0.2\t-51\n9\t1\t0.3\t-60\n9\t2\t0.4\t-61\n10\t3\t0.5\t-52\n";
        var trace = Read(Text);

        Assert.Equal([1, 2, 3], trace.Time);
        Assert.Equal([-60, -61, double.NaN], trace.Voltage(0));
        Assert.Equal([0.1, 0.2, 0.5], trace["g_ex", 1]);
        Assert.Equal([-50, -51, -52], Read(Text, new() { Where = ("sender", "10") }).Voltage());
    }

    [Theory]
    [InlineData("-61\n-58\n20\n-57\n")]
    [InlineData("Vm (mV)\n-61\n-58\n20\n-57\n\n")]
    [InlineData("\"x\"\n\"1\" -61\n\"2\" -58\n\"3\" 20\n\"4\" -57\n")]
    [InlineData(",0\n0,-61\n1,-58\n2,20\n3,-57\n")]
    public void Voltages_alone_are_read_with_a_sampling_interval(string text)
    {
        var trace = Read(text, new() { SamplingInterval = 0.1 });

        Assert.Equal([0, 0.1, 0.2, 0.3], trace.Time);
        Assert.Equal([-61, -58, 20, -57], Assert.Single(trace.Channels).Values);
    }

    [Theory]
    [InlineData("-61\n\n-58\n", 3, "missing sample")]
    [InlineData("v\n\"\"\n-58\n", 3, "missing sample")]
    [InlineData("v\nabout -61.5\n-58\n-57\n", 2, "not a finite number")]
    [InlineData("-61,5\n-58,25\n", 1, "Set Separator")]
    [InlineData("t,v\n0,-61\n", 1, "Leave it out")]
    public void A_sampling_interval_guesses_nothing(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => Recording.Read(path, format: new() { SamplingInterval = 1 }), line, cause);

    [Theory]
    [InlineData("-61\n-58\n", 1, "SamplingInterval")]
    [InlineData(",soma,axon\n0,-65,-60\n1,-64,-61\n2,-63,-62\n", 1, "only numbers the rows")]
    [InlineData("\"x\"\n\"1\" -61\n\"2\" -58\n", 1, "SamplingInterval")]
    [InlineData("soma (mV),axon (mV)\n-65,-60\n-64,-61\n", 1, "is a channel")]
    [InlineData("1 0 -61\n2 0.25 -58\n3 0.5 -57\n", 1, "RowNames")]
    [InlineData("0 0.5 1 1.5 2\n3 7 2 5 4\n", 1, "along the first row")]
    [InlineData("Zeit U\n1 0 -61\n2 0.25 -58\n", 1, "RowNames")]
    [InlineData("sender\ttime_ms\n4\t1.5\n4\t3.5\n", 1, "SpikeTimes.Read")]
    [InlineData("neuron,time\n4,1.5\n2,3.5\n", 1, "SpikeTimes.Read")]
    [InlineData("sender\ttime_step\ttime_offset\tV_m\n1\t10\t0\t-70\n", 1, "time_in_steps")]
    [InlineData("source,target,weight\n1,2,3\n2,3,4\n", 1, "EdgeList.Read")]
    [InlineData("label:v\n3\n0 -61\n1 -60\n", 2, "announces 3 rows, but 2")]
    [InlineData("Interval=\t1 s\nChannelTitle=\ta\tb\n0\t1\t2\nInterval=\t1 s\n", 4, "Another block")]
    [InlineData("t,v\n0,1\ninf,2\n", 3, "Give the time")]
    public void What_could_be_misread_is_refused_with_what_to_do(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => Recording.Read(path), line, cause);

    [Fact]
    public void RowNames_says_which_column_is_the_time()
    {
        const string Text = "1 0 -61\n2 0.25 -58\n3 0.5 -57\n";

        Assert.Equal([0, 0.25, 0.5], Read(Text, new() { RowNames = true }).Time);
        Assert.Equal([1, 2, 3], Read(Text, new() { RowNames = false }).Time);
    }
}
