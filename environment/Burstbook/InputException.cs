namespace Burstbook;

/// <summary>Bad arguments or an unreadable file. The command prints the message, with no stack trace, and exits with 2.</summary>
internal sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
