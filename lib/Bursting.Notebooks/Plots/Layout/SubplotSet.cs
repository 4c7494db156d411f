using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Tree;

namespace Bursting.Notebooks.Plots.Layout;

/// <summary>Settles what a figure's panels share: their order, letters, colours and legends.</summary>
internal sealed class SubplotSet
{
    private readonly List<Subplot> subplots = [];
    private readonly Dictionary<string, Ink> inkOfName = [];
    private readonly List<(List<Subplot> Members, string? Letter)> groups = [];

    public SubplotSet(Node root)
    {
        Root = Build(root, group: null);
        char next = 'a';
        foreach (var (members, chosen) in groups)
        {
            string letter = chosen ?? (groups.Count > 1 && next <= 'z' ? next.ToString() : "");
            if (letter is [var single and >= 'a' and <= 'z'])
                next = (char)(single + 1);
            members.ForEach(subplot => subplot.Letter = letter);
            members[0].ShowsLetter = letter != "";
        }
    }

    public Block Root { get; }

    public IReadOnlyList<Subplot> Subplots => subplots;

    private Block Build(Node node, List<Subplot>? group)
    {
        if (group is null && (node.Letter is not null || node is PanelNode or ColumnNode { IsStack: true }))
            groups.Add((group = [], LetterOf(node)));
        switch (node)
        {
            case RowNode row:
                return new RowBlock([.. row.Children.Select(child => Build(child, group))], row.Weights);
            case ColumnNode { IsStack: false } column:
                return new ColumnBlock([.. column.Children.Select(child => Build(child, group))]);
            case ColumnNode stack:
                // A stack whose panels are each given a letter keeps them apart.
                bool apart = stack.Letter is null && stack.Children.Skip(1).Any(child => child.Letter is not null);
                HashSet<LegendEntry> shown = [];
                Subplot[] members = [.. stack.Children.Select((child, i) => Add((PanelNode)child, GroupOf(child, i), shown))];
                Array.ForEach(members, member => member.Stack = members);
                return new ColumnBlock([.. members.Select(member => new SubplotBlock(member))]);

                List<Subplot> GroupOf(Node child, int index)
                {
                    if (apart && index > 0 && child.Letter is not null)
                        groups.Add((group = [], child.Letter));
                    return group!;
                }
            default:
                return new SubplotBlock(Add((PanelNode)node, group!, []));
        }
    }

    private static string? LetterOf(Node node) =>
        node.Letter ?? (node is ColumnNode { IsStack: true } stack ? stack.Children[0].Letter : null);

    private Subplot Add(PanelNode panel, List<Subplot> group, HashSet<LegendEntry> shown)
    {
        Dictionary<string, Ink> named = [];
        var subplot = new Subplot(panel, subplots.Count + 1, Coloured(panel.Layers, named));
        subplots.Add(subplot);
        foreach (var inset in panel.Insets.Select(inset => inset.Panel))
        {
            subplots.Add(new(inset, subplots.Count + 1, Coloured(inset.Layers, named))
            {
                IsInset = true,
                ShowsLetter = inset.Letter?.Length > 0,
            });
            subplot.Insets.Add(subplots[^1]);
        }
        group.AddRange([subplot, .. subplot.Insets]);
        var entries = subplot.Insets.Prepend(subplot).Where(member => member.Panel.HasLegend)
            .SelectMany(member => member.Layers).SelectMany(layer => layer.LegendEntries);
        subplot.LegendEntries = panel.HasLegend ? [.. entries.DistinctBy(entry => entry.Name).Where(shown.Add)] : [];
        return subplot;
    }

    /// <summary>A panel and its insets share a legend, and so the colours of the <paramref name="named"/> series.</summary>
    private Layer[] Coloured(IReadOnlyList<Layer> layers, Dictionary<string, Ink> named)
    {
        List<Ink> used = [.. layers.OfType<SeriesLayer>().Select(layer => layer.Ink).OfType<Ink>()];
        return [.. layers.Select(layer => layer with { Ink = Remember(layer.Name, layer.Ink ?? Choose(layer.Name)) })];

        Ink Choose(string? name)
        {
            List<Ink> taken = name is null ? used : [.. used.Union(named.Values)];
            bool known = named.TryGetValue(name ?? "", out var ink)
                || inkOfName.TryGetValue(name ?? "", out ink) && !taken.Contains(ink);
            if (!known)
                ink = Enumerable.Range(0, 8).Select(Ink.Series).Except(taken).DefaultIfEmpty(Ink.Series(used.Count)).First();
            used.Add(ink);
            return ink;
        }

        Ink Remember(string? name, Ink ink)
        {
            if (!string.IsNullOrEmpty(name) && named.TryAdd(name, ink))
                inkOfName.TryAdd(name, ink);
            return ink;
        }
    }
}
