using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class LinearPlacementFallback : MeasuringRule<IfcLinearPlacement>
{
    private const double MaxOffsetInMetres = 1e-4;

    public override string Code => "LIP002";

    public override FindingKind Kind => FindingKind.Practice;

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A linear placement has a CartesianPosition, which in plan is within 0.1 mm of the point along the curve.";

    public override string Explanation =>
        "Programs that cannot follow an alignment place the object by its stored coordinates, which are missing "
        + "or lead elsewhere. Have the exporter write them afresh.";

    protected override void Check(IfcLinearPlacement placement, Measurer measurer)
    {
        RuleContext context = measurer.Context;
        IfcAxis2Placement3D? stored = placement.CartesianPosition;
        if (stored is null)
        {
            context.Report(placement, $"{placement} has no CartesianPosition.");
            return;
        }

        Vector3d? offset = measurer.MeasureStrictly(placement, shapes => OffsetInMetres(placement, stored, shapes));
        if (offset is { } found && Math.Max(Math.Abs(found.X), Math.Abs(found.Y)) > MaxOffsetInMetres)
        {
            context.Report(
                placement,
                $"The CartesianPosition {stored} of {placement} lies "
                    + Wording.Of($"{found.X:G4} m in x and {found.Y:G4} m in y from the point along the curve.")
            );
        }
    }

    /// <summary>Along the project's axes. Both positions are relative to PlacementRelTo.</summary>
    private static Vector3d OffsetInMetres(
        IfcLinearPlacement placement,
        IfcAxis2Placement3D stored,
        ShapeContext shapes
    )
    {
        Vector3d computed = PlacementReader.Read(placement.RelativePlacement, shapes).Origin;
        Vector3d stated = PointReader.Read(stored.Location, shapes);
        Transform3d parent = PlacementReader.Read(placement.PlacementRelTo, shapes);
        return parent.ApplyToDirection(stated - computed) * shapes.Metres;
    }
}
