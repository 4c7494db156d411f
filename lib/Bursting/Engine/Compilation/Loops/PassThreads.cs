using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Bursting.Compilation;

/// <summary>
/// Threads that share the passes of one trial. The caller takes any share that no helper has taken, so on a busy machine it does
/// not wait for a helper that is not running.
/// </summary>
internal sealed unsafe class PassThreads : IDisposable
{
    private readonly nint[] tables;
    private readonly Thread[] helpers;
    private readonly SharingChoice choice = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();

    // These are set before the shares are offered, and stay until the last has been done.
    private Pass? pass;
    private double** taps;
    private int shares;

    private int untaken, unfinished;
    private volatile bool isDismissed;

    /// <param name="tables">Per thread, the caller's first, its table of constants and scratch.</param>
    public PassThreads(nint[] tables)
    {
        this.tables = tables;
        helpers = [.. tables.Skip(1).Select(table => new Thread(() => Help((double*)table)) { IsBackground = true })];
        foreach (var helper in helpers)
            helper.Start();
    }

    /// <summary>Runs the passes of one step in order, and returns when the last is done.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(Pass[] passes, double** taps)
    {
        int threads = helpers.Length > 0 && choice.SharesNextStep(clock.Elapsed) ? tables.Length : 1;
        foreach (var each in passes)
            Run(each, taps, Math.Min(each.MostShares, threads));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(Pass pass, double** taps, int shares)
    {
        if (shares == 1)
        {
            pass.Run((double*)tables[0], taps, 0, 1);
            return;
        }

        this.pass = pass;
        this.taps = taps;
        this.shares = unfinished = shares;
        Volatile.Write(ref untaken, shares);
        for (var wait = new SpinWait(); Volatile.Read(ref unfinished) > 0;)
        {
            if (!TryShare((double*)tables[0]))
                wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    public void Dispose()
    {
        isDismissed = true;
        foreach (var helper in helpers)
            helper.Join();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Help(double* table)
    {
        // A helper yields while it waits, and sleeps only once the trial has been busy with something else for a long time.
        const int SpinsBeforeSleep = 2000;
        for (var wait = new SpinWait(); !isDismissed;)
        {
            if (TryShare(table))
                wait.Reset();
            else
                wait.SpinOnce(SpinsBeforeSleep);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryShare(double* table)
    {
        if (Volatile.Read(ref untaken) <= 0)
            return false;
        int share = Interlocked.Decrement(ref untaken);
        if (share < 0)
            return false;
        pass!.Run(table, taps, share, shares);
        Interlocked.Decrement(ref unfinished);
        return true;
    }
}
