using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class EpsgCodeOrWellKnownText : Rule
{
    public override string Code => "GRF006";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A coordinate reference system is named by an EPSG code, or is named 'WKT' and has a well-known text.";

    public override string Explanation =>
        "Programs cannot tell which coordinate system is meant. Give its EPSG code or, if it has none, its full "
        + "definition as well-known text.";

    public override void Check(RuleContext context)
    {
        Dictionary<IfcCoordinateReferenceSystem, IfcWellKnownText> texts = WellKnownTexts.BySystem(context);
        context.CheckEach(context.Model.All<IfcCoordinateReferenceSystem>(), system =>
            Check(system, texts.GetValueOrDefault(system), context)
        );
    }

    private static void Check(IfcCoordinateReferenceSystem system, IfcWellKnownText? text, RuleContext context)
    {
        string? name = system.Name?.Value;
        string named = ProductShapes.Describe("name", name);
        if (text is not null && name != "WKT")
        {
            context.Report(system, $"{system} is defined by {text} and so needs the name 'WKT', but has {named}.");
        }
        else if (text is null && !EpsgTable.HasPrefix(name))
        {
            context.Report(system, $"{system} has {named}, and neither an EPSG code nor a well-known text.");
        }
    }
}
