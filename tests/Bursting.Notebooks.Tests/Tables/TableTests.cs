using System.Globalization;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Notebooks.Tests.Support;
using Bursting.Numerics;
using CsCheck;

namespace Bursting.Notebooks.Tests.Tables;

public class TableTests
{
    [Fact]
    public void A_table_is_rounded_for_the_reader_and_exact_in_its_csv()
    {
        var table = Table.Of(["k", "κ, fitted"], [-5, new Estimate(0.41234, 0.013)], [null, -1 / 3.0]);

        Assert.Equal([["−5", "0.412 ± 0.013"], ["", "−0.33333"]], Charts.WithDecimalComma(() => table.ToOutput().Rows));
        Assert.Equal(
            "k,\"κ, fitted\",\"κ, fitted standard error\"\n-5,0.41234,0.013\n,-0.3333333333333333,\n",
            Charts.WithDecimalComma(table.ToCsv));
    }

    [Fact]
    public void A_ragged_row_is_named() =>
        Assert.StartsWith("Row 2 has 1", Assert.Throws<ArgumentException>(() => Table.Of(["a", "b"], [1, 2], [3])).Message);

    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("say \"no\"\n", "\"say \"\"no\"\"\n\"")]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("-x", "'-x")]
    [InlineData("-0.9", "-0.9")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("", "")]
    public void Text_stays_text_in_a_spreadsheet(string text, string cell) =>
        Assert.Equal($"{cell}\n{cell}\n", Table.Of([text], [text]).ToCsv());

    [Fact]
    public void Every_double_reads_back_from_a_csv() => Gen.Double.Sample(
        value => double.Parse(Table.Of(["x"], [value]).ToCsv().Split('\n')[1], CultureInfo.InvariantCulture).Equals(value),
        seed: "0N0XIzNsQ0O2", threads: 1);

    [Theory]
    [InlineData(123456.7, null, "123457")]
    [InlineData(-0.00105, null, "−0.00105")]
    [InlineData(2.5e-9, null, "2.5e−9")]
    [InlineData(0.595, 0.0041, "0.5950 ± 0.0041")]
    [InlineData(5700.4, 320.0, "5700 ± 320")]
    [InlineData(1.767605e-16, 7.9e-20, "1.77e−16 ± 7.9e−20")]
    [InlineData(1.0, 0.0, "1")]
    [InlineData(1.0, 1e-16, "1 ± 1e−16")]
    public void A_number_shows_the_digits_that_its_error_supports(double value, double? error, string text) =>
        Assert.Equal(text, NumberText.Of(value, error));
}
