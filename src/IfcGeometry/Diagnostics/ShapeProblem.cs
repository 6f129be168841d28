namespace IfcCodegen.Geometry;

/// <summary>Something that is missing from a shape, or wrong with it.</summary>
/// <param name="Instance">The instance at fault, which knows its id and line.</param>
/// <param name="Cause">What is wrong, as a sentence.</param>
public sealed record ShapeProblem(StepEntity Instance, string Cause)
{
    /// <summary>As in <c>#12 IfcBlock: XLength must be positive.</c></summary>
    public override string ToString() => $"{Instance}: {Cause}";
}
