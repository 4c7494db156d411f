using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Tests.Support;
using CsCheck;

namespace Burstbook.Tests.Documents;

public sealed class NotebookTests : IDisposable
{
    private const string Full = """
        {"cells": [
          {"attachments": {"a.png": {"image/png": "AAAA"}}, "cell_type": "markdown", "id": "m",
           "metadata": {}, "source": ["é\n", "b"]},
          {"cell_type": "raw", "id": "r", "metadata": {"format": "text/latex"}, "source": []},
          {"cell_type": "code", "execution_count": 3, "id": "c", "metadata": {"tags": ["t"]}, "source": ["1"], "outputs": [
            {"name": "stderr", "output_type": "stream", "text": ["a\n", "b\n"]},
            {"data": {"application/json": ["a", "b"], "image/png": "AAAA"}, "metadata": {"w": 1}, "output_type": "display_data"},
            {"data": {"text/plain": ["1"]}, "execution_count": 3, "metadata": {}, "output_type": "execute_result"},
            {"ename": "E", "evalue": "v", "output_type": "error", "traceback": ["x"]}]}],
         "metadata": {"mine": {"big": 12345678901234567890.10}}, "nbformat": 4, "nbformat_minor": 5}
        """;

    private readonly Workspace workspace = new();

    [Fact]
    public void Writing_what_was_read_loses_nothing() =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Full), JsonNode.Parse(NotebookReader.Parse(Full).ToJson())));

    [Fact]
    public void Any_source_survives_being_split_into_lines() => Gen.String[Gen.Char["a\n\"\\é\u2028\0 "], 0, 20].Sample(
        source => NotebookReader.Parse(new Notebook([Workspace.Code(source)], []).ToJson()).Cells[0].Source == source,
        seed: "000000000001");

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_is_read_in_any_form(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(workspace["a.ipynb"], [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Full)]);
        Assert.Equal("é\nb", Notebook.Read(workspace["a.ipynb"]).Cells[0].Source);
    }

    [Fact]
    public void A_legacy_code_page_is_refused_rather_than_misread()
    {
        File.WriteAllText(workspace["a.ipynb"], Full, Encoding.Latin1);
        Assert.Contains("not UTF-8", Assert.Throws<InputException>(() => Notebook.Read(workspace["a.ipynb"])).Message);
    }

    [Fact]
    public void Missing_repeated_and_invalid_ids_are_replaced_and_good_ones_kept()
    {
        string[] ids = ["null", "\"cell-1\"", "\"cell-1\"", "\"a b\""];
        string cells = string.Join(',', ids.Select(id => $$"""{"cell_type": "raw", "source": "", "id": {{id}}}"""));
        Assert.Equal(
            ["cell-1-2", "cell-1", "cell-3", "cell-4"],
            NotebookReader.Parse($$"""{"nbformat": 4, "cells": [{{cells}}]}""").Cells.Select(cell => cell.Id));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("[1]", "no \"nbformat\"")]
    [InlineData("""{"nbformat": 3, "worksheets": []}""", "nbformat 3")]
    [InlineData("""{"nbformat": 4, "cells": {}}""", "no list of \"cells\"")]
    [InlineData("""{"nbformat": 4, "cells": [], "cells": []}""", "not valid JSON")]
    [InlineData("""{"nbformat": 4, "cells": [null]}""", "cell 1 has no \"cell_type\"")]
    [InlineData("""{"nbformat": 4, "cells": [{"cell_type": "code", "source": [1]}]}""", "cell 1 has no \"source\"")]
    [InlineData("""{"nbformat": 4, "cells": [], "metadata": {"half": "\ud83d"}}""", "surrogate")]
    public void A_file_of_another_shape_is_refused_with_the_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Notebook.Read(workspace.Write("a.ipynb", json))).Message);

    [Theory]
    [InlineData("{}", null)]
    [InlineData("""{"kernelspec": {"name": ".net-csharp"}, "language_info": {"name": "polyglot-notebook"}}""", null)]
    [InlineData("""{"kernelspec": {"name": "mine"}, "language_info": {"name": "C#"}}""", null)]
    [InlineData("""{"kernelspec": {"name": ".net-fsharp", "language": "F#"}}""", "F#")]
    [InlineData("""{"kernelspec": {"name": "python3"}}""", "python3")]
    public void The_language_comes_from_the_metadata(string metadata, string? other) =>
        Assert.Equal(other, Language.OtherThanCSharp(new([], JsonNode.Parse(metadata)!.AsObject())));

    public void Dispose() => workspace.Dispose();
}
