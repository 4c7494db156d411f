using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>A network as a <see cref="Start"/> sees it. A state here is, per group of cells, a lane for each variable.</summary>
internal sealed class StartingCells(NetworkEquations equations, UnrolledPlaces places, StepRecorder recorder)
{
    public CellGroups Groups => equations.Groups;

    /// <summary>The state whose every value is the given function of its group and variable.</summary>
    public Lane[][] State(Func<int, int, Lane> value) => Blocks(0, Groups.Count, value);

    /// <summary>Sets aside a draw for each variable of each neuron. The result gives them, uniform in [0, 1).</summary>
    public Func<int, int, Lane> Uniforms() => Uniforms(firstPlace: 0, places.CellVariables);

    /// <summary>The blocks of the synapses, which always start at random in their own ranges.</summary>
    public Lane[][] Synapses()
    {
        var uniform = Uniforms(places.CellVariables, places.Variables - places.CellVariables);
        return Blocks(Groups.Count, equations.Variables.Length, (block, index) =>
        {
            var variable = equations.Variables[block][index];
            return variable.Low + (variable.High - variable.Low) * uniform(block, index);
        });
    }

    /// <summary>Throws unless a start gives each neuron as many values as it has variables.</summary>
    public void RequireLengths(Func<int, int> ofNeuron)
    {
        for (int neuron = 0; neuron < Groups.Neurons; neuron++)
        {
            if (ofNeuron(neuron) == equations.Variables[Groups.GroupOf(neuron)].Count)
                continue;
            string names = string.Join(", ", equations.Network.Neurons[neuron].Variables.Select(variable => variable.Name));
            throw Require.Bad(nameof(Start), $"gives {ofNeuron(neuron)} values for a neuron whose variables are {names}");
        }
    }

    private Lane[][] Blocks(int first, int end, Func<int, int, Lane> value) =>
    [
        .. Enumerable.Range(first, end - first)
            .Select(block => equations.Variables[block].Select((_, variable) => value(block, variable)).ToArray()),
    ];

    private Func<int, int, Lane> Uniforms(int firstPlace, int count)
    {
        int shift = recorder.ReserveDraws(count) - firstPlace;
        return (block, variable) =>
        {
            int[] firsts = places.FirstVariables(block);
            var bits = Groups.LoopedOn is null
                ? recorder.DrawAt(shift + firsts[0] + variable)
                : Groups[block % Groups.Count].Population.Draw(member => shift + firsts[member] + variable);
            return bits.ToUniform();
        };
    }
}
