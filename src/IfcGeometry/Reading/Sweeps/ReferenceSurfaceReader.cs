using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns the reference surface of a sweep into the direction of its profile's X axis.</summary>
internal static class ReferenceSurfaceReader
{
    private const double MetresInFoot = 0.3048;

    /// <summary>How exactly a surface lies one foot down if Revit put it there.</summary>
    private const double MaxMetresOffOneFoot = 1e-9;

    /// <summary>How far beside a point of the directrix the surface is asked for its normal.</summary>
    private const double CoincidencesBeside = 10;

    public static Guide Read(IfcSurface reference, Curve directrix, ShapeContext context)
    {
        Surface surface = SurfaceReader.Read(reference, context);
        if (reference is IfcSurfaceOfLinearExtrusion extrusion)
        {
            Transform3d frame = PlacementReader.Read(extrusion.Position, context);
            if (context.MayGuess && context.Exporter.IsRevit && IsRevitsPlaceholder(extrusion, frame, context))
            {
                // Revit writes this surface, one foot down, for bends whose profiles it draws with X along the normal
                // of their plane.
                context.NoteGuess(
                    reference,
                    "It is Revit's placeholder for a bend. The profile's X axis is taken as the solid's Z axis."
                );
                return (_, _) => Vector3d.UnitZ;
            }

            Vector3d sample = directrix.PointAt(double.Lerp(directrix.Start, directrix.End, 0.5));
            if ((surface.PointAt(surface.ParametersOf(sample)) - sample).Length > context.Tolerance.Deflection)
            {
                // Revit's Position can also turn the surface away from the directrix. Its direction still holds.
                context.GuessOrRefuse(
                    reference,
                    "The directrix of its sweep does not lie on it.",
                    "It is taken as that directrix, extruded in its direction."
                );
                Vector3d along = frame.ApplyToDirection(PointReader.Direction(extrusion.ExtrudedDirection));
                return (t, side) => Vector3d.Cross(directrix.TangentAt(t, side), along);
            }
        }

        // The normal is taken just beside the point, as the surface may fold where the directrix has a corner.
        double beside = CoincidencesBeside * context.Tolerance.Coincidence;
        return (t, side) =>
        {
            Vector3d step = directrix.TangentAt(t, side) * (side == Side.Before ? -beside : beside);
            return surface.NormalAt(surface.ParametersOf(directrix.PointAt(t, side) + step));
        };
    }

    private static bool IsRevitsPlaceholder(
        IfcSurfaceOfLinearExtrusion surface,
        Transform3d frame,
        ShapeContext context
    )
    {
        bool isOnlyLowered = frame == Transform3d.Translation(Vector3d.UnitZ * frame.Origin.Z);
        bool isOneFootDown = Math.Abs((frame.Origin.Z * context.Metres) + MetresInFoot) < MaxMetresOffOneFoot;
        return surface.Depth.Value == 1 && isOnlyLowered && isOneFootDown;
    }
}
