namespace Burstbook;

/// <summary>What the command tells its caller.</summary>
internal static class ExitCode
{
    public const int Passed = 0;

    /// <summary>A cell or a claim failed, timed out or died.</summary>
    public const int Failed = 1;

    /// <summary>Bad arguments or an unreadable notebook.</summary>
    public const int BadInput = 2;
}
