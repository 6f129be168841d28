using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class RigidOperationMeasures : Rule<IfcRigidOperation>
{
    public override string Code => "GRF008";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The two coordinates of a rigid operation are both an IfcLengthMeasure, or both an IfcPlaneAngleMeasure.";

    public override string Explanation =>
        "The shift that puts the model on the map is given as the wrong kind of value, so programs may not apply "
        + "it. Have the exporter write plain lengths, or angles for longitude and latitude.";

    protected override void Check(IfcRigidOperation instance, RuleContext context)
    {
        string[] attributes = [nameof(instance.FirstCoordinate), nameof(instance.SecondCoordinate)];
        bool areAngles = attributes
            .Select(instance.GetValue)
            .All(value => value.IsUnset || value.TypeName() == nameof(IfcPlaneAngleMeasure));
        if (areAngles)
        {
            return;
        }

        foreach (string attribute in attributes)
        {
            StepValue value = instance.GetValue(attribute);
            if (!value.IsUnset && value.TypeName() != nameof(IfcLengthMeasure))
            {
                string type = value.TypeName() ?? "an untyped value";
                context.Report(instance, $"The {attribute} of {instance} is {type}, and not IfcLengthMeasure.");
            }
        }
    }
}
