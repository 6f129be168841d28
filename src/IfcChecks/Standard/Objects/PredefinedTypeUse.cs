using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Objects;

internal sealed class PredefinedTypeUse : Rule
{
    public override string Code => "OJT001";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A USERDEFINED type is given a name, and an object has no PredefinedType if its type object defines one.";

    public override string Explanation =>
        "What kind of thing this is has been left unnamed, or is stated on both the object and its type, so "
        + "filters and schedules may sort it wrongly. Name a user-defined kind, and state the kind on the type "
        + "alone.";

    public override void Check(RuleContext context)
    {
        if (context.RequireOwnSchema() is not { } model)
        {
            return;
        }

        context.CheckEach(model.AllOf(nameof(IfcTypeObject)), type => CheckLabel(type, context));
        context.CheckEach(model.AllOf(nameof(IfcObject)), occurrence => CheckOccurrence(occurrence, context));
    }

    private static void CheckOccurrence(StepEntity occurrence, RuleContext context)
    {
        if (occurrence.TextOf(PredefinedTypes.Attribute) is not { } own)
        {
            return;
        }

        if (PredefinedTypes.TypeObjectOf(occurrence) is not { } type)
        {
            CheckLabel(occurrence, context);
            return;
        }

        bool typeDecides =
            type.HasAttribute(PredefinedTypes.Attribute)
            && type.TextOf(PredefinedTypes.Attribute) != PredefinedTypes.NotDefined;
        if (typeDecides)
        {
            context.Report(occurrence, $"{occurrence} has the PredefinedType {own}, which is for {type} to state.");
        }
    }

    private static void CheckLabel(StepEntity record, RuleContext context)
    {
        if (record.TextOf(PredefinedTypes.Attribute) != PredefinedTypes.UserDefined)
        {
            return;
        }

        string label = PredefinedTypes.LabelAttributeOf(record);
        if (record.ValueOf(label).IsUnset)
        {
            context.Report(record, $"{record} has the PredefinedType USERDEFINED, but no {label}.");
        }
    }
}
