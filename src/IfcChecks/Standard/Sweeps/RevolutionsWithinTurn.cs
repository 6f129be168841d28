using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class RevolutionsWithinTurn : MeasuringRule<IfcRevolvedAreaSolid>
{
    public override string Code => "IfcRevolvedAreaSolid.IP3";

    public override string Requirement => "The angle of a revolved solid lies between nothing and a whole turn.";

    public override string Explanation =>
        "A solid is revolved backwards, not at all or more than once round, which often means that degrees were "
        + "written as radians. Report it to the maker of the exporter.";

    protected override void Check(IfcRevolvedAreaSolid instance, Measurer measurer)
    {
        double angle = instance.Angle.Value * measurer.ReadingFor(instance).Radians;
        if (angle <= 0 || angle > Math.Tau * (1 + Curve.MaxExcessOfWholeTurn))
        {
            measurer.Context.Report(instance, $"{instance} is revolved by {Tangents.InDegrees(angle)}.");
        }
    }
}
