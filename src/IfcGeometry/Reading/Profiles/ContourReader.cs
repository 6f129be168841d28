using IfcCodegen.Core;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads a profile as the edges that the file gives it, so that they can be paired with another's.</summary>
internal sealed class ContourReader
{
    private int _parts;

    private ContourReader() { }

    /// <summary>
    /// Null if the profile has a part without vertices of its own, such as a circle or a centre line.
    /// </summary>
    public static Contour[]? Read(IfcProfileDef profile, ShapeContext context) =>
        new ContourReader().ReadPart(profile, context);

    private static Contour[]? ReadParameterized(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        if (profile is IfcCircleProfileDef or IfcEllipseProfileDef)
        {
            return null;
        }

        (Fillet[] outline, Fillet[]? hole) = CornerProfileReader.Read(profile, context);
        Contour outer = Contour.OfFillets(ContourRole.Outline, outline);
        Contour[] contours = hole is null ? [outer] : [outer, Contour.OfFillets(ContourRole.Hole, hole)];
        return Transformed(contours, PlacementReader.Read(profile.Position, context), context);
    }

    private static Contour[] ReadClosed(IfcArbitraryClosedProfileDef profile, ShapeContext context)
    {
        Contour outline = DrawnContourReader.Read(profile.OuterCurve, ContourRole.Outline, context);
        IEnumerable<IfcCurve> voids = (profile as IfcArbitraryProfileDefWithVoids)?.InnerCurves ?? [];
        return [outline, .. voids.Select(curve => DrawnContourReader.Read(curve, ContourRole.Hole, context))];
    }

    private static Contour[]? Transformed(Contour[]? contours, Transform3d map, ShapeContext context)
    {
        if (contours is null)
        {
            return null;
        }

        context.Work.Charge(contours.Sum(contour => (long)contour.Edges.Length) * DrawnContourReader.StepsPerEdge);
        return Array.ConvertAll(contours, contour => contour.Transformed(map));
    }

    private Contour[]? ReadPart(IfcProfileDef profile, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(profile);
        ProfileReader.CountPart(profile, ref _parts);
        return profile switch
        {
            IfcParameterizedProfileDef parameterized => ReadParameterized(parameterized, context),
            IfcArbitraryClosedProfileDef closed => ReadClosed(closed, context),
            IfcCenterLineProfileDef => null,
            IfcArbitraryOpenProfileDef open => [DrawnContourReader.Read(open.Curve, ContourRole.Line, context)],
            IfcOpenCrossProfileDef cross => [DrawnContourReader.Read(cross, context)],
            IfcDerivedProfileDef derived => ReadDerived(derived, context),
            IfcCompositeProfileDef composite => ReadComposite(composite, context),
            _ => null,
        };
    }

    private Contour[]? ReadDerived(IfcDerivedProfileDef derived, ShapeContext context)
    {
        (Transform3d map, ShapeContext ofParent) = ProfileReader.MapOf(derived, context);
        return Transformed(ReadPart(derived.ParentProfile, ofParent), map, context);
    }

    private Contour[]? ReadComposite(IfcCompositeProfileDef composite, ShapeContext context)
    {
        List<Contour> contours = [];
        foreach (IfcProfileDef member in composite.Profiles)
        {
            if (ReadPart(member, context) is not { } part)
            {
                return null;
            }

            contours.AddRange(part);
        }

        return contours.Count > 0 ? [.. contours] : null;
    }
}
