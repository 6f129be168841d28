using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

/// <summary>Two pages state this proposition, each for its own entity.</summary>
/// <param name="entity">IfcArbitraryOpenProfileDef or its subtype.</param>
internal sealed class OpenProfileCurves(string entity) : MeasuringRule<IfcArbitraryOpenProfileDef>
{
    public override string Code => $"{entity}.IP1";

    public override string Requirement => $"The curve of an {entity} is open.";

    public override string Explanation =>
        "A cross-section that should be an open line is a loop, so programs differ on whether its ends join. "
        + "Use a closed profile.";

    protected override void Check(IfcArbitraryOpenProfileDef instance, Measurer measurer)
    {
        if (instance.EntityName == entity && CurveChecks.IsClosed(instance.Curve, measurer))
        {
            measurer.Context.Report(instance, $"The curve {instance.Curve} of {instance} ends where it starts.");
        }
    }
}
