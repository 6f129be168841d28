namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns what goes wrong with a piece of a shape into a problem, so that it costs that piece alone.</summary>
internal static class ProblemLog
{
    /// <summary>False for what stops the whole job. A fault of our own counts too: one odd item must not cost a user the building.</summary>
    public static bool IsLocal(Exception exception) =>
        exception is not (OperationCanceledException or ObjectDisposedException or OutOfMemoryException or IOException);

    /// <summary>Records a failure. It is laid at the door of <paramref name="instance"/> unless it names a culprit itself.</summary>
    public static void Report(
        this ShapeContext context,
        StepEntity instance,
        Exception exception,
        string consequence = ""
    )
    {
        (StepEntity culprit, string cause) = exception switch
        {
            GeometryException known => (known.Instance ?? instance, known.Cause),
            StepAttributeException broken => (broken.Instance, broken.Cause),
            _ => (
                instance,
                $"It met a fault in the geometry library ({exception.GetType().Name}): {exception.Message}"
            ),
        };
        context.Report(culprit, consequence.Length == 0 ? cause : $"{cause} {consequence}");
    }

    /// <summary>Takes the problems that were recorded after the first few out of the context.</summary>
    public static ShapeProblem[] TakeProblems(this ShapeContext context, int kept, StepEntity owner)
    {
        if (context.Problems.Count == kept)
        {
            return [];
        }

        ShapeProblem[] taken =
        [
            .. context
                .Problems.Skip(kept)
                .Select(problem => new ShapeProblem(problem.Instance ?? owner, problem.Cause))
                .Distinct(),
        ];
        context.Problems.RemoveRange(kept, context.Problems.Count - kept);
        return taken;
    }
}
