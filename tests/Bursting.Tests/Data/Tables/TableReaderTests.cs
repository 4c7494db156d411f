using System.Globalization;
using System.Text;
using Bursting.Data;
using Bursting.Simulation;
using CsCheck;

namespace Bursting.Tests.Data;

public class TableReaderTests
{
    private static Trace Read(string text, TableFormat? format = null) =>
        ScratchFile.Read(text, path => Recording.Read(path, format: format));

    [Theory]
    [InlineData("time,v\n0,-65.5\n0.5,12\n2,-70\n")]
    [InlineData("0,-65.5\r\n0.5,12\r2,-70")]
    [InlineData("TIME;V\n0;-65,5\n0,5;12\n2;-70\n;\n;\n")]
    [InlineData("0\t-65,5\t\n0,5\t12\t\n2\t-70\t\n")]
    [InlineData("  0   -65.5\n  0.5\t12 \n   \n  2   -70\n")]
    [InlineData("0 -65,5\n0,5 12\n2 -70\n")]
    [InlineData("time, v\n0, -65.5\n0.5,\t12\n2 , -70\n")]
    [InlineData("\"time\",\"v\"\n\"0\",\"-65,5\"\n\"0,5\",\"12\"\n\"2\",\"-70\"\n")]
    [InlineData("Cell 3, second day\n\nRate,1000\ntime,v\n0,-65.5\n\n# 5\" away\n0.5,12\n2,-70\n")]
    [InlineData("Rig,A\nBy,B\nDay,C\nBath,D\nClamp,E\nSlice,F\nAge,G\nSex,H\nv,time,note\n-65.5,0,\n12,0.5,\n-70,2,x\n")]
    [InlineData("A cell at rest\n0 -65.5\n0.5 12\n2 -70\n")]
    [InlineData("Cell 3\n0,-65.5\n0.5,12\n2,-70\n")]
    [InlineData("% made in MATLAB\n// and edited\n0e0 -6.55E+01\n5e-1 +12\n2. −70\n")]
    [InlineData("sep=;\ntime;v\n0;-65.5\n0.5;12\n2;-70\n")]
    [InlineData("v,time\n-65.5,0\n12,0.5\n-70,2\n")]
    [InlineData("# v time\n-65.5 0\n12 0.5\n-70 2\n")]
    [InlineData(",time,v\n0,0,-65.5\n1,0.5,12\n2,2,-70\n")]
    [InlineData("note,time,v\n\"calm, still\",0,-65.5\n,0.5,12\nend,2,-70\n")]
    [InlineData("Zeit;Spannung\n0;-65,5\n0,5;12\n2;-70\n")]
    [InlineData("```csv\ntime,v\n0,-65.5\n0.5,12\n2,-70\n```\n")]
    public void Files_as_people_save_them_give_the_clean_files_doubles(string text)
    {
        Trace trace = Read(text);

        Assert.Equal([0, 0.5, 2], trace.Time);
        Assert.Equal([-65.5, 12, -70], Assert.Single(trace.Channels).Values);
    }

    [Theory]
    [InlineData("time (ms),soma (mV)\n0,1\n1,2")]
    [InlineData("time [ms] soma [mV]\n0 1\n1 2")]
    [InlineData("# time (ms) soma (mV)\n0 1\n1 2")]
    [InlineData("time/ms;soma / mV\n0;1\n1;2")]
    [InlineData("time_ms\tsoma in mV\n0\t1\n1\t2")]
    [InlineData("time,soma\nms,mV\n0,1\n1,2")]
    [InlineData("time soma\n(ms) (mV)\n0 1\n1 2")]
    public void Units_are_taken_from_the_header(string text)
    {
        Trace trace = Read(text);

        Assert.Equal(("ms", "soma", "mV"), (trace.TimeUnit, trace.Channels[0].Name, trace.Channels[0].Unit));
        Assert.Equal([1, 2], trace.Voltage());
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void The_encoding_is_found(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("time,Zelle–ä (µV)\n0,1\n1,2\n")];

        Channel channel = ScratchFile.Read(bytes, path => Recording.Read(path)).Channels[0];

        Assert.Equal(("Zelle–ä", "µV"), (channel.Name, channel.Unit));
    }

