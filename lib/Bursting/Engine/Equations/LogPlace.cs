namespace Bursting.Equations;

/// <summary>Where the entries of a log stand among those of all logs of a trial.</summary>
internal sealed class LogPlace
{
    public int Index { get; set; }

    /// <summary>Null unless the log has a copy for each member of a population.</summary>
    public MemberPlaces? MemberPlaces { get; set; }
}
