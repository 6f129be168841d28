namespace IfcCodegen.Checks.Standard.Representations;

/// <summary>The identifiers and types that each release defines for representations.</summary>
internal static class RepresentationLabels
{
    public static readonly IReadOnlyList<string> TopologyTypes = Words("Edge Face Path Shell Undefined Vertex");

    private static readonly string[] Ifc4Identifiers = Words(
        "Annotation Axis Body Box Clearance CoG FootPrint Lighting Profile Reference Surface"
    );

    private static readonly string[] Ifc4x3Identifiers = [.. Ifc4Identifiers, "Body-Fallback"];

    private static readonly string[] Ifc2x3ShapeTypes = Words(
        "AdvancedSweptSolid Annotation2D BoundingBox Brep Clipping CSG Curve2D GeometricCurveSet GeometricSet "
            + "MappedRepresentation SectionedSpine SolidModel SurfaceModel SweptSolid"
    );

    private static readonly string[] Ifc4ShapeTypes =
    [
        .. Ifc2x3ShapeTypes,
        .. Words("AdvancedBrep AdvancedSurface Curve Curve3D FillArea LightSource Point PointCloud"),
        .. Words("Surface Surface2D Surface3D Tessellation Text"),
    ];

    private static readonly string[] Ifc4x3ShapeTypes = [.. Ifc4ShapeTypes, "SectionedSurface", "Segment"];

    /// <summary>Null for IFC2X3, which allows any identifier.</summary>
    public static IReadOnlyList<string>? Identifiers(IfcReleases release) =>
        release switch
        {
            IfcReleases.Ifc2x3 => null,
            IfcReleases.Ifc4 => Ifc4Identifiers,
            _ => Ifc4x3Identifiers,
        };

    public static IReadOnlyList<string> ShapeTypes(IfcReleases release) =>
        release switch
        {
            IfcReleases.Ifc2x3 => Ifc2x3ShapeTypes,
            IfcReleases.Ifc4 => Ifc4ShapeTypes,
            _ => Ifc4x3ShapeTypes,
        };

    /// <summary>A sentence, with a space before it, for a label that is wrong only in its letter case.</summary>
    public static string SpellingHint(string label, IReadOnlyList<string> known)
    {
        string? meant = known.FirstOrDefault(other => other.Equals(label, StringComparison.OrdinalIgnoreCase));
        return meant is null ? "" : $" It is spelled '{meant}'.";
    }

    private static string[] Words(string words) => words.Split(' ');
}
