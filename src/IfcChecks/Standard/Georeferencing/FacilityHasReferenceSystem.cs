using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class FacilityHasReferenceSystem : Rule
{
    public override string Code => "GRF003";

    public override FindingKind Kind => FindingKind.Practice;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A file with a building or another facility has a coordinate reference system.";

    public override string Explanation =>
        "The model does not say where on earth it lies, so it cannot be joined to maps or to other models without "
        + "manual work. Set the project's coordinate system before exporting.";

    public override void Check(RuleContext context)
    {
        // In IFC4 the only facility is the building, and the only system is the projected one.
        IReadOnlyList<IfcFacility> facilities = context.Model.All<IfcFacility>();
        if (facilities.Count > 0 && context.Model.All<IfcCoordinateReferenceSystem>().Count == 0)
        {
            context.Report(facilities[0], $"The file has {facilities[0]}, but no coordinate reference system.");
        }
    }
}
