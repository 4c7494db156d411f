using System.Text.Json.Serialization;
using Bursting.Sweeps;

namespace Burstbook.Execution;

/// <summary>What the command and a worker tell each other. The first two go to the worker, and the others come back.</summary>
[JsonDerivedType(typeof(SweepOrders), nameof(SweepOrders))]
[JsonDerivedType(typeof(Submit), nameof(Submit))]
[JsonDerivedType(typeof(Printed), nameof(Printed))]
[JsonDerivedType(typeof(Displayed), nameof(Displayed))]
[JsonDerivedType(typeof(Failed), nameof(Failed))]
[JsonDerivedType(typeof(Resumed), nameof(Resumed))]
[JsonDerivedType(typeof(ShardDone), nameof(ShardDone))]
[JsonDerivedType(typeof(Idle), nameof(Idle))]
internal abstract record Message;

/// <summary>Where the notebook's sweeps keep their chunks, and what they do with them.</summary>
internal sealed record SweepOrders(string Checkpoints, bool Resume, bool Adopt, ShardOrder? Shard) : Message
{
    public Checkpoints ToCheckpoints() => new(Checkpoints)
    {
        Resume = Resume,
        Adopt = Adopt,
        Shard = Shard is null ? null : new(Shard.Number, Shard.Count, Shard.Sweep) { OnlyLooks = Shard.OnlyLooks },
    };
}

/// <summary>A <see cref="Shard"/> on its way to a worker.</summary>
internal sealed record ShardOrder(int Number, int Count, string? Sweep, bool OnlyLooks = false);

/// <summary>A cell to run, in the named kernel or else in C#.</summary>
internal sealed record Submit(string Code, string? Kernel) : Message;

/// <summary>Text on "stdout" or "stderr".</summary>
internal sealed record Printed(string Stream, string Text) : Message;

/// <summary>A value by MIME type. It replaces an earlier one of the same id.</summary>
internal sealed record Displayed(Dictionary<string, string> Values, string? Id, bool IsResult) : Message;

/// <summary>The cell did not compile, or threw.</summary>
internal sealed record Failed(string Name, string Text, string[] Traceback) : Message;

/// <summary>How many chunks the notebook's sweeps have reused so far.</summary>
internal sealed record Resumed(long Chunks) : Message;

/// <summary>The cell has stopped at the sweep of the shard, having done that.</summary>
internal sealed record ShardDone(ShardReport Report) : Message;

/// <summary>The kernel has started, or has finished a cell.</summary>
internal sealed record Idle : Message;
