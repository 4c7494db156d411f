using Bursting.Equations;

namespace Bursting.Measures;

/// <summary>What one trial left in a measure's registers and logs.</summary>
public sealed class Readings
{
    internal Readings(double[] values, double[][] logs, bool diverged) => (Values, Logs, Diverged) = (values, logs, diverged);

    /// <summary>Whether a variable stopped being a number below 1e100 in size. Every register then reads NaN.</summary>
    public bool Diverged { get; }

    internal double[] Values { get; }

    internal double[][] Logs { get; }

    /// <summary>The last value of a register.</summary>
    public double this[Register register] => Values[register.Reading];

    /// <summary>The entries of a log, in order.</summary>
    public double[] this[Log log] => Logs[log.Index];
}
