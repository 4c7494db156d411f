namespace Burstbook.Execution;

/// <summary>How much more one cell may print, in a run and in Jupyter alike.</summary>
internal sealed class TextAllowance
{
    /// <summary>In characters.</summary>
    public const int Limit = 1_000_000;

    private int left = Limit;

    /// <summary>What stands in place of the text beyond the limit.</summary>
    public static string CutNote { get; } = CellOutputs.CutNote($"{Limit} printed characters");

    /// <summary>Whether any text has been left out.</summary>
    public bool IsExceeded { get; private set; }

    /// <summary>As much of the text as is still allowed.</summary>
    public ReadOnlySpan<char> Take(string text)
    {
        int length = Math.Min(text.Length, left);
        left -= length;
        IsExceeded |= length < text.Length;
        return text.AsSpan(0, length);
    }
}
