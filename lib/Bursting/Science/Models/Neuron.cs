using Bursting.Equations;

namespace Bursting.Models;

/// <summary>
/// A model cell: its parameters and equations. Derive from <see cref="MapNeuron"/> or <see cref="FlowNeuron"/>.
/// </summary>
public abstract record Neuron
{
    /// <summary>The state variables, in the order of the state. The first is the membrane voltage.</summary>
    public abstract IReadOnlyList<Variable> Variables { get; }

    /// <summary>The unit of time, such as "ms"; empty if time has none.</summary>
    public virtual string TimeUnit => "";

    /// <summary>The next state of a map, or the rates of a flow.</summary>
    internal abstract Lane[] Rule(Lane[] state, Lane input);

    /// <summary>
    /// Throws if a parameter is outside its range. It is called when the neuron joins a network, after every parameter has been
    /// found finite.
    /// </summary>
    protected internal virtual void Validate()
    {
    }
}
