namespace IfcCodegen.Cli.Output;

/// <summary>An exception as the user gets to see it: one line and an exit code.</summary>
/// <param name="Cause">The line.</param>
/// <param name="ExitCode">The code.</param>
/// <param name="Fault">The exception, if it shows a fault in the tool and not in its input or its surroundings.</param>
internal sealed record Failure(string Cause, ExitCode ExitCode, Exception? Fault = null)
{
    /// <summary>The environment variable that asks for the stack trace of a fault.</summary>
    public const string StackTraceVariable = "IFC_STACK_TRACE";

    public static Failure Of(Exception exception) =>
        exception switch
        {
            StepException or UsageException or TimeoutException or IOException or UnauthorizedAccessException => new(
                exception.Message,
                ExitCode.Unusable
            ),
            OutOfMemoryException => new("There is not enough memory.", ExitCode.Unusable),

            // Memory may run out anywhere, and .NET wraps what a static constructor, a comparer or a task throws.
            { InnerException: { } inner } when inner.GetBaseException() is OutOfMemoryException => Of(inner),
            _ => new(
                $"A fault in the tool stopped the work: {exception.GetType().Name}: {exception.Message} "
                    + $"Set {StackTraceVariable}=1 to see where.",
                ExitCode.Fault,
                exception
            ),
        };

    /// <summary>Prints the stack trace of a fault, if that was asked for.</summary>
    public void WriteStackTrace(Terminal terminal)
    {
        if (Fault is null || Environment.GetEnvironmentVariable(StackTraceVariable) != "1")
        {
            return;
        }

        foreach (string line in Fault.ToString().Split(Environment.NewLine))
        {
            terminal.Error(line);
        }
    }
}
