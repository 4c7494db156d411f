using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Display;
using Bursting.Numerics;

namespace Bursting.Notebooks;

/// <summary>
/// Checks the worked solutions of a notebook that has no paper. One that has a paper checks them with <see cref="Paper"/>.
/// </summary>
/// <example><code>
/// var exercises = Exercises.Open("tour");
/// exercises.Check("threshold", 2 - Math.Sqrt(4.1));
/// exercises.Summary();
/// </code></example>
public sealed class Exercises
{
    private readonly ExerciseFile file;
    private readonly Ledger ledger;

    internal Exercises(ExerciseFile file, Host host) => (this.file, ledger) = (file, new(host));

    /// <summary>Reads the answers in data/exercises/<paramref name="name"/>.json, in or above the notebook's folder.</summary>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    /// <exception cref="InvalidDataException">It breaks the format. The message says where and how.</exception>
    public static Exercises Open(string name)
    {
        string directory = Environment.CurrentDirectory;
        string path = ExerciseFile.Find(name, directory)
            ?? throw new FileNotFoundException($"There is no data/exercises/{name}.json in {directory} or any folder above it.");
        return new(new(path), Host.Current);
    }

    /// <summary>
    /// Judges an answer, and adds it to the cell's table. One that fails stops nothing until <see cref="Summary"/>.
    /// </summary>
    /// <param name="id">The answer's id in the file.</param>
    /// <param name="computed">What the solution computes, in the unit of the answer.</param>
    public void Check(string id, Estimate computed)
    {
        if (!file.Claims.TryGetValue(id, out var claim))
        {
            throw new ArgumentException(
                $"There is no \"{id}\" in {file.Location}, which has {string.Join(", ", file.Claims.Keys)}. "
                + "After adding one, open the exercises again.");
        }
        ledger.Judge(claim, new(computed));
    }

    /// <inheritdoc cref="Check(string, Estimate)"/>
    public void Check(string id, double computed) => Check(id, new Estimate(computed, double.NaN));

    /// <summary>Closes a notebook: counts its answers, and throws if one failed or was never checked.</summary>
    public void Summary()
    {
        ledger.Close();

        var judged = ledger.Results.Select(result => result.Id).ToHashSet();
        var missing = file.Claims.Where(entry => !judged.Contains(entry.Value.Stated.Id)).Select(entry => entry.Key).ToList();
        if (missing is not [])
            throw new InvalidOperationException($"{file.Location} lists what was never checked: {string.Join(", ", missing)}.");
    }
}
