using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Surfaces of linear extrusion and of revolution.</summary>
internal static class SweptSurfaceReader
{
    /// <summary>One surface for each curve of the profile.</summary>
    public static IReadOnlyList<Surface> Read(IfcSweptSurface swept, ShapeContext context)
    {
        Transform3d frame = PlacementReader.Read(swept.Position, context);
        return
        [
            .. CurvesOf(swept.SweptCurve, context)
                .Select(curve =>
                    Sweep(swept, new Generatrix(curve, frame, context.Tolerance.Coincidence), frame, context)
                ),
        ];
    }

    /// <summary>
    /// What the surface of a face may be meant to be. Revit gives a profile in the coordinates of the solid and a Position
    /// besides, or gives an arc a centre in the wrong unit; an edge of the face is then the better profile.
    /// </summary>
    public static IEnumerable<Surface> OtherReadings(
        IfcSweptSurface swept,
        IEnumerable<Curve> edges,
        ShapeContext context
    ) =>
        from curve in CurvesOf(swept.SweptCurve, context).Concat(edges)
        let generatrix = new Generatrix(curve, Transform3d.Identity, context.Tolerance.Coincidence)
        from frame in new[] { Transform3d.Identity, PlacementReader.Read(swept.Position, context) }
        select Sweep(swept, generatrix, frame, context);

    private static Surface Sweep(IfcSweptSurface swept, Generatrix curve, Transform3d frame, ShapeContext context) =>
        swept switch
        {
            // The depth only scales V, so a face on the surface can do without one.
            IfcSurfaceOfLinearExtrusion extrusion => new ExtrudedSurface(
                curve,
                frame.ApplyToDirection(PointReader.Direction(extrusion.ExtrudedDirection))
                    * (extrusion.Depth.Value == 0 ? 1 : extrusion.Depth.Value)
            ),
            IfcSurfaceOfRevolution revolution
                when frame * PlacementReader.Read(revolution.AxisPosition, context) is var axis => new RevolvedSurface(
                curve,
                axis.Origin,
                axis.AxisZ,
                context.Tolerance.Coincidence
            ),
            _ => throw new GeometryException("This kind of surface is not supported."),
        };

    /// <summary>A drawn curve stays exact, and keeps the third coordinate that exporters give it against the rules.</summary>
    private static IEnumerable<Curve> CurvesOf(IfcProfileDef profile, ShapeContext context) =>
        profile switch
        {
            IfcArbitraryOpenProfileDef open and not IfcCenterLineProfileDef => [CurveReader.Read(open.Curve, context)],
            IfcArbitraryClosedProfileDef closed and not IfcArbitraryProfileDefWithVoids =>
            [
                CurveReader.Read(closed.OuterCurve, context),
            ],
            IfcCircleProfileDef { Radius.Value: > 0 and var radius } circle and not IfcCircleHollowProfileDef =>
            [
                new Conic(PlacementReader.Read(circle.Position, context), radius, radius),
            ],
            IfcEllipseProfileDef { SemiAxis1.Value: > 0 and var first, SemiAxis2.Value: > 0 and var second } ellipse =>
            [
                new Conic(PlacementReader.Read(ellipse.Position, context), first, second),
            ],
            _ => ProfileReader
                .Read(profile, context)
                .Boundaries()
                .Polylines.Select(path => new Polyline(Array.ConvertAll(path, point => point.At(0)))),
        };
}
