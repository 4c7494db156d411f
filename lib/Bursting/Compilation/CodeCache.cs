using System.Collections.Concurrent;

namespace Bursting.Compilation;

/// <summary>Machine code, compiled once however often its parameters change.</summary>
internal static class CodeCache
{
    private const int MostCached = 256;
    private static readonly ConcurrentDictionary<(string, Layout), Lazy<object>> Cache = [];

    public static CompiledCode<TSegment> Get<TSegment>(IStraightLine code, Layout layout) where TSegment : Delegate
    {
        if (Cache.Count > MostCached)
            Cache.Clear();
        var compiled = Cache.GetOrAdd((code.Key, layout), _ => new(() => new KernelCompiler(code, layout).Compile<TSegment>()));
        return (CompiledCode<TSegment>)compiled.Value;
    }
}
