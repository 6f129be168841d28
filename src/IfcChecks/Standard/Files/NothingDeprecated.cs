using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Standard.Files;

internal sealed class NothingDeprecated : Rule
{
    public override string Code => "IFC102";

    public override string Requirement =>
        "The file uses no entity, attribute or value that its release has deprecated.";

    public override string Explanation =>
        "This version of IFC keeps the construct only so that old files can be read, and newer programs may "
        + "ignore it. Have the exporter write its replacement.";

    public override void Check(RuleContext context)
    {
        if (context.RequireOwnSchema() is not { } model)
        {
            return;
        }

        Deprecations deprecated = Deprecations.Of(context.Release);
        foreach (string entity in deprecated.Entities)
        {
            ReportDeprecated([.. Exactly(model, entity)], context);
        }

        foreach (StepEntity record in deprecated.Supertypes.SelectMany(entity => Exactly(model, entity)))
        {
            context.Report(record, $"{record} must be of one of the subtypes of {record.EntityName}.");
        }

        foreach (DeprecatedAttributes attributes in deprecated.Attributes)
        {
            context.CheckEach(model.AllOf(attributes.Entity), record => CheckAttributes(record, attributes, context));
        }

        foreach (DeprecatedValues values in deprecated.Values)
        {
            context.CheckEach(model.AllOf(values.Entity), record => CheckValue(record, values, context));
        }
    }

    private static IEnumerable<StepEntity> Exactly(StepModel model, string entity) =>
        model.AllOf(entity).Where(record => record.EntityName == entity);

    /// <summary>The exporter's choice of an entity is one cause, so its instances share one finding.</summary>
    private static void ReportDeprecated(List<StepEntity> instances, RuleContext context)
    {
        if (instances is [StepEntity first, ..])
        {
            System.FormattableString message =
                $"{first} is of a deprecated entity, of which the file has {instances.Count}.";
            context.Report(first, FormattableString.Invariant(message));
        }
    }

    private static void CheckAttributes(StepEntity record, DeprecatedAttributes attributes, RuleContext context)
    {
        foreach (string name in attributes.Names)
        {
            if (!IsBlank(record, name))
            {
                context.Report(record, $"{record} sets the deprecated attribute {name}.");
            }
        }
    }

    private static void CheckValue(StepEntity record, DeprecatedValues values, RuleContext context)
    {
        if (record.TextOf(values.Attribute) is { } text && values.Texts.Contains(text))
        {
            context.Report(record, $"{record} has the deprecated {values.Attribute} {text}.");
        }
    }

    /// <summary>Unset, empty or zero. A value in a SELECT, such as IFCRATIOMEASURE(0.), is never blank.</summary>
    private static bool IsBlank(StepEntity record, string attribute)
    {
        StepValue value = record.ValueOf(attribute);
        if (value.IsUnset)
        {
            return true;
        }

        if (record.EntityType.FindAttribute(attribute)?.Type is SelectType)
        {
            return false;
        }

        return value.Kind switch
        {
            StepValueKind.Aggregate => value.Count == 0,
            StepValueKind.String => value.AsString().Length == 0,
            StepValueKind.Integer or StepValueKind.Real => value.AsReal() == 0,
            _ => false,
        };
    }
}
