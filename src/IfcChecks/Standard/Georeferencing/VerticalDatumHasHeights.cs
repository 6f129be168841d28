using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class VerticalDatumHasHeights : Rule<IfcProjectedCRS>
{
    public override string Code => "GRF007";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An EPSG code that is given as the VerticalDatum names a vertical or a compound system.";

    public override string Explanation =>
        "The code that should say where height zero lies names a system that does not define it. Ask the surveyor "
        + "for the code of the height system.";

    protected override void Check(IfcProjectedCRS instance, RuleContext context)
    {
        // GRF004 reports a code that is unknown or deprecated.
        string? datum = instance.VerticalDatum?.Value;
        EpsgSystem? system = EpsgTable.HasPrefix(datum) ? EpsgTable.Instance.FindExact(datum) : null;
        if (system is { IsDeprecated: false, HasHeights: false })
        {
            context.Report(
                instance,
                $"The VerticalDatum '{datum}' of {instance} is neither a vertical nor a compound system."
            );
        }
    }
}
