using System.Collections.Concurrent;

namespace Bursting.Compilation;

/// <summary>Machine code, compiled once however often its parameters change.</summary>
internal static class CodeCache
{
    private const int MostCached = 256;
    private static readonly ConcurrentDictionary<(string, VectorLayout), Lazy<object>> Cache = [];

    public static CompiledCode<TSegment> Get<TSegment>(IStraightLine code, VectorLayout layout) where TSegment : Delegate
    {
        if (Cache.Count > MostCached)
            Cache.Clear();
        var compiled = Cache.GetOrAdd((code.Key, layout), _ => new(() => new StepCompiler(code, layout).Compile<TSegment>()));
        return (CompiledCode<TSegment>)compiled.Value;
    }
}
