namespace Burstbook.Documents;

/// <summary>What the metadata of Jupyter and of Polyglot Notebooks says about languages.</summary>
internal static class Language
{
    /// <summary>The notebook's language if that is not C#. A notebook that names none is taken for C#.</summary>
    public static string? OtherThanCSharp(Notebook notebook)
    {
        string?[] names =
        [
            notebook.Metadata.At("kernelspec", "language").AsText(),
            notebook.Metadata.At("polyglot_notebook", "kernelInfo", "defaultKernelName").AsText(),
            notebook.Metadata.At("language_info", "name").AsText(),
            notebook.Metadata.At("kernelspec", "name").AsText(),
        ];
        string? language = names.FirstOrDefault(name => name is not (null or "" or "polyglot-notebook"));
        return language is null || IsCSharp(language) ? null : language;
    }

    /// <summary>The kernel that a cell was given in Polyglot Notebooks, such as "html"; null for C#.</summary>
    public static string? KernelOf(Cell cell)
    {
        var given = cell.Metadata.At("polyglot_notebook", "kernelName") ?? cell.Metadata.At("dotnet_interactive", "language");
        string? name = given.AsText();
        return string.IsNullOrEmpty(name) || IsCSharp(name) ? null : name;
    }

    private static bool IsCSharp(string name) =>
        name.Contains("c#", StringComparison.OrdinalIgnoreCase) || name.Contains("csharp", StringComparison.OrdinalIgnoreCase);
}
