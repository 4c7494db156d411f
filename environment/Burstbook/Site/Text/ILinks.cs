namespace Burstbook.Site.Text;

/// <summary>Turns the addresses that a notebook's author wrote into addresses of the site.</summary>
internal interface ILinks
{
    /// <summary>Where a link leads; null when its target is unsafe or not in the site.</summary>
    string? Link(string url);

    /// <summary>A picture as a data URL; null when it could only be fetched from a network, or is missing.</summary>
    string? Picture(string url);
}
