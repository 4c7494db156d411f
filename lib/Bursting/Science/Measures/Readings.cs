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

    /// <summary>While a <see cref="Repeated{T}"/> is read: its population, and the member whose copies are meant.</summary>
    private (int Population, int Member) Reader { get; init; }

    /// <summary>The last value of a register.</summary>
    public double this[Register register] => Values[register.Reading + Shift(register.MemberPlaces)];

    /// <summary>The entries of a log, in order.</summary>
    public double[] this[Log log] => Logs[log.Place.Index + Shift(log.Place.MemberPlaces)];

    /// <summary>The same readings, as one member of a population sees them.</summary>
    internal Readings Of(int population, int member) =>
        population == Population.One.Id ? this : new(Values, Logs, Diverged) { Reader = (population, member) };

    private int Shift(MemberPlaces? places)
    {
        if (places is null)
            return 0;
        if (places.Population != Reader.Population || places.Firsts is null)
            throw new InvalidOperationException("A register or log of each neuron can only be read through PerNeuron.Read.");
        return places.Firsts[Reader.Member];
    }
}
