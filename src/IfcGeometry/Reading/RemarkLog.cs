namespace IfcCodegen.Geometry.Reading;

/// <summary>How many problems and notes a context held at some moment.</summary>
internal readonly record struct RemarkMark(int Problems, int Notes);

/// <summary>Moves the problems and notes of a piece of reading out of a context, and back in, for caches.</summary>
internal static class RemarkLog
{
    /// <summary>The work of recording one remark, sorting out its duplicates, and showing it to a user.</summary>
    private const int StepsPerRemark = 500;

    public static RemarkMark Mark(this ShapeContext context) => new(context.Problems.Count, context.Notes.Count);

    /// <summary>Removes and returns what was recorded after a mark, each remark once.</summary>
    /// <param name="context">Holds the remarks.</param>
    /// <param name="mark">From <see cref="Mark"/>. The default takes all.</param>
    /// <param name="owner">The instance to name in a problem that names none.</param>
    public static Remarks TakeSince(this ShapeContext context, RemarkMark mark, StepEntity owner)
    {
        if (context.Mark() == mark)
        {
            return Remarks.None;
        }

        IEnumerable<GeometryException> failures = context.Problems.Skip(mark.Problems);
        ShapeProblem[] problems = [.. failures.Select(failure => AsProblem(failure, owner)).Distinct()];
        ShapeNote[] notes = [.. context.Notes.Skip(mark.Notes).Distinct()];
        context.DiscardSince(mark);
        return new Remarks(problems, notes);
    }

    /// <summary>Forgets what was recorded after a mark, as when an attempt is given up for another.</summary>
    public static void DiscardSince(this ShapeContext context, RemarkMark mark)
    {
        context.Problems.RemoveRange(mark.Problems, context.Problems.Count - mark.Problems);
        context.Notes.RemoveRange(mark.Notes, context.Notes.Count - mark.Notes);
    }

    /// <summary>Records the remarks that came with a cached value.</summary>
    public static void Repeat(this ShapeContext context, Remarks remarks)
    {
        context.Work.Charge((long)remarks.Count * StepsPerRemark);
        foreach (ShapeProblem problem in remarks.Problems)
        {
            context.Report(problem.Instance, problem.Cause);
        }

        foreach (ShapeNote note in remarks.Notes)
        {
            context.Notes.Add(note);
        }
    }

    private static ShapeProblem AsProblem(GeometryException failure, StepEntity owner) =>
        new(failure.Instance ?? owner, failure.Cause);
}
