using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>The copies that a register, log or delay line has, one for each member of a population.</summary>
/// <param name="Population">The population's id.</param>
/// <param name="Table">The table of each copy's place, or, for a delay line, of its lag.</param>
/// <param name="Offset">What is added to each place.</param>
internal readonly record struct Copies(int Population, int Table, int Offset = 0);

/// <summary>What the <see cref="StepForm"/> of a looped step has beyond that of an unrolled one.</summary>
internal sealed class ArrayForm
{
    public ArrayForm(StepRecorder recorder)
    {
        Layout = recorder.Tape.Arrays;
        Registers = [.. recorder.Registers.Select(register => CopiesOf(register.MemberPlaces, register.Reading))];
        Logs = [.. recorder.LogPlaces.Select(log => CopiesOf(log.MemberPlaces, log.Index))];
        Lines = [.. recorder.Lines.Select(line => new Copies(line.Population, Layout.AddTable(line.Lags)))];

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Append<Copies>(hash, [.. Registers, .. Logs, .. Lines]);
        Append<PopulationLayout>(hash, [.. Layout.Populations]);
        foreach (int[] table in Layout.Tables)
            Append<int>(hash, table);
        Digest = hash.GetHashAndReset();
    }

    public ArrayLayout Layout { get; }

    public Copies[] Registers { get; }

    public Copies[] Logs { get; }

    public Copies[] Lines { get; }

    /// <summary>Equal where all of the above is.</summary>
    public byte[] Digest { get; }

    /// <summary>Per member, the place of its copy among the state, the readings or the logs.</summary>
    public IEnumerable<int> PlacesOf(Copies copies) =>
        copies.Table == ArrayLayout.None ? [copies.Offset] : Layout.Tables[copies.Table].Select(first => first + copies.Offset);

    private static void Append<T>(IncrementalHash hash, ReadOnlySpan<T> values) where T : unmanaged
    {
        hash.AppendData(BitConverter.GetBytes(values.Length));
        hash.AppendData(MemoryMarshal.AsBytes(values));
    }

    private Copies CopiesOf(MemberPlaces? places, int place) =>
        new(places?.Population ?? Population.One.Id, Layout.AddTable(places?.Firsts), place);
}
