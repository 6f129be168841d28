namespace IfcCodegen.Cli;

/// <summary>The arguments ask for something that is not there.</summary>
internal sealed class UsageException(string message) : Exception(message);
