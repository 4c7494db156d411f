using Bursting.Equations;

namespace Bursting.Sweeps;

/// <summary>How the numbers of a signal come about. Each kind has a counterpart of one line in the page's signals.js.</summary>
internal abstract record Recipe
{
    /// <summary>The numbers at the opening values of the sliders.</summary>
    public abstract double[] Compute();

    /// <summary>Numbers that no slider moves.</summary>
    public sealed record Given(double[] Values) : Recipe
    {
        public override double[] Compute() => Values;
    }

    /// <summary>What a trial gathers, at the times between two limits.</summary>
    public sealed record Watched(LiveTrial Trial, Watch Values, Watch Times, double From, double To) : Recipe
    {
        public override double[] Compute()
        {
            var times = Times.Opening(Trial);
            return [.. Values.Opening(Trial).Where((_, i) => times[i] >= From && times[i] <= To)];
        }
    }

    /// <summary>A signal without so many numbers at its beginning and at its end.</summary>
    public sealed record Trimmed(Signal Of, int First, int Last) : Recipe
    {
        public override double[] Compute() => [.. Of.AsEnumerable().Skip(First).SkipLast(Last)];
    }

    /// <summary>Each number of a signal, twice over.</summary>
    public sealed record Doubled(Signal Of) : Recipe
    {
        public override double[] Compute() => [.. Of.SelectMany(value => new[] { value, value })];
    }

    /// <summary>A function of equally long signals, number by number, and of the sliders.</summary>
    public sealed record Mapped(Signal[] Of, Func<Lane[], Point, Lane> Function) : Recipe
    {
        public override double[] Compute() => [.. Enumerable.Range(0, Of[0].Count).Select(At)];

        private double At(int index) => Function([.. Of.Select(signal => (Lane)signal[index])], Of[0].Sliders.Opening).Value;
    }
}
