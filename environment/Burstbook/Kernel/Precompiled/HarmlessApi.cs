using Burstbook.Kernel.Setup;

namespace Burstbook.Kernel.Precompiled;

/// <summary>
/// What a notebook may use and still share a process with others. Nothing here changes the process, looks into it, or leaves
/// work running, but for the state that <see cref="SharedState"/> resets. Whatever is not listed is in doubt: leaving something
/// out costs a few seconds, never a result.
/// </summary>
internal static class HarmlessApi
{
    /// <summary>These namespaces and those within them.</summary>
    private static readonly string[] Namespaces =
    [
        "Bursting.", "MathNet.Numerics.", "Microsoft.Data.Analysis.", "System.Collections.", "System.Linq.", "System.Numerics.",
        "System.Runtime.Intrinsics.", "System.Text.Json.", "System.Text.RegularExpressions.",
        "System.Runtime.CompilerServices.InlineArray",
    ];

    /// <summary>Names that begin like this are in doubt, whatever else would admit them.</summary>
    private static readonly string[] Exceptions =
    [
        "MathNet.Numerics.Control", "MathNet.Numerics.Providers.", "System.Linq.Expressions.",
        "System.Runtime.CompilerServices.UnsafeAccessor",
    ];

    /// <summary>Types with all their members.</summary>
    private static readonly HashSet<string> Types =
    [
        .. In("System", """
            Object ValueType Void Enum Boolean Char String Byte SByte Int16 UInt16 Int32 UInt32 Int64 UInt64 Int128 UInt128 IntPtr
            UIntPtr Half Single Double Decimal Nullable Math MathF MidpointRounding Convert BitConverter Random HashCode Guid
            TimeSpan DateTime DateTimeOffset DateOnly TimeOnly Array ArraySegment Span ReadOnlySpan Memory ReadOnlyMemory
            MemoryExtensions Index Range Tuple ValueTuple Lazy Func Action Predicate Comparison Converter MulticastDelegate
            AsyncCallback IAsyncResult IDisposable IComparable IEquatable IFormattable IFormatProvider FormattableString
            StringComparer StringComparison StringSplitOptions RuntimeTypeHandle RuntimeFieldHandle AttributeTargets
            """),
        .. In("System.Runtime.CompilerServices", """
            AsyncTaskMethodBuilder IAsyncStateMachine TaskAwaiter INotifyCompletion ICriticalNotifyCompletion IsExternalInit
            DefaultInterpolatedStringHandler FormattableStringFactory ITuple
            """),
        .. In("System.IO", "Path StringReader StringWriter TextReader SearchOption"),
        .. In("System.Globalization", "NumberStyles"),
        .. In("System.Diagnostics", "Stopwatch DebuggerBrowsableState"),
        .. In("System.Text", "StringBuilder Rune"),
        .. In("System.Threading", "CancellationToken Interlocked Lock Monitor"),
        .. In("System.Threading.Tasks", "Parallel ParallelLoopResult ParallelLoopState ParallelOptions"),
        "System.DisplayExtensions",
        "Microsoft.AspNetCore.Html.IHtmlContent",
        "Microsoft.DotNet.Interactive.Formatting.DisplayedValue",
        "Microsoft.DotNet.Interactive.Commands.KernelCommand",
    ];

    /// <summary>Types of which only some members are harmless. Most are here for the code that the compiler writes.</summary>
    private static readonly Dictionary<string, string[]> Members = new()
    {
        ["System.Console"] = Words("Write WriteLine get_Out get_Error"),
        ["System.IO.TextWriter"] = Words("Write WriteLine Flush"),
        ["System.Environment"] = Words(
            "get_NewLine get_ProcessorCount get_CurrentManagedThreadId get_CurrentDirectory GetEnvironmentVariable"),
        ["System.Globalization.CultureInfo"] = Words("get_InvariantCulture get_CurrentCulture get_Name"),
        ["System.Text.Encoding"] = Words("get_UTF8 get_ASCII GetBytes GetString"),
        ["System.IO.File"] = Words("""
            Exists ReadAllText ReadAllLines ReadAllBytes ReadLines WriteAllText WriteAllLines WriteAllBytes AppendAllText
            AppendAllLines Copy Move Delete
            """),
        ["System.IO.Directory"] = Words(
            "Exists GetFiles EnumerateFiles GetDirectories GetCurrentDirectory CreateDirectory CreateTempSubdirectory Delete"),
        ["System.IO.DirectoryInfo"] = [],
        ["System.IO.FileSystemInfo"] = Words("get_FullName get_Name"),
        ["System.Threading.CancellationTokenSource"] = Words(".ctor get_Token Cancel Dispose"),
        ["System.Delegate"] = Words("Combine Remove"),
        ["System.Type"] = Words("GetTypeFromHandle op_Equality op_Inequality get_FullName"),
        ["System.Reflection.MemberInfo"] = Words("get_Name"),
        ["System.Threading.Tasks.Task"] = Words("GetAwaiter get_Result FromResult get_CompletedTask"),
        ["System.Runtime.CompilerServices.RuntimeHelpers"] = Words(
            "InitializeArray CreateSpan GetSubArray EnsureSufficientExecutionStack"),
        ["System.Runtime.CompilerServices.Unsafe"] = Words("As AsRef Add"),
        ["System.Runtime.InteropServices.MemoryMarshal"] = Words("CreateSpan CreateReadOnlySpan"),
        ["System.Runtime.InteropServices.CollectionsMarshal"] = Words("AsSpan SetCount"),
        ["Microsoft.DotNet.Interactive.Kernel"] = Words("display HTML"),
        ["Microsoft.DotNet.Interactive.KernelInvocationContext"] = Words("get_Current get_Command Fail"),
    };

    /// <param name="type">A full name without type parameters, such as "System.Func".</param>
    public static bool HasType(string type)
    {
        if (BeginsWithAny(type, Exceptions))
            return false;
        return Types.Contains(type) || Members.ContainsKey(type) || BeginsWithAny(type, Namespaces) || IsInert(type);
    }

    /// <summary>Whether a member of a harmless type is harmless too. A static property or event is the whole process's.</summary>
    public static bool HasMember(string type, string member, bool isStatic)
    {
        if (Members.TryGetValue(type, out string[]? some))
            return some.Contains(member);
        return !(isStatic && BeginsWithAny(member, ["set_", "add_"])) || SharedState.Resets(type, member);
    }

    private static bool IsInert(string type) =>
        type.EndsWith("Exception", StringComparison.Ordinal) || type.EndsWith("Attribute", StringComparison.Ordinal);

    private static bool BeginsWithAny(string name, string[] beginnings) =>
        beginnings.Any(beginning => name.StartsWith(beginning, StringComparison.Ordinal));

    private static IEnumerable<string> In(string space, string types) => Words(types).Select(type => $"{space}.{type}");

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
