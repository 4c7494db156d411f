using Burstbook.Execution;
using Burstbook.Messages;
using CsCheck;

namespace Burstbook.Tests.Execution;

public sealed class RawOutputTests
{
    [Fact]
    public void Each_cell_gets_its_own_text_however_the_reads_fall()
    {
        string fence = RawOutput.Fence("abc");
        Gen.Select(Gen.String[Gen.Char["\0ab\n"], 0, 12].Array[1, 5], Gen.Int[1, 9]).Sample(
            (cells, readSize) =>
            {
                var messages = RawOutput.Read(new Trickle(string.Join(fence, cells), readSize), "stdout", fence);
                string read = string.Concat(messages.Select(message => message is Printed print ? print.Text : "|"));
                return read == string.Join('|', cells);
            },
            seed: "000000000001",
            iter: 500);
    }

    private sealed class Trickle(string text, int size) : StringReader(text)
    {
        public override int Read(Span<char> buffer) => base.Read(buffer[..size]);
    }
}
