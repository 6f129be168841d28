using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class KnownEpsgCodes : Rule<IfcCoordinateReferenceSystem>
{
    public override string Code => "GRF004";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A name or datum that starts with 'EPSG:' is the code of a coordinate reference system that is not "
        + "deprecated.";

    public override string Explanation =>
        "Programs look the coordinate system up by this code, and cannot place the model with a wrong one. Ask "
        + "the surveyor for the code, and write it as in EPSG:25832.";

    protected override void Check(IfcCoordinateReferenceSystem instance, RuleContext context)
    {
        CheckCode(instance, nameof(instance.Name), instance.Name?.Value, context);
        CheckCode(instance, nameof(instance.GeodeticDatum), instance.GeodeticDatum?.Value, context);
        if (instance is IfcProjectedCRS projected)
        {
            CheckCode(instance, nameof(projected.VerticalDatum), projected.VerticalDatum?.Value, context);
        }
    }

    private static void CheckCode(StepEntity instance, string attribute, string? text, RuleContext context)
    {
        if (!EpsgTable.HasPrefix(text))
        {
            return;
        }

        EpsgSystem? system = EpsgTable.Instance.FindExact(text);
        if (system is null)
        {
            context.Report(
                instance,
                $"The {attribute} '{text}' of {instance} is not the code of a coordinate reference system "
                    + $"in the EPSG dataset, {EpsgTable.Instance.Version}."
            );
        }
        else if (system.IsDeprecated)
        {
            context.Report(instance, $"The {attribute} '{text}' of {instance} is deprecated in the EPSG dataset.");
        }
    }
}
