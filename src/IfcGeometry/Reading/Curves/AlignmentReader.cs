using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The curves that are laid out by stations of another.</summary>
internal static class AlignmentReader
{
    public static GradientCurve Read(IfcGradientCurve curve, ShapeContext context) =>
        new(
            context.Curves.Read(curve.BaseCurve, context),
            [.. SegmentsOf(curve).Select(segment => CompositeCurveReader.Read(segment, context))]
        );

    public static CantedCurve Read(IfcSegmentedReferenceCurve curve, ShapeContext context)
    {
        IfcCurveSegment[] segments =
        [
            .. SegmentsOf(curve)
                .Select(segment =>
                    segment as IfcCurveSegment ?? throw new GeometryException("Cant needs an IfcCurveSegment.", segment)
                ),
        ];
        List<CantSegment> stretches = [];
        for (int i = 0; i < segments.Length; i++)
        {
            if (
                ReadCant(segments[i], i + 1 < segments.Length ? segments[i + 1].Placement : curve.EndPoint, context) is
                { Length: > 0 } stretch
            )
            {
                stretches.Add(stretch);
            }
        }

        return stretches.Count > 0
            ? new CantedCurve(context.Curves.Read(curve.BaseCurve, context), [.. stretches])
            : throw new GeometryException("Its segments have no length.", curve);
    }

    public static VaryingOffsetCurve Read(IfcOffsetCurveByDistances curve, ShapeContext context)
    {
        Curve basis = context.Curves.Read(curve.BasisCurve, context);
        return curve.OffsetValues.Count > 0
            ? new VaryingOffsetCurve(
                basis,
                curve.OffsetValues.Select(point =>
                    (
                        basis.StationAt(CurveMeasure.Of(point.DistanceAlong).ParameterOn(basis, context)),
                        LinearPlacementReader.OffsetOf(point)
                    )
                )
            )
            : throw new GeometryException("It has no offsets.", curve);
    }

    private static IList<IfcSegment> SegmentsOf(IfcCompositeCurve curve) =>
        curve.Segments is { Count: > 0 } segments
            ? segments
            : throw new GeometryException("It has no segments.", curve);

    /// <summary>
    /// The cant leads from a segment's placement to the next in step with the parent's curvature. Only the shape of that law
    /// is used, since exporters scale its terms differently.
    /// </summary>
    private static CantSegment ReadCant(IfcCurveSegment segment, IfcPlacement? next, ShapeContext context)
    {
        (Curve parent, double from, double to) = CurveSegmentReader.Cut(segment, context);
        (double start, double end) = (parent.DistanceAt(from), parent.DistanceAt(to));
        Transform3d placement = PlacementReader.Read(segment.Placement, context);
        Cant first = CantOf(placement);
        Cant? following = next is null ? null : CantOf(PlacementReader.Read(next, context));
        if (parent is Spiral { Law: var law } && law.CurvatureAt(end) - law.CurvatureAt(start) is not 0 and var change)
        {
            Cant last = following
                ?? throw new GeometryException(
                    "It changes the cant, but neither a further segment nor an EndPoint says to what.",
                    segment
                );
            return new CantSegment(placement.Origin.X, Math.Abs(end - start), first, last, part =>
                (law.CurvatureAt(start + (part * (end - start))) - law.CurvatureAt(start)) / change
            );
        }

        // Constant curvature keeps the elevation. The roll is then interpolated only where the elevation does not jump.
        bool isLevel =
            following is { } cant && Math.Abs(cant.Elevation - first.Elevation) <= context.Tolerance.Coincidence;
        return new CantSegment(
            placement.Origin.X,
            Math.Abs(end - start),
            first,
            isLevel ? first with { Roll = following!.Value.Roll } : first,
            part => part
        );
    }

    // The location is (station, elevation), while the axis is given in the track's frame of tangent, left and up.
    private static Cant CantOf(Transform3d placement) =>
        new(placement.Origin.Y, Math.Atan2(-placement.AxisZ.Y, placement.AxisZ.Z));
}
