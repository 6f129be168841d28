namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns a failure in a piece of a shape into a problem, so that it costs that piece alone.</summary>
internal static class ProblemLog
{
    /// <summary>The work of throwing and catching an exception.</summary>
    private const int StepsPerFailure = 3000;

    /// <summary>
    /// Whether a failure concerns one piece, and need not stop the whole job. A bug in this library counts as local
    /// too, since one odd item must not cost a user the building.
    /// </summary>
    public static bool IsLocal(Exception exception) =>
        exception
            is not (
                OperationCanceledException
                or MeshLimitException
                or ObjectDisposedException
                or OutOfMemoryException
                or IOException
            );

    /// <summary>Records a failure as a problem.</summary>
    /// <param name="context">Takes the problem.</param>
    /// <param name="instance">The instance to name, unless the exception names one itself.</param>
    /// <param name="exception">The failure.</param>
    /// <param name="consequence">A sentence that says what the shape lacks because of it.</param>
    public static void Report(
        this ShapeContext context,
        StepEntity instance,
        Exception exception,
        string consequence = ""
    )
    {
        context.Work.Charge(StepsPerFailure);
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
}
