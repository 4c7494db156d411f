using Burstbook.Execution;

namespace Burstbook.Tests.Execution;

public sealed class ScreenTextTests
{
    [Theory]
    [InlineData("\r 10%\r 50%\r100%\ndone", "100%\ndone")]
    [InlineData("step 1\rstep 2\r", "step 2")]
    [InlineData("working\rdone", "doneing")]
    [InlineData("😀😀\ra", "a😀")]
    [InlineData("a\r\nb\r\n", "a\nb\n")]
    public void Only_the_last_state_of_a_line_is_left(string printed, string left) => Assert.Equal(left, ScreenText.Of(printed));
}
