namespace Bursting.Notebooks.Claims;

/// <summary>Ends a notebook in which a claim failed, so that any host that runs it fails too.</summary>
internal sealed class ClaimsFailedException(string message) : Exception(message);
