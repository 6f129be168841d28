using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.Alignments.Curves;
using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class ConnectedCurves : MeasuringRule<IfcCurve>
{
    public override string Code => "IfcCurve.IP1";

    public override string Requirement => "A curve is in one piece.";

    public override string Explanation =>
        "A curve falls apart into pieces, so what follows it may be misplaced or have a gap. Make its pieces "
        + "meet, or round the corner that an offset tears open.";

    protected override void Check(IfcCurve instance, Measurer measurer)
    {
        switch (instance)
        {
            case IfcCompositeCurve composite:
                SegmentJoints.ReportGap(composite, measurer);
                break;
            case IfcOffsetCurve2D offset:
                CheckOffset(offset, offset.Distance.Value, measurer);
                break;
            case IfcOffsetCurve3D offset:
                CheckOffset(offset, offset.Distance.Value, measurer);
                break;
        }
    }

    protected override IEnumerable<IfcCurve> Select(Measurer measurer)
    {
        RuleContext context = measurer.Context;
        List<IfcCurve> curves = [.. context.Model.All<IfcOffsetCurve>()];
        HashSet<IfcCompositeCurve> ofAlignments = AlignmentCurves("Curve2D", LayoutKind.Horizontal, context);
        ofAlignments.UnionWith(AlignmentCurves("Curve3D", LayoutKind.Vertical, context));
        context.CheckEach(context.Model.All<IfcCompositeCurve>(), AddIfPlaced);
        return curves;

        void AddIfPlaced(IfcCompositeCurve curve)
        {
            // The segments of a segmented reference curve give a cant, and are no path.
            bool isPath = curve is not IfcSegmentedReferenceCurve && curve.Segments is [IfcCurveSegment, ..];
            if (isPath && !ofAlignments.Contains(curve))
            {
                curves.Add(curve);
            }
        }
    }

    /// <summary>The curves whose gaps ALS016 or ALS017 reports.</summary>
    private static HashSet<IfcCompositeCurve> AlignmentCurves(string type, LayoutKind layout, RuleContext context)
    {
        var search = new CurveSearch(context.CancellationToken);
        HashSet<IfcCompositeCurve> curves = [];
        context.CheckEach(context.Model.All<IfcAlignment>(), AddCurves);
        return curves;

        void AddCurves(IfcAlignment alignment)
        {
            IEnumerable<IfcRepresentation> shapes = alignment
                .Representations()
                .Where(shape => shape.TypeLabel() == type);
            curves.UnionWith(search.NewCurvesOf(shapes).Where(curve => curve.DrawnLayout() == layout));
        }
    }

    private static void CheckOffset(IfcOffsetCurve offset, double distance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(offset);
        Curve basis = CurveReader.Read(offset.BasisCurve, reading);
        if (!basis.IsBounded || Tangents.FindCorner(basis, reading) is not (Vector3d point, double angle))
        {
            return;
        }

        if (Math.Abs(distance) * angle > reading.Tolerance.Coincidence)
        {
            measurer.Context.Report(offset, $"{offset} is torn apart by the corner of its basis curve at {point}.");
        }
    }
}
