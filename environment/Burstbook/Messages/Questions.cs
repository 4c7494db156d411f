namespace Burstbook.Messages;

/// <summary>Stops the sweeps of the running cell. It overtakes the orders that wait, and gets no answer of its own.</summary>
internal sealed record Interrupt : Message;

/// <summary>Asks what could stand at a place in a cell, counted in UTF-16 units. <see cref="Completions"/> answers.</summary>
internal sealed record Complete(string Code, int Cursor) : Message;

/// <summary>The words that could replace the text from <paramref name="Start"/> to the cursor, the likeliest first.</summary>
internal sealed record Completions(int Start, IReadOnlyList<Completion> Words) : Message;

/// <summary>A word, and what it is in the terms of Jupyter's icons, such as "function".</summary>
internal sealed record Completion(string Text, string Kind);

/// <summary>Asks about the name at a place in a cell, or the call around it. <see cref="Explanation"/> answers.</summary>
internal sealed record Explain(string Code, int Cursor) : Message;

/// <summary>A signature and its doc comment, as plain text; null if nothing is known there.</summary>
internal sealed record Explanation(string? Text) : Message;
