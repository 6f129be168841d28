namespace IfcCodegen;

/// <summary>A file cannot be opened at all: it is not STEP, its schema is not at hand, or it passes a limit.</summary>
public sealed class StepFormatException : StepException
{
    internal StepFormatException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
