using System.Text;
using Bursting.Data;

namespace Bursting.Tests.Data;

public class TextFileTests
{
    private static byte[] Encoded(string text, string encoding) =>
        CodePagesEncodingProvider.Instance.GetEncoding(encoding)!.GetBytes(text);

    [Theory]
    [InlineData("windows-1251", "нейрон")]
    [InlineData("windows-1251", "Б1")]
    [InlineData("shift_jis", "細胞")]
    [InlineData("shift_jis", "セル")]
    public void A_name_in_another_code_page_is_asked_about_and_read_once_that_is_given(string encoding, string name)
    {
        byte[] bytes = Encoded($"from,to\n{name},b\n", encoding);
        TableFormat given = new() { Encoding = encoding };

        Assert.Contains("Set Encoding", ScratchFile.Refusal(bytes, path => EdgeList.Read(path, true)));
        Assert.Equal([name, "b"], ScratchFile.Read(bytes, path => EdgeList.Read(path, true, format: given)).Names);
    }

    [Fact]
    public void A_comment_in_another_code_page_harms_nothing() =>
        Assert.Equal([2], ScratchFile.Read(Encoded("# опыт\nt,v\n1,2\n", "windows-1251"), p => Recording.Read(p)).Voltage());

    [Fact]
    public void An_unknown_encoding_is_named() => Assert.Contains(
        "'klingon'",
        Assert.Throws<ArgumentException>(() => Points.Read("a.csv", format: new() { Encoding = "klingon" })).Message);

    [Theory]
    [InlineData("ABF2\0\0\u0006\u0002", "Axon Binary File", "Clampfit")]
    [InlineData("\u0089HDF\r\n\u001A\n\0\0", "NWB", "pynwb")]
    [InlineData("MATLAB 5.0 MAT-file\0\u0001", "MATLAB", "writematrix")]
    [InlineData("\u0093NUMPY\u0001\0", "NumPy", "savetxt")]
    [InlineData("<?xml version=\"1.0\"?>\n<graphml>\n</graphml>\n", "GraphML", "write_weighted_edgelist")]
    [InlineData("graph [\n  node [\n id 0\n ]\n]\n", "GML", "write_weighted_edgelist")]
    [InlineData("{\"version\":[4,2]}", "JSON", "CSV")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 1\n", "Matrix Market", "EdgeList.Read")]
    public void A_format_that_is_not_read_here_is_named_with_the_way_out(string bytes, string name, string export)
    {
        Func<string, object>[] readers = [path => Recording.Read(path), path => SpikeTimes.Read(path), path => Points.Read(path)];

        Assert.All(readers, read =>
            Assert.Matches($"{name}.*{export}", ScratchFile.Refusal(Encoding.Latin1.GetBytes(bytes), read)));
    }

    [Fact]
    public void A_heading_in_angle_brackets_is_no_xml() =>
        Assert.Equal([(1, 2)], ScratchFile.Read("<v>,<r>\n1,2\n", path => Points.Read(path)));
}
