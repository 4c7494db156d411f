using Burstbook.Execution;
using Burstbook.Messages;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Execution;

public sealed class WorkerProcessTests
{
    [Fact]
    public async Task A_cancellation_between_two_messages_loses_neither()
    {
        using var workspace = new Workspace();
        string code = """Console.Write("a"); Console.Write("b"); System.IO.File.WriteAllText("sent", ""); while (true) { }""";
        Submit cell = new(1, code, Kernel: null);
        await using WorkerSlot slot = new(new Dictionary<string, string>());
        OpenNotebook notebook = new(workspace.Root, new(workspace["chunks"], Resume: false, Adopt: false, Shard: null), [cell]);
        var (worker, _) = await slot.OpenAsync(notebook, timeout: null, _ => { }, TestContext.Current.CancellationToken);
        worker.Send(cell);
        await Workspace.UntilAsync(() => File.Exists(workspace["sent"]));

        using CancellationTokenSource signal = new();
        string printed = "";
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => worker.ReadUntilIdleAsync(Receive, signal.Token));
        await worker.KillAsync(Receive);

        Assert.Equal("ab", printed);

        void Receive(Message message)
        {
            printed += (message as Printed)?.Text;
            if (printed != "")
                signal.Cancel();
        }
    }
}
