using Burstbook.Runs;
using CsCheck;

namespace Burstbook.Tests.Runs;

public sealed class RunnerTests
{
    [Fact]
    public void A_limit_on_threads_is_shared_out_exactly() => Gen.Select(Gen.Int[1, 70], Gen.Int[1, 70], Gen.Int[1, 40]).Sample(
        (limit, cores, notebooks) => Runner.ShareThreads(limit, cores, notebooks) is var shares
            && shares.Sum() == limit && shares.Min() >= 1 && shares.Count <= Math.Min(cores, notebooks),
        seed: "000000000001");

    [Fact]
    public void Without_a_limit_notebooks_overlap_and_each_may_use_every_core() =>
        Assert.Equal([null, null], Runner.ShareThreads(null, cores: 2, notebooks: 30));
}
