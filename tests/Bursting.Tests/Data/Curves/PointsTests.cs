using Bursting.Data;

namespace Bursting.Tests.Data;

public class PointsTests
{
    [Theory]
    [InlineData("0.3, 2\n0.2, 8.5\n")]
    [InlineData("g (mS),rate (Hz)\n0.3,2\n0.2,8.5\n")]
    [InlineData("Y,error,X\n2,0.1,0.3\n8.5,0.1,0.2\n")]
    [InlineData("Default Dataset,\nX,Y\n0.3,2\n0.2,8.5\n")]
    [InlineData("curve;g;rate\nupper;0,3;2\nupper;0,2;8,5\n")]
    public void Points_keep_the_files_order(string text) =>
        Assert.Equal([(0.3, 2), (0.2, 8.5)], ScratchFile.Read(text, path => Points.Read(path)));

    [Fact]
    public void Among_more_columns_the_two_must_be_named()
    {
        const string Text = "g,first,second\n1,2,3\n4,5,\n";

        ScratchFile.Refused(Text, path => Points.Read(path), 1, "Name x and y");
        Assert.Equal([(1, 3), (4, double.NaN)], ScratchFile.Read(Text, path => Points.Read(path, x: "g", y: "second")));
    }

    [Fact]
    public void Decimal_commas_between_commas_are_refused() =>
        ScratchFile.Refused("0,3,2,5\n0,2,8,5\n", path => Points.Read(path), 1, "two columns");
}
