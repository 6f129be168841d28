using System.Runtime.InteropServices;
using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class DistinctPoints : MeasuringRule<StepEntity>
{
    private const int MaxOnStack = 32;

    public override string Code => "GEM111";

    public override FindingKind Kind => FindingKind.Agreement;

    public override string Requirement =>
        "No two points of a poly loop or a polyline coincide, but a closed polyline ends with the instance that it "
        + "starts with.";

    public override string Explanation =>
        "An outline passes through the same point twice, which can make faces and cuts fail in other programs. "
        + "Remove the tiny or doubled edge from the sketch, or report it to the maker of the exporter.";

    protected override IEnumerable<StepEntity> Select(Measurer measurer)
    {
        StepModel model = measurer.Context.Model;
        IReadOnlyList<StepEntity> loops = model.All<IfcPolyLoop>();
        RowMarks cleared = loops.Count == 0 ? new RowMarks() : LoopsClearedByShells(measurer);
        return cleared.UnmarkedOf(loops).Concat(model.All<IfcPolyline>());
    }

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        IList<IfcCartesianPoint> points = instance is IfcPolyLoop loop ? loop.Polygon : ((IfcPolyline)instance).Points;
        Vector3d[] positions = PointReader.Read(points, measurer.Work);

        // Nearly all pass at the coarsest precision of the model, which spares the search for their own.
        double coarsest = Precisions.For(measurer.Context.Checked).Max;
        if (FindCoincident(instance, points, positions, coarsest, measurer.Work) is null)
        {
            return;
        }

        double precision = measurer.Context.GetPrecision(instance);
        if (FindCoincident(instance, points, positions, precision, measurer.Work) is not (int earlier, int later))
        {
            return;
        }

        bool areEnds = instance is IfcPolyline && earlier == 0 && later == points.Count - 1;
        string message = areEnds
            ? $"{instance} is closed, but ends with {points[later]} and not with its first point, {points[0]}."
            : $"Points {earlier + 1} and {later + 1} of {instance}, {points[earlier]} and {points[later]}, "
                + $"coincide at {positions[earlier]}.";
        measurer.Context.Report(instance, message);
    }

    /// <summary>
    /// The poly loops whose points, as read for their shells, are apart at any precision of the model.
    /// </summary>
    private static RowMarks LoopsClearedByShells(Measurer measurer)
    {
        double coarsest = Precisions.For(measurer.Context.Checked).Max;
        var cleared = new RowMarks();
        foreach (FaceMesh mesh in measurer.Meshes.OfShells)
        {
            measurer.Context.CancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
            foreach (MeshLoop loop in mesh.Loops)
            {
                if (loop.IsPolyLoop && AreApart(vertices, mesh.CornersOf(loop), coarsest, measurer.Work))
                {
                    cleared.Add(loop.Row);
                }
            }
        }

        return cleared;
    }

    private static bool AreApart(
        ReadOnlySpan<Vector3d> vertices,
        ReadOnlySpan<int> corners,
        double precision,
        WorkMeter work
    )
    {
        if (corners.Length > MaxOnStack)
        {
            return AreManyApart(vertices, corners, precision, work);
        }

        for (int later = 1; later < corners.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if ((vertices[corners[earlier]] - vertices[corners[later]]).Length < precision)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>False also for points that are only nearly within the precision, which the rule then reads.</summary>
    private static bool AreManyApart(
        ReadOnlySpan<Vector3d> vertices,
        ReadOnlySpan<int> corners,
        double precision,
        WorkMeter work
    )
    {
        using var boxes = new Scratch<Bounds3d>(corners.Length);
        for (int i = 0; i < corners.Length; i++)
        {
            boxes[i] = Bounds3d.Around(vertices[corners[i]]);
        }

        return BoxSweep.RulesOut(boxes.Span, precision, static (_, _) => true, work);
    }

    private static (int Earlier, int Later)? FindCoincident(
        StepEntity instance,
        IList<IfcCartesianPoint> points,
        Vector3d[] positions,
        double precision,
        WorkMeter work
    )
    {
        bool repeatsFirst = instance is IfcPolyline && positions.Length > 1 && points[0] == points[^1];
        int count = repeatsFirst ? positions.Length - 1 : positions.Length;
        Span<Bounds3d> boxes = count <= MaxOnStack ? stackalloc Bounds3d[count] : new Bounds3d[count];
        for (int i = 0; i < count; i++)
        {
            boxes[i] = new Bounds3d(positions[i], positions[i]);
        }

        bool Coincide(int earlier, int later) => (positions[earlier] - positions[later]).Length < precision;
        return BoxPairs.Find(boxes, precision, Coincide, work);
    }
}
