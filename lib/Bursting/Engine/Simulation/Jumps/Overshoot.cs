using static Bursting.Equations.Lane;

namespace Bursting.Simulation;

/// <summary>
/// A voltage that blows up within a step is put right by a <see cref="Models.FlowNeuron.Reset"/>, but a variable that it has
/// dragged along is not. That variable can be wrong by any amount and still look like a number, so it is made NaN.
/// </summary>
internal static class Overshoot
{
    // A voltage has blown up if it grows by this factor. Another variable was dragged along if it moved so many times as far as
    // its first rate would take it, and by this share of its size as well.
    private const double BlownUp = 1000, Dragged = 10, NoticedShare = 0.1;

    public static void SpoilDraggedVariables(TimeStep step, RungeKutta method)
    {
        foreach (var (group, jump) in step.Jumps.Index())
        {
            if (jump is null)
                continue;
            int voltage = step.Equations.IndexOf(group, 0);
            var hasBlownUp = jump.Happens & method.End[voltage] > BlownUp * (Abs(method.Begin[voltage]) + Abs(jump.Landing));
            for (int variable = 1; variable < step.Equations.Variables[group].Count; variable++)
            {
                int i = voltage + variable;
                var starts = step.Equations.Groups[group].OfVariable(variable, range => Math.Abs(range.High - range.Low));
                var size = Max(Abs(method.Begin[i]), starts);
                var expected = Dragged * Abs(method.SlopeBetween(i, 0)) + NoticedShare * size;
                step.After[i] = If(hasBlownUp & Abs(method.End[i] - method.Begin[i]) > expected, double.NaN, step.After[i]);
            }
        }
    }
}
