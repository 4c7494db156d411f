using System.Globalization;
using Bursting.Equations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burstbook.Kernel.Assistance;

/// <summary>What a reader needs beside the compiler's message: the line, and a hint if the mistake is a common one.</summary>
internal static class CompileErrors
{
    private const string WrongArgument = "CS1503", WrongOperands = "CS0019", WrongType = "CS0029";

    /// <summary>The error's line of code, a line that marks the place in it, and perhaps a hint.</summary>
    public static IEnumerable<string> Explain(Diagnostic error)
    {
        if (error.Location.SourceTree is not { } tree)
            yield break;

        var span = error.Location.SourceSpan;
        var line = tree.GetText().Lines.GetLineFromPosition(span.Start);
        int marked = Math.Max(1, Math.Min(span.End, line.End) - span.Start);
        yield return $"    {line.ToString().Replace('\t', ' ')}";
        yield return $"    {new string(' ', span.Start - line.Start)}{new string('^', marked)}";

        if (Hint(error, tree.GetRoot().FindNode(span, getInnermostNodeForTie: true)) is { } hint)
            yield return $"Hint: {hint}";
    }

    private static string? Hint(Diagnostic error, SyntaxNode place)
    {
        string message = error.GetMessage(CultureInfo.InvariantCulture);
        bool isOfLane = message.Contains($"{nameof(Lane)}'", StringComparison.Ordinal);
        bool isOfCondition = message.Contains($"{nameof(Condition)}'", StringComparison.Ordinal);
        return error.Id switch
        {
            WrongOperands when place.IsKind(SyntaxKind.ExclusiveOrExpression) =>
                $"in C#, ^ is not a power. Write x * x, or {(isOfLane ? nameof(Lane) : nameof(Math))}.Pow(x, y).",
            WrongArgument when isOfLane && MathFunctionAround(place) is { } name => HintOnFunction(name),
            WrongType when isOfCondition =>
                "a lane stands for many trials at once, so code cannot branch on it. Write Lane.If(condition, then, otherwise).",
            _ => null,
        };
    }

    private static string HintOnFunction(string name) => typeof(Lane).GetMember(name) is []
        ? $"Math.{name} takes plain numbers, and Lane has no such function. Type Lane. and Tab for those that it has."
        : $"Math.{name} takes plain numbers. In a model's equations, write Lane.{name}.";

    private static string? MathFunctionAround(SyntaxNode argument)
    {
        var call = argument.Ancestors().OfType<InvocationExpressionSyntax>().FirstOrDefault();
        var access = call?.Expression as MemberAccessExpressionSyntax;
        return $"{access?.Expression}" is "Math" or "System.Math" or "double" ? access!.Name.Identifier.Text : null;
    }
}
