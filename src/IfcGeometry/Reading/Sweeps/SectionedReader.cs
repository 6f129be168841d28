using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the solids and surfaces that pass through a list of cross sections.</summary>
internal static class SectionedReader
{
    public static TriangleMesh ReadSolid(IfcSectionedSolidHorizontal solid, ShapeContext context) =>
        ReadUpright(
            solid.Directrix,
            ReadProfiles(solid.CrossSections, solid.CrossSectionPositions.Count, context),
            solid.CrossSectionPositions,
            context
        );

    /// <summary>The surface, facing up.</summary>
    public static TriangleMesh ReadSurface(IfcSectionedSurface surface, ShapeContext context)
    {
        Profile[] profiles = ReadProfiles(surface.CrossSections, surface.CrossSectionPositions.Count, context);
        TriangleMesh mesh = ReadUpright(
            surface.Directrix,
            Array.ConvertAll(profiles, profile => profile.Boundaries()),
            surface.CrossSectionPositions,
            context
        );

        // A line that runs to the left, along the profile's X axis, sweeps faces that look down.
        if (profiles.SelectMany(profile => profile.Polylines).Sum(line => line[^1].X - line[0].X) > 0)
        {
            mesh.Flip();
        }

        return mesh;
    }

    public static TriangleMesh ReadSpine(IfcSectionedSpine spine, ShapeContext context)
    {
        Profile[] profiles = ReadProfiles(spine.CrossSections, spine.CrossSectionPositions.Count, context);
        var sections = new Section[profiles.Length];
        for (int i = 0; i < sections.Length; i++)
        {
            sections[i] = new Section(profiles[i], PlacementReader.Read(spine.CrossSectionPositions[i], context));
        }
        Curve curve = CurveReader.Read(spine.SpineCurve, context);
        double[] parameters = Array.ConvertAll(sections, section =>
            curve.ParameterOf(section.Frame.Origin, context.Work)
        );
        if (curve.IsClosed)
        {
            // The seam is both the start and the end.
            parameters[0] = parameters[0] >= parameters[1] ? curve.Start : parameters[0];
            parameters[^1] = parameters[^1] <= parameters[^2] ? curve.End : parameters[^1];
        }

        return SectionedSweep.Free(curve, parameters, sections, context.Tolerance, context.Work);
    }

    private static Profile[] ReadProfiles(IList<IfcProfileDef> sections, int positions, ShapeContext context)
    {
        if (sections.Count != positions || positions < 2)
        {
            throw new GeometryException("It needs a position for each section, and at least two of each.");
        }

        return ProfileSeriesReader.Read([.. sections], context);
    }

    private static TriangleMesh ReadUpright(
        IfcCurve directrix,
        Profile[] profiles,
        IList<IfcAxis2PlacementLinear> positions,
        ShapeContext context
    )
    {
        Curve curve = CurveReader.Read(directrix, context);
        double[] parameters = new double[profiles.Length];
        var sections = new Section[profiles.Length];
        for (int i = 0; i < sections.Length; i++)
        {
            Transform3d placed = PlacementReader.Read(positions[i], context);
            double parameter = ParameterOf(positions[i], placed.Origin, directrix, curve, context);
            parameters[i] = curve.Period is null ? Math.Clamp(parameter, curve.Start, curve.End) : parameter;
            Transform3d along = curve.FrameAt(parameters[i]);
            Transform3d toCurve = FacingAhead(along)
                .InverseOrRefuse("The directrix has no direction there.", positions[i]);
            sections[i] = new(profiles[i], toCurve * ProfileFrame(placed, along.AxisX));
        }

        return SectionedSweep.Upright(curve, parameters, sections, context.Tolerance, context.Work);
    }

    public static double ParameterOf(
        IfcAxis2PlacementLinear position,
        Vector3d origin,
        IfcCurve directrix,
        Curve curve,
        ShapeContext context
    )
    {
        if (position.Location is IfcPointByDistanceExpression point && point.BasisCurve == directrix)
        {
            return CurveMeasure.Of(point.DistanceAlong).ParameterOn(curve, context);
        }

        // A position along another curve is projected onto this one.
        return curve.ParameterOf(origin, context.Work);
    }

    /// <summary>
    /// A RefDirection along the directrix is the profile's normal, and one across it is the profile's X axis. Axis is
    /// its Y axis.
    /// </summary>
    public static Transform3d ProfileFrame(Transform3d placed, Vector3d tangent)
    {
        bool refersAlong =
            Math.Abs(Vector3d.Dot(placed.AxisX, tangent)) >= Math.Abs(Vector3d.Dot(placed.AxisY, tangent));
        return refersAlong ? FacingAhead(placed) : new(placed.AxisX, placed.AxisZ, -placed.AxisY, placed.Origin);
    }

    /// <summary>From a frame of ahead, left and up to a profile's frame of left, up and ahead.</summary>
    private static Transform3d FacingAhead(Transform3d frame) =>
        new(frame.AxisY, frame.AxisZ, frame.AxisX, frame.Origin);
}
