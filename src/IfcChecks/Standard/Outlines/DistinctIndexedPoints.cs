using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class DistinctIndexedPoints : MeasuringRule<IfcIndexedPolyCurve>
{
    public override string Code => "GEM112";

    public override FindingKind Kind => FindingKind.Agreement;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "No two consecutive points of an indexed curve coincide.";

    public override string Explanation =>
        "An outline has an edge of no length, which can make faces and cuts fail in other programs. "
        + "Remove the tiny edge from the sketch, or report it to the maker of the exporter.";

    protected override void Check(IfcIndexedPolyCurve instance, Measurer measurer)
    {
        var points = new IndexedPoints(instance);
        double precision = measurer.Context.GetPrecision(instance);
        long[][] runs = instance.Segments is { Count: > 0 } segments
            ? [.. segments.Select(IndexedPoints.NumbersOf)]
            : [AllNumbers(points.Count)];
        string? beyondService = null;
        for (int i = 0; i < runs.Length; i++)
        {
            measurer.Work.Charge(runs[i].Length);
            if (FindCoincident(runs[i], points, precision) is not (long first, long second))
            {
                continue;
            }

            string message =
                $"The consecutive points {first} and {second} of {instance} coincide at {points.At(first)}.";

            // buildingSMART's service passes over a segment that the next one does not continue.
            bool isContinued = i + 1 == runs.Length || runs[i + 1].FirstOrDefault() == runs[i][^1];
            if (isContinued)
            {
                measurer.Context.Report(instance, message);
                return;
            }

            beyondService ??= message;
        }

        if (beyondService is not null)
        {
            measurer.Context.ReportWarning(instance, beyondService);
        }
    }

    private static long[] AllNumbers(int count) => [.. Enumerable.Range(1, count).Select(number => (long)number)];

    private static (long First, long Second)? FindCoincident(long[] run, IndexedPoints points, double precision)
    {
        long[] numbers = Array.FindAll(run, points.Has);
        Vector3d[] positions = Array.ConvertAll(numbers, points.At);
        for (int i = 1; i < numbers.Length; i++)
        {
            if ((positions[i] - positions[i - 1]).Length < precision)
            {
                return (numbers[i - 1], numbers[i]);
            }
        }

        return null;
    }
}