    [Theory]
    [InlineData("t,v\n0,1\n1,abc\n2,3", 3, "'abc' in column 'v'")]
    [InlineData("t,v\nabout 0,1\n1,2\n2,3", 2, "'about 0'")]
    [InlineData("about 0,1\n1,2\n2,3", 1, "'about 0'")]
    [InlineData("0 ms,1 mV\n1,2\n2,3", 1, "without a unit")]
    [InlineData("t,v\n#DIV/0!,1\n1,2\n2,3", 2, "#DIV/0!")]
    [InlineData("t,v\n0,1\n1,1e999", 3, "finite")]
    [InlineData("t,v\n0,1\n1,Infinity\n2,3", 3, "finite")]
    [InlineData("t,v\n0,1\n1,2\n2", 4, "1 cell")]
    [InlineData("0 1 2\n1 2\n2 3 4\n3 4 5", 2, "2 cell")]
    [InlineData("0 1\n1 2 3\n2 3 4\n3 4 5", 1, "2 cell")]
    [InlineData("Zeit,U\n0,5,-65,2\n1,5,-64,2", 2, "decimal comma")]
    [InlineData("t;v\n1;1,234\n2;2,500", 2, "decimals or thousands")]
    [InlineData("t;v\n1;1.234\n2;25", 2, "decimals or thousands")]
    [InlineData("t;v\n0,5;1\n1.000;2", 3, "another decimal mark")]
    [InlineData("t,v\n0,\"1,234.5\"\n1,2", 2, "thousands")]
    [InlineData("1 000\t5\n2 000\t6", 1, "thousands")]
    [InlineData("t,v,note\n0,1,5\" off\n1,2,ok\n2,3,6\" off", 2, "quote")]
    [InlineData("t,v\n0,1\n1,2\nt,v\n2,3\n3,4\n4,5", 4, "'t'")]
    [InlineData("1\n2\n3", 1, "two or more columns")]
    [InlineData("0.5\n1,2\n2,3", 1, "1 cell")]
    [InlineData("#VALUE!,-inf\n1,2\n2,3", 1, "#VALUE!")]
    [InlineData("time,soma\n", 1, "no rows")]
    public void What_could_be_misread_is_refused_with_its_line_and_cause(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => Recording.Read(path), line, cause);

    [Fact]
    public void A_format_settles_what_the_file_leaves_open()
    {
        Assert.Equal([1.234, 2.5], Read("1;1,234\n2;2,500", new() { DecimalMark = ',' }).Voltage());
        Assert.Equal([5, 6], Read("ATF\t1.0\n8\t3\nt\tv\n0\t5\n1\t6", new() { SkipLines = 2 }).Voltage());
        Assert.Equal([5, 6], Read("0,1\n0,5\n1,6", new() { Header = true }).Voltage());
        Assert.Equal([2, 5], Read("1 2\t3\n4 5\t6", new() { Separator = ' ' }).Voltage());
        ScratchFile.Refused("0;1,5", path => Recording.Read(path, format: new() { DecimalMark = '.' }), 1, "DecimalMark");
        Assert.Throws<ArgumentException>(() => Read("0|1", new() { Separator = '|' }));
    }

    [Theory]
    [InlineData("", "no rows")]
    [InlineData("# only a comment\n\n", "no rows")]
    [InlineData("PK\u0003\u0004\0\0\0", "not text")]
    [InlineData("PK\u0003\u0004\0\0\0", "workbook (.xlsx)")]
    public void A_file_that_holds_no_table_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(text)).Message);

    [Fact]
    public void Utf8_with_a_stray_byte_is_not_taken_for_Windows_1252()
    {
        byte[] bytes = [.. "t,ä\n0,1\n# "u8, 0xE4, .. "\n1,2\n"u8];

        var error = Assert.Throws<InvalidDataException>(() => ScratchFile.Read(bytes, path => Recording.Read(path)));

        Assert.Contains("line 3: this line is not UTF-8", error.Message);
    }

    [Fact]
    public void An_endless_line_is_refused() =>
        Assert.Contains("a line of over", Assert.Throws<InvalidDataException>(() => Read(new string('1', 1 << 21))).Message);

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        var error = Assert.Throws<InvalidDataException>(() => ScratchFile.Read("", path =>
        {
            using (var sparse = File.OpenWrite(path))
                sparse.SetLength(TextFile.MaxBytes + 1);
            return Recording.Read(path);
        }));

        Assert.Contains("1 GiB", error.Message);
    }

    [Fact]
    public void Lines_are_counted_rightly_far_into_a_file()
    {
        string rows = string.Concat(Enumerable.Range(0, 100_000).Select(i => $"{i},-65.25\r\n# ä\r\n"));

        Assert.Equal(100_000, Read(rows).Time.Length);
        ScratchFile.Refused(rows + "5,0", path => Recording.Read(path), 200_001, "must rise");
    }

    [Fact]
    public void Any_doubles_come_back_bit_for_bit_in_any_dialect_and_culture() => Gen.Select(
        Gen.Double.Where(double.IsFinite).Array[2, 20], Gen.Int[0, 3].Select(i => ",;\t "[i]), Gen.Bool, Gen.Bool)
        .Sample((values, separator, header, decimalComma) =>
        {
            CultureInfo before = CultureInfo.CurrentCulture, german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
            (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
            CultureInfo written = decimalComma && separator != ',' ? german : CultureInfo.InvariantCulture;
            var rows = values.Select((value, i) => string.Create(written, $"{i + 0.5}{separator}{value:R}"));
            CultureInfo.CurrentCulture = german;
            try
            {
                Assert.Equal(values, Read(string.Join('\n', rows.Prepend(header ? $"a{separator}b" : ""))).Voltage());
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }, seed: "0000000000a1", threads: 1);
}
