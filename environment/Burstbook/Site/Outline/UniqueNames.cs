namespace Burstbook.Site.Outline;

/// <summary>Hands out names for anchors or files, and numbers a name that is wanted a second time.</summary>
internal sealed class UniqueNames
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string Take(string wanted)
    {
        string name = wanted.Length > 0 ? wanted : "untitled";
        string free = name;
        for (int repeat = 1; !taken.Add(free); repeat++)
            free = $"{name}-{repeat}";
        return free;
    }
}
