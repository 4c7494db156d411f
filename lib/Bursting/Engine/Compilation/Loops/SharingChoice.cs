namespace Bursting.Compilation;

/// <summary>
/// Decides whether threads share a trial's steps, by timing both ways now and then. Whether it pays turns on how fast cores hand
/// each other their data, which no count of operations tells. The bits are the same either way.
/// </summary>
internal sealed class SharingChoice
{
    private const int FewestStepsOfTest = 2, TestsToSettled = 40;
    private static readonly TimeSpan ShortestTest = TimeSpan.FromMilliseconds(5);

    private Stage stage;
    private TimeSpan? began;
    private TimeSpan length = ShortestTest, stepShared;
    private int steps;
    private bool isShared = true;

    private enum Stage
    {
        TestShared,
        TestAlone,
        Settled,
    }

    /// <summary>To be asked once before each step, with the time on any clock.</summary>
    public bool SharesNextStep(TimeSpan now)
    {
        var elapsed = now - (began ??= now);
        if (elapsed >= length && steps >= FewestStepsOfTest)
        {
            MoveOn(elapsed);
            (began, steps) = (now, 0);
        }

        steps++;
        return isShared;
    }

    private void MoveOn(TimeSpan elapsed)
    {
        switch (stage)
        {
            case Stage.TestShared:
                (stage, isShared, stepShared) = (Stage.TestAlone, false, elapsed / steps);
                break;
            case Stage.TestAlone:
                (stage, isShared, length) = (Stage.Settled, stepShared < elapsed / steps, elapsed * TestsToSettled);
                break;
            default:
                (stage, isShared, length) = (Stage.TestShared, true, ShortestTest);
                break;
        }
    }
}
