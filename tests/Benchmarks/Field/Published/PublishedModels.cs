using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

namespace Benchmarks.Field.Published;

/// <summary>Runs published models here and in another simulator, and compares the time of every spike.</summary>
internal static class PublishedModels
{
    /// <summary>By how much a spike may differ, as a share of the run's length.</summary>
    private const double Allowed = 1e-4;

    public static bool CompareAll()
    {
        var folder = Directory.CreateTempSubdirectory("burstbook-models-");
        try
        {
            Console.WriteLine("| Model | Beside | Run | Our step | Spikes: ours, theirs | Largest difference in time | Agree |");
            Console.WriteLine("|---|---|---|---|---|---|---|");
            bool[] agreements = [.. InXppaut(folder.FullName).Concat(InBrian2(folder.FullName)).Select(Agrees)];
            return agreements.All(agrees => agrees);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<Case> InXppaut(string folder)
    {
        var pulsed = Network.Of(new HodgkinHuxley()).Inject(Stimulus.Pulse(10, from: 20.003, duration: 150));
        var forced = Network.Of(new ThetaNeuron()).Inject(new(t => 0.1 + 0.2 * Lane.Sin(t / 7)));
        var blood = Network.Of(new MackeyGlass(), new Graph(1, [new(0, 0)]), new Echo(Delay: 17));

        yield return Beside("hodgkin_huxley", "Hodgkin and Huxley 1952, under a pulse", new(pulsed, 200, dt: 0.01), 0);
        yield return Beside("morris_lecar", "Morris and Lecar 1981", Alone(new MorrisLecar(), 1000, dt: 0.05), 0);
        yield return Beside("butera", "Butera, Rinzel and Smith 1999", Alone(new Butera(), 15_000, dt: 0.05), -20);
        yield return Beside("theta", "Ermentrout and Kopell 1986, forced", new(forced, 200, dt: 0.01), 2);
        yield return Beside("mackey_glass", "Mackey and Glass 1977", new(blood, 500, dt: 0.1), 1);

        Case Beside(string file, string name, Experiment experiment, double threshold)
        {
            Rival.Run(folder, "xppaut", Rival.Source($"{file}.ode"), "-silent", "-outfile", $"{file}.dat");
            var rows = File.ReadLines(Path.Combine(folder, $"{file}.dat")).Select(Rival.Numbers).ToList();
            var train = SpikeTrain.Detect([.. rows.Select(row => row[0])], [.. rows.Select(row => row[^1])], threshold);
            return new(name, "XPPAUT", experiment, threshold, [[.. train.Times]]);
        }
    }

    private static IEnumerable<Case> InBrian2(string folder)
    {
        Rival.Run(folder, "/usr/bin/python3", Rival.Source("spiking_cells.py"));
        var trio = Network.Of(new VogelsAbbott(20), new VogelsAbbott(9), new VogelsAbbott(15))
            .Connect(new Graph(3, [new(0, 1), new(1, 2)]), new ExponentialSynapse(0.6, Reversal: 0, Decay: 5))
            .Connect(new Graph(3, [new(2, 0)]), new ExponentialSynapse(0.5, Reversal: -80, Decay: 10, Delay: 1.5));

        yield return Beside("izhikevich", "Izhikevich 2003, chattering", Alone(new ChatteringIzhikevich(), 600, dt: 0.01), 30);
        yield return Beside("adex", "Brette and Gerstner 2005 (AdEx)", Alone(new AdEx(), 600, dt: 0.001), 0);
        yield return Beside("trio", "Three cells of Vogels and Abbott 2005, with a delay", new(trio, 600, dt: 0.01), -50);

        Case Beside(string file, string name, Experiment experiment, double threshold) => new(
            name, "Brian2", experiment, threshold,
            [.. File.ReadLines(Path.Combine(folder, $"{file}.txt")).Select(Rival.Numbers)]);
    }

    private static Experiment Alone(Neuron cell, double duration, double dt) => new(Network.Of(cell), duration, dt: dt);

    private static bool Agrees(Case model)
    {
        var (experiment, theirs) = (model.Experiment, model.Theirs);
        double[][] ours = [.. experiment.Run(Measure.Spikes(model.Threshold)).Select(train => train.Times.ToArray())];
        double[] ourTimes = [.. ours.SelectMany(train => train)], theirTimes = [.. theirs.SelectMany(train => train)];
        double worst = ourTimes.Zip(theirTimes, (a, b) => Math.Abs(a - b)).DefaultIfEmpty(double.NaN).Max();
        bool agrees = ours.Select(train => train.Length).SequenceEqual(theirs.Select(train => train.Length))
            && worst <= Allowed * experiment.Duration;

        Console.WriteLine(FormattableString.Invariant(
            $"| {model.Name} | {model.Rival} | {experiment.Duration} | {experiment.Dt} | {ourTimes.Length}, {theirTimes.Length} ")
            + FormattableString.Invariant($"| {worst:0.0e0} | {(agrees ? "yes" : "NO")} |"));
        return agrees;
    }

    /// <summary>An experiment, and each neuron's spike times in another simulator.</summary>
    private sealed record Case(string Name, string Rival, Experiment Experiment, double Threshold, double[][] Theirs);
}
