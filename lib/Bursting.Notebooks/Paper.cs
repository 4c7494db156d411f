using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks;

/// <summary>A paper as a notebook reproduces it: shows its figures and tables, and judges its claims.</summary>
public sealed class Paper
{
    private readonly PaperFolder folder;
    private readonly Host host;
    private readonly Ledger ledger;

    internal Paper(PaperFolder folder, Host host)
    {
        (this.folder, this.host) = (folder, host);
        ledger = new(host);
        host.Show(folder.Listing);
    }

    /// <summary>The paper's data folder, for any small inputs that lie there.</summary>
    public string Folder => folder.Location;

    /// <summary>Reads data/<paramref name="id"/>/ in or above the notebook's folder, and shows the citation.</summary>
    /// <exception cref="FileNotFoundException">There is no such folder with a paper.json.</exception>
    /// <exception cref="InvalidDataException">One of its files breaks the format. The message says where and how.</exception>
    public static Paper Open(string id) => new(new(PaperFolder.Find(id, Environment.CurrentDirectory)), Host.Current);

    /// <summary>Shows the overview in paper.json: the question, the main results and the differences that matter.</summary>
    /// <exception cref="InvalidDataException">The file has none.</exception>
    public void Overview() =>
        host.Show(folder.Overview ?? throw new InvalidDataException($"{Path.Join(Folder, "paper.json")} has no \"overview\"."));

    /// <summary>Shows the paper's figure of this number, whose id is "fig" and the number.</summary>
    public void Figure(int number, Plot plot, string? caption = null, bool scaled = true) =>
        Figure($"fig{Csv.Number(number)}", plot, caption, scaled);

    /// <summary>Shows a figure under the title and with the alt text that paper.json gives it.</summary>
    /// <param name="id">Its id in paper.json.</param>
    /// <param name="plot">What to draw.</param>
    /// <param name="caption">Replaces the caption in paper.json, as when it quotes a result.</param>
    /// <param name="scaled">
    /// False if nothing in it came from <see cref="Settings.Scale"/>, so it needs no note in a quick run.
    /// </param>
    public void Figure(string id, Plot plot, string? caption = null, bool scaled = true)
    {
        var (listing, listed, alt) = Find(folder.Figures, id, "figure", "paper.json");
        if (alt is null)
            throw new InvalidDataException($"{Path.Join(Folder, "paper.json")}, figure \"{id}\": a chart needs \"alt\" text.");
        Show(plot.ToOutput(listing, caption ?? listed, scaled ? host.QuickNote : null, alt, host.Settings.Csv));
    }

    /// <summary>Shows the paper's table of this number, whose id is "table" and the number.</summary>
    public void Table(int number, Table table, string? caption = null, bool scaled = true) =>
        Table($"table{Csv.Number(number)}", table, caption, scaled);

    /// <summary>Shows a table that paper.json lists among the figures. The arguments are as for a figure.</summary>
    public void Table(string id, Table table, string? caption = null, bool scaled = true)
    {
        var (listing, listed, _) = Find(folder.Figures, id, "table", "paper.json");
        Show(table.ToOutput(listing, caption ?? listed, scaled ? host.QuickNote : null, host.Settings.Csv));
    }

    /// <summary>
    /// Judges a claim, and adds it to the cell's table of verdicts. One that fails stops nothing until <see cref="Summary"/>.
    /// </summary>
    /// <param name="id">The claim's id in its file.</param>
    /// <param name="measured">
    /// Our value, in the unit of the claim. Where a misprint is mended, the value after mending it.
    /// </param>
    /// <param name="asPrinted">Where a misprint is mended, the value that the paper gives when it is taken literally.</param>
    public void Check(string id, Estimate measured, Estimate? asPrinted = null) =>
        Judge(id, new(measured) { AsPrinted = asPrinted?.Value });

    /// <inheritdoc cref="Check(string, Estimate, Estimate?)"/>
    public void Check(string id, double measured, double? asPrinted = null) =>
        Judge(id, new(WithoutError(measured)) { AsPrinted = asPrinted });

