using static System.FormattableString;

namespace Bursting.Data;

/// <summary>A file to be read as a network, with what the user said of it. The arguments are those of EdgeList.Read.</summary>
internal sealed record NetworkFile(FilePreview Preview, bool Directed, IReadOnlyList<string>? Nodes, string? Weight)
{
    public TextFile File => Preview.File;

    public NetworkLayout? Layout => Preview.Format.NetworkLayout;

    /// <summary>Refuses, for another reader, a file whose format holds nothing but networks.</summary>
    public static void RefuseIn(FilePreview preview)
    {
        if (MatrixMarket.Banner(preview) is not null || Pajek.Start(preview) is not null)
            throw preview.File.Error($"it is a network in Matrix Market or Pajek format, which EdgeList.Read reads.");
    }

    /// <summary>The names 1, 2, … of nodes that have no others.</summary>
    public static string[] Numbers(int count) => [.. Enumerable.Range(1, count).Select(number => Invariant($"{number}"))];

    /// <summary>Adds an entry of an adjacency matrix, in which 0 is no edge.</summary>
    public void AddEntry(EdgeSet edges, int row, int column, double weight, int line)
    {
        var (from, to) = Layout == NetworkLayout.RowsAreTargets ? (column, row) : (row, column);
        if (weight != 0)
            edges.AddArc(from, to, weight, line);
    }

    /// <summary>The network of a file that declares all its nodes, in their order unless the user gave another.</summary>
    public EdgeList Finish(EdgeSet edges, IReadOnlyList<string> declared)
    {
        Preview.RefuseChoiceOfRows("a matrix or a Pajek file");
        if (Weight is not (null or ""))
            throw File.Error($"its weights have no column to name. Leave weight: out, or give weight: \"\" for none.");

        string[] own = [.. declared.Select(name => File.Normalise(name))];
        if (own.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw File.Error($"two of its nodes are called {FileCell.Quote(twice)}.");

        string[] names = Nodes is null ? own : [.. Nodes.Select(name => File.Normalise(name))];
        Dictionary<string, int> places = [];
        foreach (string name in names)
        {
            if (!places.TryAdd(name, places.Count))
                throw NodeNames.GivenTwice(name);
        }
        if (Array.Find(own, name => !places.ContainsKey(name)) is { } stranger)
            throw File.Error($"{FileCell.Quote(stranger)} is not among the given nodes.");
        return edges.ToList(names, [.. own.Select(name => places[name])], weighted: Weight is null);
    }
}
