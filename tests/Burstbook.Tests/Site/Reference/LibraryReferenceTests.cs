using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Burstbook.Site.Reference;
using Bursting.Models;
using Bursting.Notebooks;

namespace Burstbook.Tests.Site.Reference;

public sealed class LibraryReferenceTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Fact]
    public void Every_public_type_and_method_of_both_libraries_has_an_entry()
    {
        var listed = LibraryReference.Namespaces
            .SelectMany(each => each.Entries, (each, entry) => $"{each.Name}.{WithoutTypeArguments(entry.Name)}");

        var types = new[] { typeof(RulkovMap), typeof(Paper) }.SelectMany(type => type.Assembly.GetExportedTypes()).ToList();
        var methods = types.SelectMany(type => type.GetMethods(Declared))
            .Where(method => !method.IsSpecialName && !method.IsDefined(typeof(CompilerGeneratedAttribute)))
            .Where(method => !IsOfTheRuntime(method));
        var wanted = types.Select(NameOf).Concat(methods.Select(method => $"{NameOf(method.DeclaringType!)}.{method.Name}"));
        Assert.Empty(wanted.Except(listed));
    }

    [Fact]
    public void A_model_shows_its_equations_its_constructor_and_each_parameter_once()
    {
        using var sample = SampleRun.OfPaper();
        var page = new HtmlParser().ParseDocument(sample.Read("reference/Bursting.Models.html"));

        Assert.Equal("public record RulkovMap : MapNeuron", page.QuerySelector("#RulkovMap + pre")!.TextContent);
        Assert.Contains("y(n+1) = y − μ (x + 1)", page.QuerySelector("#RulkovMap + pre + p + pre")!.TextContent);
        var constructor = page.GetElementById("RulkovMap.RulkovMap")!.NextElementSibling!;
        Assert.StartsWith("public RulkovMap(double Alpha, double Sigma, double Mu = 0.001,", constructor.TextContent);
        Assert.StartsWith("Alpha: α, the shape", constructor.NextElementSibling!.TextContent.Trim());
        Assert.Null(page.GetElementById("RulkovMap.Alpha"));
    }

    [Fact]
    public void No_page_shows_the_tools_markup_or_links_to_the_web()
    {
        using var sample = SampleRun.OfPaper();

        Assert.All(LibraryReference.Namespaces, documented =>
        {
            var text = new HtmlParser().ParseDocument(sample.Read(documented.PagePath)).QuerySelector(".reference")!;
            Assert.DoesNotMatch(@"\]\(|\\[.()<]|<a name|```|###|\bSystem\.", text.TextContent);
            Assert.Empty(text.QuerySelectorAll("a[href^=http]"));
        });
    }

    /// <summary>Such as Equals and GetEnumerator, which may only inherit .NET's own comment.</summary>
    private static bool IsOfTheRuntime(MethodInfo method) => method.DeclaringType!.GetInterfaces().Append(typeof(object))
        .Where(type => type.Assembly == typeof(object).Assembly)
        .Any(type => type.GetMember(method.Name).Length > 0);

    private static string NameOf(Type type) => Regex.Replace(type.FullName!, @"`\d", "").Replace('+', '.');

    private static string WithoutTypeArguments(string name) => Regex.Replace(name, "<[^>]*>", "");
}
