using Bursting.Compilation;

namespace Bursting.Tests.Compilation;

public class SharingChoiceTests
{
    // The clock is the test's own. Alone, a step takes 50 microseconds.
    [Theory]
    [InlineData(25, 25)]
    [InlineData(100, 100)]
    [InlineData(25, 100)]
    [InlineData(100, 25)]
    public void A_run_takes_little_longer_than_the_better_way_would(int sharedAtFirst, int sharedLater)
    {
        const int Alone = 50, StepsOfHalf = 100_000;
        var choice = new SharingChoice();
        var now = TimeSpan.Zero;
        for (int step = 0; step < 2 * StepsOfHalf; step++)
        {
            int shared = step < StepsOfHalf ? sharedAtFirst : sharedLater;
            now += TimeSpan.FromMicroseconds(choice.SharesNextStep(now) ? shared : Alone);
        }

        double best = StepsOfHalf * (Math.Min(Alone, sharedAtFirst) + Math.Min(Alone, sharedLater));
        Assert.InRange(now.TotalMicroseconds / best, 1, 1.05);
    }
}
