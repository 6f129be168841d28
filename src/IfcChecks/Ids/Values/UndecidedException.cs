namespace IfcCodegen.Checks.Ids.Values;

/// <summary>A facet can be neither passed nor failed. The message says why, as a sentence.</summary>
internal sealed class UndecidedException(string message, Exception? inner = null) : Exception(message, inner);
