using System.Text.Json.Serialization;

namespace Burstbook.Execution;

/// <summary>What the command and a worker tell each other. <see cref="Submit"/> goes to the worker; all others come back.</summary>
[JsonDerivedType(typeof(Submit), nameof(Submit))]
[JsonDerivedType(typeof(Printed), nameof(Printed))]
[JsonDerivedType(typeof(Displayed), nameof(Displayed))]
[JsonDerivedType(typeof(Failed), nameof(Failed))]
[JsonDerivedType(typeof(Idle), nameof(Idle))]
internal abstract record Message;

/// <summary>A cell to run, in the named kernel or else in C#.</summary>
internal sealed record Submit(string Code, string? Kernel) : Message;

/// <summary>Text on "stdout" or "stderr".</summary>
internal sealed record Printed(string Stream, string Text) : Message;

/// <summary>A value by MIME type. It replaces an earlier one of the same id.</summary>
internal sealed record Displayed(Dictionary<string, string> Values, string? Id, bool IsResult) : Message;

/// <summary>The cell did not compile, or threw.</summary>
internal sealed record Failed(string Name, string Text, string[] Traceback) : Message;

/// <summary>The kernel has started, or has finished a cell.</summary>
internal sealed record Idle : Message;
