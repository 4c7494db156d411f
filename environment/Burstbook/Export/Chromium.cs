using PuppeteerSharp;
using static System.Environment.SpecialFolder;

namespace Burstbook.Export;

/// <summary>Finds Chromium, Chrome or Edge and starts it without a window. Nothing is ever downloaded.</summary>
internal static class Chromium
{
    private const int PatienceMilliseconds = 300_000;

    private static readonly string[] Programs =
    [
        "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
        "microsoft-edge", "microsoft-edge-stable", "msedge",
    ];

    private static readonly string[] Quiet =
    [
        "--disable-background-networking", "--disable-component-update", "--disable-domain-reliability", "--no-pings",
        "--disable-gpu", "--font-render-hinting=none", "--force-color-profile=srgb",
        // No name resolves and no proxy is asked, so a page reaches files and this machine's loopback only.
        "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1\"",
    ];

    /// <summary>The browser on PATH or in its usual folder on macOS and Windows; null when there is none.</summary>
    public static string? Find() =>
        Search(Programs, Environment.GetEnvironmentVariable("PATH")) ?? UsualPlaces().FirstOrDefault(File.Exists);

    /// <summary>The first of the programs that lies in one of the folders of a PATH-style list.</summary>
    public static string? Search(IEnumerable<string> programs, string? path) =>
        (from program in programs
         from folder in (path ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
         from file in new[] { program, program + ".exe" }
         select Path.Combine(folder, file)).FirstOrDefault(File.Exists);

    /// <summary>Starts the named browser (a path, or a program on PATH), or else the one that <see cref="Find"/> gives.</summary>
    /// <exception cref="InputException">There is no such browser, or it does not start.</exception>
    public static async Task<IBrowser> LaunchAsync(string? named = null)
    {
        var executable = Resolve(named);

        // Chromium refuses to run its sandbox as root; everyone else keeps it.
        var root = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        try
        {
            return await Puppeteer.LaunchAsync(new LaunchOptions
            {
                ExecutablePath = executable,
                Args = root ? [.. Quiet, "--no-sandbox"] : Quiet,
                Timeout = PatienceMilliseconds,
                ProtocolTimeout = PatienceMilliseconds,
            });
        }
        catch (Exception error) when (error is PuppeteerException or ProcessException)
        {
            throw new InputException($"'{executable}' did not start as Chromium, Chrome or Edge: {error.Message.Trim()}");
        }
    }

    /// <summary>Opens a page from disk and waits until it has loaded.</summary>
    public static Task OpenFileAsync(this IPage page, string file) =>
        page.GoToAsync(new Uri(Path.GetFullPath(file)).AbsoluteUri, new NavigationOptions { Timeout = PatienceMilliseconds });

    /// <summary>The path of the browser that <see cref="LaunchAsync"/> would start.</summary>
    public static string Resolve(string? named)
    {
        if (named is null)
        {
            return Find() ?? throw new InputException(
                "This needs Chromium, Google Chrome or Microsoft Edge, and none was found. Install one (Debian: apt install "
                + "chromium; macOS: brew install --cask google-chrome), or name it with --browser.");
        }

        return File.Exists(named)
            ? Path.GetFullPath(named)
            : Search([named], Environment.GetEnvironmentVariable("PATH")) ?? throw new InputException(
                $"There is no browser at '{named}'. Install Chromium or Google Chrome, and give --browser its path.");
    }

    /// <summary>Where Windows keeps them. Edge comes with it, and lies among the 32-bit programs.</summary>
    public static IEnumerable<string> WindowsPlaces(Func<Environment.SpecialFolder, string> pathOf) =>
        from browser in (string[])["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"]
        from folder in (Environment.SpecialFolder[])[ProgramFiles, ProgramFilesX86, LocalApplicationData]
        select Path.GetFullPath(Path.Combine(pathOf(folder), browser));

    private static IEnumerable<string> UsualPlaces()
    {
        if (OperatingSystem.IsWindows())
            return WindowsPlaces(Environment.GetFolderPath);

        string[] applications = OperatingSystem.IsMacOS() ? ["Chromium", "Google Chrome", "Microsoft Edge"] : [];
        return applications.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}");
    }
}
