using Bursting.Equations;
using Bursting.Numerics;
using static Bursting.Equations.Lane;

namespace Bursting.Measures;

/// <summary>
/// Several perturbations of a network with delays. Each is a function of time, so they are compared over a whole round of steps,
/// as long as the longest delay: ⟨a, b⟩ = Σ a(t) · b(t). After each round the Cholesky factor R of those products makes them
/// orthonormal. What is then under way in a delay line is brought into the new basis as it arrives.
/// </summary>
internal sealed class HistoryTangents
{
    // The first rounds only forget the arbitrary past that the perturbations are given.
    private const int UncountedRounds = 3;

    // Less than this share of a squared length is lost in the rounding of the products.
    private const double LeastShare = 1e-13;

    private readonly Probe probe;
    private readonly StepRecorder recorder;
    private readonly int count, roundLength;
    private readonly Lane place;
    private readonly Condition roundEnds;

    /// <summary>The lower triangle Rᵀ of the latest round, with 1 / Rᵢᵢ on its diagonal.</summary>
    private readonly Register[][] factor;

    public HistoryTangents(Probe probe, int count)
    {
        (this.probe, recorder, this.count) = (probe, probe.Step.Recorder, count);
        var memory = probe.Step.Memory;
        roundLength = Math.Max(memory.Lines.Values.Max(line => line.Lag), count);
        var counter = recorder.AddRegister(0, Role.Working);
        (place, roundEnds) = (counter.Value, counter.Value >= roundLength - 1);
        counter.Next = If(roundEnds, 0, place + 1);
        factor = Triangle();

        Register[][] tangents =
            [.. Tangents.Draw(recorder, count, memory.Registers.Count).Select(v => Tangents.Keep(recorder, v))];
        DelayLine[][] changes = [.. tangents.Select(_ => memory.Lines.Values.Select(l => recorder.AddLine(0, l.Lag)).ToArray())];
        var arrived = Arrived(changes);
        var next = new Lane[count][];
        for (int vector = 0; vector < count; vector++)
        {
            (next[vector], var sent) = Tangents.Advance(probe.Step, tangents[vector], arrived[vector]);
            foreach (var (change, value) in changes[vector].Zip(sent))
                change.Input = value;
        }

        var (latest, isLost) = Cholesky(Products(next));
        Tangents.Store(factor, Choose(roundEnds, latest, Values(factor)));
        Tangents.Store(tangents, Choose(roundEnds, Rebased(next, latest), next));
        Growth = Gather(latest, isLost);
    }

    public Growth Growth { get; }

    private static Lane[][] Values(Register[][] registers) => [.. registers.Select(row => row.Select(r => r.Value).ToArray())];

    private static Lane[][] Choose(Condition condition, Lane[][] then, Lane[][] otherwise) =>
        [.. then.Zip(otherwise, (first, second) => first.Zip(second, (a, b) => If(condition, a, b)).ToArray())];

    /// <summary>The vectors times R⁻¹, by forward substitution.</summary>
    private static Lane[][] Rebased(Lane[][] vectors, Lane[][] lower)
    {
        var rebased = new Lane[vectors.Length][];
        for (int i = 0; i < vectors.Length; i++)
        {
            var rest = vectors[i];
            for (int j = 0; j < i; j++)
                rest = [.. rest.Zip(rebased[j], (x, earlier) => MultiplyAdd(-lower[i][j], earlier, x))];
            rebased[i] = [.. rest.Select(x => x * lower[i][i])];
        }

        return rebased;
    }

    /// <summary>The factor as <see cref="factor"/> keeps it, and whether rounding has swallowed a perturbation.</summary>
    private static (Lane[][] Lower, Condition IsLost) Cholesky(Lane[][] products)
    {
        Lane[][] lower = [.. products.Select(row => new Lane[row.Length])];
        Condition isLost = false;
        for (int i = 0; i < lower.Length; i++)
        {
            for (int j = 0; j < i; j++)
                lower[i][j] = Unexplained(i, j) * lower[j][j];
            var (square, least) = (Unexplained(i, i), LeastShare * products[i][i]);
            isLost |= !(square > least);
            lower[i][i] = 1 / Sqrt(Max(square, least));
        }

        return (lower, isLost);

        Lane Unexplained(int i, int j) =>
            Enumerable.Range(0, j).Aggregate(products[i][j], (rest, k) => MultiplyAdd(-lower[i][k], lower[j][k], rest));
    }

    private Register[][] Triangle() =>
        [.. Enumerable.Range(1, count).Select(length => Tangents.Keep(recorder, new Lane[length]))];

    /// <summary>Per perturbation, what comes out of each delay line, in the present basis.</summary>
    private Lane[][] Arrived(DelayLine[][] changes)
    {
        Lane[][] sent = [.. changes.Select(lines => lines.Select(line => line.Output).ToArray())];
        var rebased = Rebased(sent, Values(factor));
        var past = ArbitraryPast(changes[0].Length);
        return [.. changes.Select((lines, vector) => lines.Select((line, i) =>
        {
            var fromLastRound = If(probe.Step.Elapsed < roundLength, past[vector][i], rebased[vector][i]);
            return If(place < line.Lag, fromLastRound, line.Output);
        }).ToArray())];
    }

    /// <summary>Chebyshev's polynomials over the first round, weighted at random in each line.</summary>
    private Lane[][] ArbitraryPast(int lines)
    {
        var x = place * (2.0 / roundLength) - 1;
        var (previous, polynomial) = (x, (Lane)1);
        var past = Tangents.Draw(recorder, count, lines);
        for (int vector = 0; vector < count; vector++)
        {
            past[vector] = [.. Tangents.Keep(recorder, past[vector]).Select(weight => weight.Value * polynomial)];
            (previous, polynomial) = (polynomial, 2 * x * polynomial - previous);
        }

        return past;
    }

    /// <summary>The lower triangle of ⟨a, b⟩ over this round so far.</summary>
    private Lane[][] Products(Lane[][] vectors)
    {
        var sums = Triangle();
        Lane[][] products =
            [.. sums.Select((row, i) => row.Select((sum, j) => sum.Value + Tangents.Dot(vectors[i], vectors[j])).ToArray())];
        Tangents.Store(sums, [.. products.Select(row => row.Select(product => If(roundEnds, 0, product)).ToArray())]);
        return products;
    }

    private Growth Gather(Lane[][] lower, Condition isLost)
    {
        var counts = roundEnds & probe.Step.Elapsed >= (double)UncountedRounds * roundLength;
        Register[] sums = [.. lower.Select((row, i) => probe.Sum(If(counts, -Log(row[i]), 0)))];
        var (rounds, losses) = (probe.Sum(If(counts, 1, 0)), probe.Sum(If(counts & isLost, 1, 0)));

        double round = roundLength * probe.Experiment.Dt;
        long lastStep = probe.Step.TransientSteps + probe.FirstStep + probe.Steps;
        if (probe.Steps < roundLength || lastStep < (UncountedRounds + 1L) * roundLength)
            throw Require.Bad("Duration", $"is too short for several exponents: observe many times the delay of {round:G3}");

        return new(sums, readings => readings[losses] > 0
            ? throw new InvalidOperationException(
                "The last of these exponents lies too far below the first to be resolved over one delay. Ask for fewer.")
            : readings[rounds] * round);
    }
}
