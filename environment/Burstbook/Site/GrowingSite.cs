using System.Threading.Channels;
using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;

namespace Burstbook.Site;

/// <summary>
/// The site of a run that is under way. It is whole from the start, with a page for each notebook still to come, and every file
/// is replaced in one step, so it can be read at any time and after any end of the run.
/// </summary>
internal sealed class GrowingSite(RunRecorder recorder) : IRunObserver
{
    /// <summary>Its front page in the output folder.</summary>
    public const string FrontPage = $"{Folder}/{SitePage.Front}";

    private const string Folder = "site";

    /// <summary>Notebooks that finish while the site is being written are all taken in by the next writing.</summary>
    private readonly Channel<bool> news = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private readonly Dictionary<ExecutedNotebook, Chapter> chapters = new(ReferenceEqualityComparer.Instance);

    /// <summary>The files that each chapter had at the last writing.</summary>
    private Dictionary<Chapter, string[]> written = [];

    public void Start(string notebook)
    {
    }

    public void Update(string notebook, CellProgress progress)
    {
    }

    public void Finish(NotebookResult result) => news.Writer.TryWrite(true);

    /// <summary>Writes the site, and then what each finished notebook adds to it, until the work has ended.</summary>
    /// <param name="work">The run of the notebooks.</param>
    /// <param name="isReady">Called once the site can be opened.</param>
    public async Task GrowDuringAsync(Task work, Action isReady)
    {
        Write(await recorder.SoFarAsync(), everyPage: false);
        isReady();
        while (await Task.WhenAny(work, news.Reader.ReadAsync().AsTask()) != work)
            Write(await recorder.SoFarAsync(), everyPage: false);
    }

    /// <summary>Brings every page up to date, with its contents and its links to chapters that came later.</summary>
    public void Complete(RunSoFar run) => Write(run, everyPage: true);

    private void Write(RunSoFar run, bool everyPage)
    {
        foreach (var notebook in run.All.Where(notebook => !chapters.ContainsKey(notebook)))
            chapters[notebook] = new(notebook);
        Book book = new(run.Done, [.. run.All.Select(notebook => chapters[notebook])]);

        // A paper's notebook takes back the names of the figures that a tour has borrowed.
        var files = book.Chapters.ToDictionary(chapter => chapter, chapter => SiteWriter.FilesOf(book, chapter).ToArray());
        Chapter[] changed = [.. files.Keys.Where(one => !files[one].SequenceEqual(written.GetValueOrDefault(one, [])))];
        recorder.Folder.WriteFolder(Folder, scratch =>
        {
            if (written.Count == 0)
                Assets.CopyTo(scratch);
            if (written.Count == 0 || everyPage)
                SiteWriter.WriteReference(book, scratch);
            SiteWriter.WriteChapters(book, figuresOf: changed, pagesOf: everyPage ? [.. book.Chapters] : changed, scratch);
        });

        var current = files.Values.SelectMany(paths => paths);
        foreach (string stale in written.Values.SelectMany(paths => paths).Except(current))
            recorder.Folder.Delete($"{Folder}/{stale}");
        written = files;
    }
}