    /// <summary>
    /// Judges a claim beside its control. It is reproduced only if the measurement meets it and the control does not, and if the
    /// measurement lies two standard errors inside its bounds and two from the control, |m − c| ≥ 2 √(σₘ² + σ_c²).
    /// </summary>
    /// <param name="id">The claim's id in its file, which says what the control is.</param>
    /// <param name="measured">Our value, in the unit of the claim.</param>
    /// <param name="control">The same measurement where the claim should not hold, such as without coupling.</param>
    public void CheckAgainstControl(string id, Estimate measured, Estimate control) =>
        Judge(id, new(measured) { Control = control });

    /// <inheritdoc cref="CheckAgainstControl(string, Estimate, Estimate)"/>
    public void CheckAgainstControl(string id, double measured, double control) =>
        CheckAgainstControl(id, WithoutError(measured), WithoutError(control));

    /// <summary>
    /// Judges a claim under each reasonable choice of what the paper leaves open. It is reproduced if all of them meet it,
    /// differs if none does, and is otherwise inconclusive.
    /// </summary>
    /// <param name="id">The claim's id in its file.</param>
    /// <param name="choices">Two or more, ours first: each one's name, and the value that it gives in the claim's unit.</param>
    public void CheckChoices(string id, params IEnumerable<(string Name, Estimate Measured)> choices)
    {
        var all = choices.ToList();
        if (all.Count < 2)
            throw new ArgumentException($"The claim \"{id}\" needs two choices or more. For one, call Check.", nameof(choices));
        Judge(id, new(all[0].Measured) { Choices = all });
    }

    /// <inheritdoc cref="CheckChoices(string, IEnumerable{ValueTuple{string, Estimate}})"/>
    public void CheckChoices(string id, params IEnumerable<(string Name, double Measured)> choices) =>
        CheckChoices(id, choices.Select(choice => (choice.Name, WithoutError(choice.Measured))));

    /// <summary>The value that the paper prints for a claim, to draw or list beside ours.</summary>
    public double Printed(string id) =>
        Claim(id).Stated.Printed
            ?? throw new ArgumentException($"The claim \"{id}\" is in words: it has no printed value.", nameof(id));

    /// <summary>The verdict that a value would get, as a word for a table. It records nothing: that takes a Check.</summary>
    public string Verdict(string id, double measured) =>
        ClaimText.Word(Claim(id).Judge(new(WithoutError(measured)), host.Settings.Quick).Verdict);

    /// <summary>
    /// All of the paper's claims and our own checks, a row each, without the answers to exercises. The columns id, source,
    /// figure, place, statement, printed, tolerance, target and expected come from the claim files. The columns measured,
    /// uncertainty, verdict and failure are null until this notebook has checked the claim.
    /// </summary>
    /// <example><code>Paper.Open("ibarz2008").Claims().GroupBy("expected").Count("id")</code></example>
    public DataFrame Claims() => ClaimFrame.Of(folder.Claims.Values.Select(claim => claim.Stated), ledger.Results);

    /// <summary>Closes a notebook: counts its verdicts, and throws if any claim failed, so that any host fails with it.</summary>
    public void Summary() => ledger.Close();

    private static Estimate WithoutError(double value) => new(value, double.NaN);

    private void Judge(string id, Evidence evidence) => ledger.Judge(Claim(id), evidence);

    private Claim Claim(string id) => Find(folder.Claims, id, "claim", "claims*.json");

    private T Find<T>(IReadOnlyDictionary<string, T> items, string id, string kind, string file)
    {
        if (items.TryGetValue(id, out var item))
            return item;
        string nearest = string.Join(", ", items.Keys.OrderByDescending(key => key.AsSpan().CommonPrefixLength(id)).Take(3));
        throw new ArgumentException(
            $"There is no {kind} \"{id}\" in {Path.Join(Folder, file)}. After adding one, open the paper again."
            + (nearest == "" ? "" : $" The nearest ids are {nearest}."));
    }

    private void Show(Exhibit exhibit)
    {
        ledger.EndTable();
        host.Show(exhibit);
    }
}
