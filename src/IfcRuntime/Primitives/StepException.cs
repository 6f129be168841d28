namespace IfcCodegen;

/// <summary>The base of the exceptions that a file's content causes.</summary>
public abstract class StepException : Exception
{
    private protected StepException(string message, Exception? innerException)
        : base(message, innerException) { }
}
