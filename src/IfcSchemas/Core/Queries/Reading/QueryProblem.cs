namespace IfcCodegen;

/// <summary>A broken record that a query left out of its answer.</summary>
/// <param name="Instance">The record, in the schema that the file was read with.</param>
/// <param name="Message">The instance, its line, the attribute and the cause.</param>
public sealed record QueryProblem(StepEntity Instance, string Message)
{
    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
