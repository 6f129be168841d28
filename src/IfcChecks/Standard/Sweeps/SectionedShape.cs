using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>What a sectioned solid and a sectioned surface have in common.</summary>
internal sealed record SectionedShape(
    IfcCurve Directrix,
    IList<IfcProfileDef> Sections,
    IList<IfcAxis2PlacementLinear> Positions
)
{
    public static SectionedShape Of(IfcSectionedSolidHorizontal solid) =>
        new(solid.Directrix, solid.CrossSections, solid.CrossSectionPositions);

    public static SectionedShape Of(IfcSectionedSurface surface) =>
        new(surface.Directrix, surface.CrossSections, surface.CrossSectionPositions);
}
