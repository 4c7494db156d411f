namespace Bursting.Data;

/// <summary>How a table without a header holds spike times.</summary>
public enum SpikeLayout
{
    /// <summary>Each line has all the times of one neuron.</summary>
    TrainPerLine,

    /// <summary>Each line has one spike: who fired, and then when.</summary>
    SenderThenTime,

    /// <summary>Each line has one spike: when, and then who fired.</summary>
    TimeThenSender,
}
