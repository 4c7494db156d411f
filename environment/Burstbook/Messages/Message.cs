using System.Text.Json.Serialization;
using Bursting.Hosting;
using Bursting.Sweeps;

namespace Burstbook.Messages;

/// <summary>What the command and a worker tell each other. The first five go to the worker, and the others come back.</summary>
[JsonDerivedType(typeof(OpenNotebook), nameof(OpenNotebook))]
[JsonDerivedType(typeof(Submit), nameof(Submit))]
[JsonDerivedType(typeof(Interrupt), nameof(Interrupt))]
[JsonDerivedType(typeof(Complete), nameof(Complete))]
[JsonDerivedType(typeof(Explain), nameof(Explain))]
[JsonDerivedType(typeof(Completions), nameof(Completions))]
[JsonDerivedType(typeof(Explanation), nameof(Explanation))]
[JsonDerivedType(typeof(Opened), nameof(Opened))]
[JsonDerivedType(typeof(Declined), nameof(Declined))]
[JsonDerivedType(typeof(Printed), nameof(Printed))]
[JsonDerivedType(typeof(Displayed), nameof(Displayed))]
[JsonDerivedType(typeof(Failed), nameof(Failed))]
[JsonDerivedType(typeof(Resumed), nameof(Resumed))]
[JsonDerivedType(typeof(ShardDone), nameof(ShardDone))]
[JsonDerivedType(typeof(Idle), nameof(Idle))]
internal abstract record Message;

/// <summary>Ends the worker's last notebook, if any, and starts a kernel for the next.</summary>
/// <param name="Folder">The working directory of its cells.</param>
/// <param name="Sweeps">What its sweeps do with their chunks; null to save none.</param>
/// <param name="Cells">All that will be submitted. Null asks for the full kernel, which needs no notice of them.</param>
internal sealed record OpenNotebook(string Folder, SweepOrders? Sweeps, IReadOnlyList<Submit>? Cells) : Message;

/// <summary>Where the notebook's sweeps keep their chunks, and what they do with them.</summary>
internal sealed record SweepOrders(string Checkpoints, bool Resume, bool Adopt, ShardOrder? Shard)
{
    public Checkpoints ToCheckpoints() => new(Checkpoints)
    {
        Resume = Resume,
        Adopt = Adopt,
        Shard = Shard is null ? null : EngineHost.Shard(Shard.Number, Shard.Count, Shard.Sweep, Shard.OnlyLooks),
    };
}

/// <summary>A <see cref="Shard"/> on its way to a worker.</summary>
internal sealed record ShardOrder(int Number, int Count, string? Sweep, bool OnlyLooks = false);

/// <summary>A cell to run, in the named kernel or else in C#. Errors name it by its number.</summary>
internal sealed record Submit(int Number, string Code, string? Kernel) : Message;

/// <summary>The notebook has its kernel. If there is a doubt that it keeps to itself, the worker must take no other.</summary>
internal sealed record Opened(string? Doubt) : Message;

/// <summary>The notebook needs a new process: there is this doubt about it, or else the worker has grown too large.</summary>
internal sealed record Declined(string? Doubt) : Message;

/// <summary>Text on "stdout" or "stderr".</summary>
internal sealed record Printed(string Stream, string Text) : Message;

/// <summary>A value by MIME type. It replaces an earlier one of the same id.</summary>
internal sealed record Displayed(Dictionary<string, string> Values, string? Id, bool IsResult) : Message;

/// <summary>The cell did not compile, or threw.</summary>
internal sealed record Failed(string Name, string Text, string[] Traceback) : Message
{
    /// <summary>The innermost line of a cell or an import that the exception passed, in words; null if there is none.</summary>
    public string? Place { get; init; }
}

/// <summary>How many chunks the notebook's sweeps have reused so far.</summary>
internal sealed record Resumed(long Chunks) : Message;

/// <summary>The cell has stopped at the sweep of the shard, having done that.</summary>
internal sealed record ShardDone(ShardResult Report) : Message;

/// <summary>The worker has started, or has carried out an order and sent all that came of it.</summary>
internal sealed record Idle : Message;
