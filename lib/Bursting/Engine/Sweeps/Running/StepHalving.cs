using Bursting.Models;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>The error of one step in one variable.</summary>
/// <param name="Point">The trial's point.</param>
/// <param name="Flow">Its equations.</param>
/// <param name="Time">When the step begins.</param>
/// <param name="Variable">Its place in the state.</param>
/// <param name="Share">The error as a share of the variable's range; infinite for a cell that fires in every step.</param>
internal sealed record StepError(Point Point, PlainFlow Flow, double Time, int Variable, double Share);

/// <summary>
/// Takes a few steps on from where a trial moved fastest, each once whole and once in two halves. The difference is its error.
/// </summary>
internal sealed class StepHalving
{
    private const int StepsExamined = 8;

    // An upstroke that blows up is never resolved, but it moves the spike by less than a step. So its steps are not judged.
    private const int StepsOfUpstroke = 3;

    private readonly TrialMonitor monitor;
    private readonly PlainFlow flow;
    private readonly long first;
    private readonly double[] start;
    private readonly double dt;

    public StepHalving(TrialMonitor monitor)
    {
        this.monitor = monitor;
        (first, start, flow) = monitor.AtHardest();
        dt = flow.Experiment.Dt;
    }

    public List<StepError> Errors()
    {
        double[] state = start;
        List<StepError> errors = [];
        int[] firedBefore = [];
        for (long step = first; step < first + StepsExamined; step++)
        {
            double time = step * dt, middle = time + dt / 2;
            double[] whole = flow.Step(state, middle, dt), next = flow.Jump(whole, middle);
            int[] fired = [.. Enumerable.Range(0, flow.Experiment.Network.Neurons.Count).Where(n => HasFallen(n, whole, next))];
            if (fired.Length == 0)
            {
                errors.AddRange(Compare(state, whole, time));
            }
            else
            {
                errors.RemoveAll(error => double.IsFinite(error.Share) && error.Time > time - (StepsOfUpstroke - 0.5) * dt);
                var racing = fired.Intersect(firedBefore).Where(IsFreeToFireAgain);
                foreach (int neuron in racing)
                    errors.Add(new(monitor.Point, flow, time, VoltageOf(neuron), double.PositiveInfinity));
                next = flow.Jump(WithVoltages(state, fired, whole), middle);
            }

            (state, firedBefore) = (next, fired);
        }

        return errors;
    }

    private int VoltageOf(int neuron) => flow.Equations.IndexOf(neuron, 0);

    private bool HasFallen(int neuron, double[] reached, double[] after) => after[VoltageOf(neuron)] < reached[VoltageOf(neuron)];

    private bool IsFreeToFireAgain(int neuron) =>
        flow.Experiment.Network.Neurons[neuron] is SpikingNeuron cell && cell.Refractory < dt;

    /// <summary>An overshoot spoils the other variables, so only the voltages that fired are taken from its step.</summary>
    private double[] WithVoltages(double[] state, int[] neurons, double[] reached)
    {
        double[] mixed = [.. state];
        foreach (int voltage in neurons.Select(VoltageOf))
            mixed[voltage] = reached[voltage];
        return mixed;
    }

    private IEnumerable<StepError> Compare(double[] state, double[] whole, double time)
    {
        double middle = time + dt / 2;
        double[] halved = flow.Step(flow.Step(state, middle, dt / 2), middle, dt / 2);
        foreach (var (i, variable) in flow.Equations.Variables.SelectMany(block => block).Index())
        {
            // A variable that has hardly been seen to move is judged by its starts, its size, or its move in this step.
            double seen = monitor.Seen.Most[i] - monitor.Seen.Least[i], starts = Math.Abs(variable.High - variable.Low);
            double[] scales = [seen, starts, 0.01 * Math.Abs(state[i]), Math.Abs(halved[i] - state[i])];
            double share = Math.Abs(whole[i] - halved[i]) / scales.Max();
            if (double.IsFinite(share))
                yield return new(monitor.Point, flow, time, i, share);
        }
    }
}
