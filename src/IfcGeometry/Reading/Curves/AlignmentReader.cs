using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The curves that are laid out by stations of another.</summary>
internal static class AlignmentReader
{
    public static Curve Read(IfcGradientCurve curve, ShapeContext context)
    {
        Curve plan = context.Curves.Read(curve.BaseCurve, context);
        IList<IfcSegment> segments = SegmentsOf(curve);
        var profile = new Curve[segments.Count];
        for (int i = 0; i < profile.Length; i++)
        {
            IfcSegment? next = i + 1 < profile.Length ? segments[i + 1] : null;
            profile[i] = CompositeCurveReader.Read(segments[i], next, context).Piece;
        }

        // An alignment that has nothing but its closing segments is a point.
        if (plan.End == plan.Start && Array.TrueForAll(profile, piece => piece.End == piece.Start))
        {
            return new MovedCurve(plan, Transform3d.Translation(Vector3d.UnitZ * profile[0].StartPoint.Y));
        }

        var gradient = new GradientCurve(plan, profile);
        double gap = WidestGapInStations(profile);
        if (gap > context.Tolerance.Deflection)
        {
            context.GuessOrRefuse(
                curve,
                $"Its segments end up to {context.InMetres(gap)} from the station at which the next starts.",
                "Each is continued straight, or cut short, to that station."
            );
        }

        return gradient;
    }

    public static Curve Read(IfcSegmentedReferenceCurve curve, ShapeContext context)
    {
        IfcCurveSegment[] segments = [.. SegmentsOf(curve).Select(AsCantSegment)];
        List<CantSegment> stretches = [];
        for (int i = 0; i < segments.Length; i++)
        {
            IfcPlacement? next = i + 1 < segments.Length ? segments[i + 1].Placement : curve.EndPoint;
            CantSegment stretch = ReadCant(segments[i], next, context);
            if (stretch.Length > 0)
            {
                stretches.Add(stretch);
            }
        }

        // Without a segment that has a length there is no cant.
        Curve basis = context.Curves.Read(curve.BaseCurve, context);
        return stretches.Count > 0 ? new CantedCurve(basis, [.. stretches]) : basis;
    }

    public static VaryingOffsetCurve Read(IfcOffsetCurveByDistances curve, ShapeContext context)
    {
        Curve basis = context.Curves.Read(curve.BasisCurve, context);
        if (curve.OffsetValues.Count == 0)
        {
            throw new GeometryException("It has no offsets.", curve);
        }

        List<(double Station, Vector3d Offset)> offsets = [];
        foreach (IfcPointByDistanceExpression point in curve.OffsetValues)
        {
            double t = CurveMeasure.Of(point.DistanceAlong).ParameterOn(basis, context);
            offsets.Add((basis.StationAt(t), LinearPlacementReader.OffsetOf(point)));
        }

        return new VaryingOffsetCurve(basis, offsets);
    }

    private static IList<IfcSegment> SegmentsOf(IfcCompositeCurve curve)
    {
        IList<IfcSegment> segments = curve.Segments;
        if (segments.Count == 0)
        {
            throw new GeometryException("It has no segments.", curve);
        }

        return segments;
    }

    private static double WidestGapInStations(Curve[] profile)
    {
        double widest = 0;
        for (int i = 1; i < profile.Length; i++)
        {
            widest = Math.Max(widest, Math.Abs(profile[i].StartPoint.X - profile[i - 1].EndPoint.X));
        }

        return widest;
    }

    private static double LengthOf(SegmentCut cut) =>
        Math.Abs(cut.Parent.DistanceAt(cut.To) - cut.Parent.DistanceAt(cut.From));

    private static IfcCurveSegment AsCantSegment(IfcSegment segment) =>
        segment as IfcCurveSegment ?? throw new GeometryException("Cant needs an IfcCurveSegment.", segment);

    /// <summary>
    /// The cant leads from a segment's placement to the next in step with the parent's curvature. Only the shape of
    /// that law is used, since exporters scale its terms differently.
    /// </summary>
    private static CantSegment ReadCant(IfcCurveSegment segment, IfcPlacement? next, ShapeContext context)
    {
        Transform3d placement = PlacementReader.Read(segment.Placement, context);
        double station = placement.Origin.X;
        Cant first = CantOf(placement);
        Cant? following = null;
        Func<SegmentCut, double>? gapToNext = null;
        if (next is not null)
        {
            Transform3d nextPlacement = PlacementReader.Read(next, context);
            following = CantOf(nextPlacement);
            gapToNext = other => Math.Abs(station + LengthOf(other) - nextPlacement.Origin.X);
        }

        SegmentCut cut = SegmentCutReader.Read(segment, gapToNext, context);
        double start = cut.Parent.DistanceAt(cut.From);
        double end = cut.Parent.DistanceAt(cut.To);
        double length = LengthOf(cut);

        CurvatureLaw? law = (cut.Parent as Spiral)?.Law;
        double change = law is null ? 0 : law.CurvatureAt(end) - law.CurvatureAt(start);
        if (law is null || change == 0)
        {
            return new CantSegment(station, length, first, EndOfConstantCant(first, following, context), part => part);
        }

        if (following is not { } last)
        {
            throw new GeometryException(
                "It changes the cant, but neither a further segment nor an EndPoint says to what.",
                segment
            );
        }

        return new CantSegment(station, length, first, last, Progress);

        double Progress(double part) =>
            (law.CurvatureAt(start + (part * (end - start))) - law.CurvatureAt(start)) / change;
    }

    /// <summary>
    /// Constant curvature keeps the elevation. The roll leads on to the next only if the elevation does not jump.
    /// </summary>
    private static Cant EndOfConstantCant(Cant first, Cant? following, ShapeContext context)
    {
        if (following is { } next && Math.Abs(next.Elevation - first.Elevation) <= context.Tolerance.Coincidence)
        {
            return first with { Roll = next.Roll };
        }

        return first;
    }

    // The location is (station, elevation), while the axis is given in the track's frame of tangent, left and up.
    private static Cant CantOf(Transform3d placement) =>
        new(placement.Origin.Y, Math.Atan2(-placement.AxisZ.Y, placement.AxisZ.Z));
}
