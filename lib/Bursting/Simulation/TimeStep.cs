using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>One step of an experiment, recorded on a circuit.</summary>
internal sealed class TimeStep
{
    public TimeStep(Experiment experiment)
    {
        (Experiment, Equations) = (experiment, new(experiment.Network));
        (TransientSteps, Steps) = experiment.Steps();
        int neurons = experiment.Network.Neurons.Count;
        Lane[] start =
        [
            .. experiment.Start.Draw(Equations.Variables[..neurons], Circuit),
            .. Start.Random.Draw(Equations.Variables[neurons..], Circuit),
        ];
        Register[] state = [.. start.Select(value => Circuit.AddRegister(value, Role.State))];

        var clock = Circuit.AddRegister(-TransientSteps, Role.Working);
        clock.Next = clock.Value + 1;
        Number = clock.Value;
        Time = clock.Value * experiment.Dt;
        Before = [.. state.Select(register => register.Value)];

        var delays = new Delays(Circuit, Equations, start, experiment.Dt, TransientSteps + Steps);
        var noise = WhiteNoise.Forcing(Circuit, experiment, Time);
        var stepped = experiment.Network.IsMap
            ? Rule(Before, Time, delays.Across(Before))
            : RungeKutta.Step(Before, Time, experiment.Dt, delays, Rule);
        After = Equations.Reset(stepped, Time);
        foreach (var (register, value) in state.Zip(After))
            register.Next = value;

        Lane[] Rule(Lane[] at, Lane time, Lane?[] delayed)
        {
            var result = Equations.Rule(at, time, delayed);
            foreach (var (neuron, forcing) in noise.Index())
                result[Equations.IndexOf(neuron, 0)] += forcing;
            return result;
        }
    }

    public Experiment Experiment { get; }

    public Circuit Circuit { get; } = new();

    public NetworkEquations Equations { get; }

    public long TransientSteps { get; }

    public long Steps { get; }

    /// <summary>The number of the step; 0 for the first after the transient.</summary>
    public Lane Number { get; }

    /// <summary>The time before the step.</summary>
    public Lane Time { get; }

    public Lane[] Before { get; }

    public Lane[] After { get; }
}
