using Bursting.Data;

namespace Bursting.Tests.Data;

public class CurveFormatTests
{
    [Theory]
    [InlineData("upper,,lower,\nX,Y,X,Y\n1,8,2,5\n3,9,,\n", "upper", "lower")]
    [InlineData("x,upper,lower\n1,8,\n2,,5\n3,9,\n", "upper", "lower")]
    [InlineData("x,upper\n1,8\n3,9\n\nx,lower\n2,5\n", "upper", "lower")]
    [InlineData("# x, upper\n1, 8\n3, 9\n\n\n# x, lower\n2, 5\n", "upper", "lower")]
    [InlineData("# x, upper\n1, 8\n3, 9\n# x, lower\n2, 5\n", "upper", "lower")]
    [InlineData("# upper\n1 8\n3 9\n\n# lower\n2 5\n", "upper", "lower")]
    [InlineData("1 8\n\n3 9\n\n\n2 5\n", "1", "2")]
    [InlineData("curve,g,rate\nupper,1,8\nlower,2,5\nupper,3,9\n", "upper", "lower")]
    public void Several_curves_are_read_by_name_and_never_joined_unasked(string text, string first, string second)
    {
        var curves = ScratchFile.Read(text, path => Points.ReadCurves(path));

        Assert.Equal([first, second], curves.Keys);
        Assert.Equal([(1, 8), (3, 9)], curves[first]);
        Assert.Equal([(2, 5)], curves[second]);
        Assert.Contains("ReadCurves", ScratchFile.Refusal(text, path => Points.Read(path)));
    }

    [Fact]
    public void Engauges_functions_share_an_x_and_its_relations_follow_them()
    {
        var curves = ScratchFile.Read("x,f,g\n1,2,3\n\nx,loop\n4,5\n4,6\n", path => Points.ReadCurves(path));

        Assert.Equal(["f", "g", "loop"], curves.Keys);
        Assert.Equal([[(1, 2)], [(1, 3)], [(4, 5), (4, 6)]], curves.Values);
    }

    [Fact]
    public void A_shorter_curve_gains_no_points_from_a_longer_one() => Assert.Equal(
        [(2, 5)], ScratchFile.Read("a,,b,\nX,Y,X,Y\n1,8,2,5\n3,9,,\n", path => Points.Read(path, x: "3", y: "4")));

    [Theory]
    [InlineData("1,8\n# read again from here\n3,9\n")]
    [InlineData("x,y\n1,8\n\n3,9\n\n\n")]
    [InlineData("name,x,y\nA,1,8\nB,3,9\n")]
    public void A_remark_or_an_empty_row_does_not_end_a_curve(string text) =>
        Assert.Equal([(1, 8), (3, 9)], ScratchFile.Read(text, path => Points.Read(path)));

    [Theory]
    [InlineData("1,2,3\n4,5,6\n", "which columns")]
    [InlineData("x,y,error\n1,2,3\n", "which columns")]
    [InlineData("x,a\n1,2\nx,a\n3,4\n", "two curves are called 'a'")]
    public void What_could_be_other_curves_is_refused(string text, string cause) =>
        Assert.Contains(cause, ScratchFile.Refusal(text, path => Points.ReadCurves(path)));
}
