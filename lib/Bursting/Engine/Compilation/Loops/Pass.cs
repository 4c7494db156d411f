namespace Bursting.Compilation;

/// <summary>A part of a looped step, which may start once those before it have ended.</summary>
internal abstract unsafe class Pass
{
    /// <summary>The vectors that it needs in the table after the constants.</summary>
    public virtual int ScratchVectors => 0;

    /// <summary>Among how many threads it is worth sharing.</summary>
    public virtual int MostShares => 1;

    /// <summary>Does one of so many shares of the work. Different shares may run at once, each with a table of its own.</summary>
    public abstract void Run(double* table, double** taps, int share, int shares);
}
