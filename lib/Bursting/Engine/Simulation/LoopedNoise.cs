using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>
/// The noise of a looped network. A step takes all its uniform numbers from the one generator, in the order in which the unrolled
/// step would, and each group then makes normal numbers of its own share.
/// </summary>
internal static class LoopedNoise
{
    /// <param name="recorder">The step.</param>
    /// <param name="equations">The network.</param>
    /// <param name="sources">Each noise, in order, with its strength D / √dt.</param>
    /// <param name="isQuiet">Whether all noise is off.</param>
    public static (int Index, Lane Rate)[] Forcing(
        StepRecorder recorder,
        NetworkEquations equations,
        (int Neuron, int Variable, double Strength)[] sources,
        Condition isQuiet)
    {
        var groups = equations.Groups;
        var uniforms = Population.Of(recorder.Tape, 2 * sources.Length).Uniforms(recorder.ReserveDraws(2));

        // A variable may have several noises. Its first ones are added in one loop, its second ones in the next.
        Dictionary<(int Neuron, int Variable), int> seen = [];
        var rounds = Enumerable.Range(0, sources.Length).ToLookup(source =>
        {
            var (neuron, variable, _) = sources[source];
            int round = seen[(neuron, variable)] = seen.GetValueOrDefault((neuron, variable)) + 1;
            return (Round: round, Group: groups.GroupOf(neuron), Variable: variable);
        });
        return
        [
            .. rounds.OrderBy(alike => alike.Key.Round)
                .Select(alike => (equations.IndexOf(alike.Key.Group, alike.Key.Variable), Rate(groups[alike.Key.Group], alike))),
        ];

        Lane Rate(CellGroup group, IEnumerable<int> own)
        {
            int?[] sourceOf = new int?[group.Neurons.Length];
            foreach (int source in own)
                sourceOf[groups.MemberOf(sources[source].Neuron)] = source;

            var cells = group.Population;
            var strength = cells.Column(member => sources[sourceOf[member] ?? 0].Strength);
            int drawn = 0;
            var rate = Lane.If(isQuiet, 0, strength) * WhiteNoise.NormalOf(() => Uniform(drawn++));

            // Adding −0 changes no rate.
            return Lane.If(cells.Column(member => sourceOf[member] is null ? 0 : 1) > 0, rate, -0.0);

            Lane Uniform(int which) => cells.Gatherer([.. sourceOf.Select(source => 2 * (source ?? 0) + which)])(uniforms);
        }
    }
}
