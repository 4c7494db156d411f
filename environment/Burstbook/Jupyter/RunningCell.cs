using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Messages;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Jupyter;

/// <summary>Turns what a running cell shows into Jupyter's outputs, which end up as those of a headless run.</summary>
internal sealed class RunningCell : IDisposable
{
    private const string StillRunning =
        "This cell's own code is still running: an interrupt stops only sweeps and simulations. To end an endless loop, restart "
        + "the kernel, which loses the variables. A loop can be interrupted if it calls "
        + "EngineOptions.Default.Cancellation.ThrowIfCancellationRequested().\n";

    /// <summary>Text is gathered for this long, since a server drops outputs that come too often.</summary>
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(50);

    /// <summary>How long an interrupted cell may go on before the reader is told why.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly int count;
    private readonly HashSet<string> displays;
    private readonly Action<string, JsonObject> publish;
    private readonly List<(string Type, JsonObject Content)> lasting = [];
    private readonly StringBuilder text = new();
    private readonly Timer flushing, advising;
    private readonly TextAllowance allowance = new();
    private readonly Lock gate = new();
    private string stream = "stdout";
    private bool showedProgress, isOver;

    /// <param name="count">The cell's execution count.</param>
    /// <param name="displays">The ids of all that the notebook has displayed, since a cell may update any of it.</param>
    /// <param name="publish">Sends a message of a type to the clients.</param>
    public RunningCell(int count, HashSet<string> displays, Action<string, JsonObject> publish)
    {
        (this.count, this.displays, this.publish) = (count, displays, publish);
        flushing = new(_ => WhileRunning(Flush), null, Gathering, Gathering);
        advising = new(_ => WhileRunning(() => Print(new("stderr", StillRunning))));
    }

    /// <summary>Why the cell failed; null if it has not.</summary>
    public Failed? Failure { get; private set; }

    public static JsonObject ToJson(Failed failure) => new()
    {
        ["ename"] = failure.Name,
        ["evalue"] = failure.Text,
        ["traceback"] = new JsonArray([.. failure.Traceback.Select(line => (JsonNode)line)]),
    };

    public void Receive(Message message) => WhileRunning(() =>
    {
        if (message is Printed print)
            Print(print);
        else if (message is Displayed display)
            Display(display);
        else if (message is Failed failure)
            Fail(failure);
    });

    public void NoteInterrupt() => WhileRunning(() => advising.Change(Patience, Timeout.InfiniteTimeSpan));

    /// <summary>Ends the cell. Jupyter cannot remove one output, so a progress bar goes by showing all others again.</summary>
    public void Dispose()
    {
        WhileRunning(() =>
        {
            Flush();
            isOver = true;
        });
        flushing.Dispose();
        advising.Dispose();
        if (!showedProgress)
            return;

        publish("clear_output", new() { ["wait"] = lasting.Count > 0 });
        lasting.ForEach(output => publish(output.Type, output.Content));
    }

    private void WhileRunning(Action action)
    {
        lock (gate)
        {
            if (!isOver)
                action();
        }
    }

    private void Print(Printed print)
    {
        if (allowance.IsExceeded)
            return;
        if (print.Stream != stream)
            Flush();

        stream = print.Stream;
        text.Append(allowance.Take(print.Text));
        if (allowance.IsExceeded)
            Send("stream", new() { ["name"] = "stderr", ["text"] = TextAllowance.CutNote });
    }

    private void Fail(Failed failure)
    {
        Failure = failure;
        Send("error", ToJson(failure));
    }

    private void Display(Displayed display)
    {
        var data = CellOutputs.Bundle(display, shown: null);
        JsonObject content = new() { ["data"] = data, ["metadata"] = new JsonObject() };
        string type = "display_data";
        if (display.IsResult)
        {
            type = "execute_result";
            content["execution_count"] = count;
        }
        else if (display.Id is { } id)
        {
            type = displays.Add(id) ? type : "update_display_data";
            content["transient"] = new JsonObject { ["display_id"] = id };
        }

        bool isProgress = data.At(CellOutput.MimeType, "kind").AsText() == "progress";
        showedProgress |= isProgress;
        Send(type, content, lasts: !isProgress);
    }

    private void Send(string type, JsonObject content, bool lasts = true)
    {
        Flush();
        publish(type, content);
        if (lasts)
            lasting.Add((type, content));
    }

    private void Flush()
    {
        if (text.Length == 0)
            return;

        JsonObject content = new() { ["name"] = stream, ["text"] = text.ToString() };
        text.Clear();
        Send("stream", content);
    }
}
