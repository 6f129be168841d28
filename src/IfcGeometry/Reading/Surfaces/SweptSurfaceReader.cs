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
        var sheets = new List<Surface>();
        foreach (Curve curve in CurvesOf(swept.SweptCurve, context))
        {
            var generatrix = new Generatrix(curve, frame, context.Tolerance.Coincidence);
            sheets.Add(Sweep(swept, generatrix, frame, context));
        }

        return sheets;
    }

    /// <summary>
    /// Other surfaces that the file may have meant. Revit gives a profile in the coordinates of the solid and a
    /// Position besides, or gives an arc a centre in the wrong unit. An edge of the face is then the better profile.
    /// </summary>
    public static IEnumerable<Surface> OtherReadings(
        IfcSweptSurface swept,
        IEnumerable<Curve> edges,
        ShapeContext context
    )
    {
        foreach (Curve curve in CurvesOf(swept.SweptCurve, context).Concat(edges))
        {
            var generatrix = new Generatrix(curve, Transform3d.Identity, context.Tolerance.Coincidence);
            Transform3d position = PlacementReader.Read(swept.Position, context);
            yield return Sweep(swept, generatrix, Transform3d.Identity, context);
            yield return Sweep(swept, generatrix, position, context);
        }
    }

    private static Surface Sweep(IfcSweptSurface swept, Generatrix curve, Transform3d frame, ShapeContext context)
    {
        switch (swept)
        {
            case IfcSurfaceOfLinearExtrusion extrusion:
                Vector3d direction = frame.ApplyToDirection(PointReader.Direction(extrusion.ExtrudedDirection));

                // The depth only scales V, so a face on the surface can do without one.
                double depth = extrusion.Depth.Value;
                if (depth == 0)
                {
                    context.NoteRepair(swept, "Its depth is zero, and is taken as one.");
                    depth = 1;
                }

                return new ExtrudedSurface(curve, direction * depth);
            case IfcSurfaceOfRevolution revolution:
                Transform3d axis = frame * PlacementReader.Read(revolution.AxisPosition, context);
                return new RevolvedSurface(curve, axis.Origin, axis.AxisZ, context.Tolerance.Coincidence);
            default:
                throw new GeometryException("This kind of surface is not supported.");
        }
    }

    /// <summary>
    /// A drawn curve stays exact, and keeps the third coordinate that exporters give it against the rules.
    /// </summary>
    private static IEnumerable<Curve> CurvesOf(IfcProfileDef profile, ShapeContext context)
    {
        switch (profile)
        {
            case IfcArbitraryOpenProfileDef open and not IfcCenterLineProfileDef:
                return [CurveReader.Read(open.Curve, context)];
            case IfcArbitraryClosedProfileDef closed and not IfcArbitraryProfileDefWithVoids:
                return [CurveReader.Read(closed.OuterCurve, context)];
            case IfcCircleProfileDef { Radius.Value: > 0 } circle and not IfcCircleHollowProfileDef:
                double radius = circle.Radius.Value;
                return [new Conic(PlacementReader.Read(circle.Position, context), radius, radius)];
            case IfcEllipseProfileDef { SemiAxis1.Value: > 0, SemiAxis2.Value: > 0 } ellipse:
                Transform3d position = PlacementReader.Read(ellipse.Position, context);
                return [new Conic(position, ellipse.SemiAxis1.Value, ellipse.SemiAxis2.Value)];
            default:
                IEnumerable<Vector2d[]> paths = ProfileReader.Read(profile, context).Boundaries().Polylines;
                return paths.Select(path => new Polyline(Array.ConvertAll(path, point => point.At(0))));
        }
    }
}
