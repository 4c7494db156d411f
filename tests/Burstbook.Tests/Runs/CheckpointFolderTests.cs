using Burstbook.Runs;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Runs;

public sealed class CheckpointFolderTests
{
    [Fact]
    public void Tidying_keeps_named_sweeps_while_there_is_room_and_always_what_shards_or_the_user_wrote()
    {
        using var workspace = new Workspace();
        var started = new DateTime(2020, 1, 10, 0, 0, 0, DateTimeKind.Utc);
        Add("0000000000000001", days: 1);
        Add("now.0000000000000002", days: 1);
        Add("0000000000000003", days: -1);
        Add("older.0000000000000004", days: -2);
        Add("cluster.0000000000000005", days: -3, "sharded");
        Add("noted.0000000000000006", days: -4, "notes.txt");
        Add("mine", days: -5);

        CheckpointFolder.Tidy(workspace.Root, started, room: 5000);

        Assert.Equal(
            [
                "0000000000000003/0.chunk", "cluster.0000000000000005/0.chunk", "cluster.0000000000000005/sharded",
                "mine/0.chunk", "noted.0000000000000006/notes.txt", "now.0000000000000002/0.chunk",
            ],
            Directory.GetFiles(workspace.Root, "*", SearchOption.AllDirectories)
                .Select(file => Paths.WithSlashes(Path.GetRelativePath(workspace.Root, file))).Order(StringComparer.Ordinal));

        void Add(string sweep, int days, params string[] others)
        {
            foreach (string file in others.Append("0.chunk"))
                workspace.Write($"{sweep}/{file}", "");
            Directory.SetLastWriteTimeUtc(workspace[sweep], started.AddDays(days));
        }
    }

    [Fact]
    public void Tidying_spares_the_chunks_of_the_first_format_and_what_was_adopted_from_them()
    {
        using var workspace = new Workspace();
        workspace.Write("0000000000000001/0.chunk", "BBCHUNK1");
        workspace.Write("old.0000000000000002/0.chunk", "damaged");
        workspace.Write("old.0000000000000002/1.chunk", "BBCHUNK1");
        workspace.Write("old.0000000000000003/1.chunk", "BBCHUNK2");
        workspace.Write("old.0000000000000003/adopted-from.old.0000000000000002", "");
        string[] spared = Files();
        workspace.Write("new.0000000000000004/0.chunk", "BBCHUNK2");

        CheckpointFolder.Tidy(workspace.Root, runStarted: DateTime.MaxValue, room: 0);

        Assert.Equal(spared, Files());

        string[] Files() => [.. Directory.GetFiles(workspace.Root, "*", SearchOption.AllDirectories).Order()];
    }
}
