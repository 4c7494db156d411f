namespace Trust.Confirmations;

/// <summary>
/// Heun's method for equations with one delay, which must be a whole number of steps. The past is kept in a ring, and is
/// constant before the start. The engine uses another method, of fourth order, and keeps its history in another way.
/// </summary>
internal sealed class Buric2008Integrator
{
    /// <summary>The time step: far below the engine's, since the method is of second order.</summary>
    public const double Step = 0.002;

    private readonly Equations equations;
    private readonly double[][] past;
    private readonly double[] firstRates, secondRates, guess;
    private int oldest;

    public Buric2008Integrator(Equations equations, double[] start, double delay)
    {
        this.equations = equations;
        State = [.. start];
        past = [.. Enumerable.Range(0, Steps(delay)).Select(_ => start.ToArray())];
        (firstRates, secondRates, guess) = (new double[start.Length], new double[start.Length], new double[start.Length]);
    }

    /// <summary>Writes the rates, given the state now and one delay ago.</summary>
    public delegate void Equations(double[] now, double[] delayed, double[] rates);

    public double[] State { get; }

    public static int Steps(double time) => (int)Math.Round(time / Step);

    public void Advance(double time)
    {
        for (int step = Steps(time); step > 0; step--)
            TakeStep();
    }

    public void TakeStep()
    {
        equations(State, past.Length == 0 ? State : past[oldest], firstRates);
        for (int i = 0; i < State.Length; i++)
            guess[i] = State[i] + Step * firstRates[i];

        if (past.Length > 0)
        {
            State.CopyTo(past[oldest], 0);
            oldest = (oldest + 1) % past.Length;
        }

        equations(guess, past.Length == 0 ? guess : past[oldest], secondRates);
        for (int i = 0; i < State.Length; i++)
            State[i] += Step / 2 * (firstRates[i] + secondRates[i]);
    }

    /// <summary>Divides the variables from <paramref name="first"/> on, and their past, by their length, which it returns.</summary>
    public double Normalise(int first)
    {
        double length = Math.Sqrt(State[first..].Sum(value => value * value));
        foreach (double[] state in past.Append(State))
        {
            for (int i = first; i < state.Length; i++)
                state[i] /= length;
        }
        return length;
    }
}
