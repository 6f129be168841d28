namespace IfcCodegen.Checks;

/// <summary>A requirement of an IDS that is not met, or that could not be decided.</summary>
public sealed class IdsProblem
{
    internal IdsProblem(StepEntity? instance, string message, string? instructions = null)
    {
        Instance = instance;
        Message = message;
        Instructions = instructions;
    }

    /// <summary>The instance, in the schema that the file was read with. Null for the model as a whole.</summary>
    public StepEntity? Instance { get; }

    /// <summary>What was asked, and what was found.</summary>
    public string Message { get; }

    /// <summary>What the author of the IDS wrote about this one requirement.</summary>
    public string? Instructions { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
