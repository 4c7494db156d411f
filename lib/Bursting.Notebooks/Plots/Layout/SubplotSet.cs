using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Tree;

namespace Bursting.Notebooks.Plots.Layout;

/// <summary>Settles what a figure's panels share: their order, letters, colours and legends.</summary>
internal sealed class SubplotSet
{
    private readonly List<Subplot> subplots = [];
    private readonly Dictionary<string, Ink> inkOfName = [];
    private readonly List<LetterGroup> groups = [];

    public SubplotSet(Node root)
    {
        Root = Build(root, group: null);
        GiveLetters();
    }

    public Block Root { get; }

    public IReadOnlyList<Subplot> Subplots => subplots;

    private static string? LetterOf(Node node) =>
        node.Letter ?? (node is ColumnNode { IsStack: true } stack ? stack.Children[0].Letter : null);

    /// <summary>A group that has chosen none takes the letter after the last. A figure of one group needs none.</summary>
    private void GiveLetters()
    {
        char next = 'a';
        foreach (var (members, chosen) in groups)
        {
            bool takesNext = groups.Count > 1 && next <= 'z';
            string letter = chosen ?? (takesNext ? next.ToString() : "");
            if (letter is [>= 'a' and <= 'z'])
                next = (char)(letter[0] + 1);
            members.ForEach(subplot => subplot.Letter = letter);
            members[0].ShowsLetter = letter != "";
        }
    }

    /// <param name="node">A part of the figure.</param>
    /// <param name="group">The group that an outer part has put all of it in, if any.</param>
    private Block Build(Node node, LetterGroup? group)
    {
        bool hasOneLetter = node.Letter is not null || node is PanelNode or ColumnNode { IsStack: true };
        if (group is null && hasOneLetter)
            group = StartGroup(LetterOf(node));
        return node switch
        {
            RowNode row => new RowBlock([.. row.Children.Select(child => Build(child, group))], row.Weights),
            ColumnNode { IsStack: true } stack => BuildStack(stack, group!),
            ColumnNode column => new ColumnBlock([.. column.Children.Select(child => Build(child, group))]),
            _ => new SubplotBlock(Add((PanelNode)node, group!, shown: [])),
        };
    }

    private ColumnBlock BuildStack(ColumnNode stack, LetterGroup group)
    {
        HashSet<LegendEntry> shown = [];
        List<Subplot> members = [];
        foreach (var panel in stack.Children.Cast<PanelNode>())
        {
            // A stack whose panels are each given a letter keeps them apart.
            if (members.Count > 0 && stack.Letter is null && panel.Letter is not null)
                group = StartGroup(panel.Letter);
            members.Add(Add(panel, group, shown));
        }
        members.ForEach(member => member.Stack = members);
        return new([.. members.Select(member => new SubplotBlock(member))]);
    }

    private LetterGroup StartGroup(string? letter)
    {
        groups.Add(new([], letter));
        return groups[^1];
    }

    /// <param name="panel">A panel, which brings its insets.</param>
    /// <param name="group">Those whose letter it shares.</param>
    /// <param name="shown">The entries in the legends higher up in its stack, which it does not repeat.</param>
    private Subplot Add(PanelNode panel, LetterGroup group, HashSet<LegendEntry> shown)
    {
        var inks = new InkChooser(inkOfName);
        var subplot = new Subplot(panel, subplots.Count + 1, inks.Coloured(panel.Layers));
        subplots.Add(subplot);
        foreach (var inset in panel.Insets.Select(inset => inset.Panel))
        {
            subplots.Add(new(inset, subplots.Count + 1, inks.Coloured(inset.Layers))
            {
                IsInset = true,
                ShowsLetter = inset.Letter?.Length > 0,
            });
            subplot.Insets.Add(subplots[^1]);
        }
        group.Members.AddRange([subplot, .. subplot.Insets]);

        var entries = subplot.Insets.Prepend(subplot).Where(member => member.Panel.HasLegend)
            .SelectMany(member => member.Layers).SelectMany(layer => layer.LegendEntries);
        subplot.LegendEntries = panel.HasLegend ? [.. entries.DistinctBy(entry => entry.Name).Where(shown.Add)] : [];
        return subplot;
    }

    /// <summary>Subplots that go by one letter, and the letter that their author chose, if any.</summary>
    private sealed record LetterGroup(List<Subplot> Members, string? Chosen);
}
