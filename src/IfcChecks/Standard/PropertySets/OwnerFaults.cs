using IfcCodegen.Buildings;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.PropertySets;

/// <summary>Tells whether a template lets its set be attached to an object or a type object.</summary>
internal static class OwnerFaults
{
    /// <summary>The fault for a record of the release, or null if it may have the set.</summary>
    public static SetFault? Of(StepEntity owner, PropertySetTemplate template)
    {
        bool isType = owner.IsA(nameof(IfcTypeObject));
        if (isType && !template.AllowsTypes)
        {
            return new SetFault($"is attached to the type object {owner}, but is for occurrences only");
        }

        if (!isType && !template.AllowsOccurrences && !template.IsQuantitySet)
        {
            return new SetFault($"is attached to {owner}, but is for type objects only");
        }

        if (template.Targets.Count == 0)
        {
            return new SetFault($"is attached to {owner}, but its template names no entity", IsWarning: true);
        }

        List<TemplateTarget> matches = [.. template.Targets.Where(target => Matches(owner, isType, target))];
        if (matches.Count == 0)
        {
            return new SetFault($"is attached to {owner}, but is for {string.Join(", ", template.Targets)}");
        }

        return matches.Exists(target => target.PredefinedType is null) ? null : OfPredefinedType(owner, matches);
    }

    private static bool Matches(StepEntity owner, bool isType, TemplateTarget target)
    {
        if (owner.IsA(target.EntityName))
        {
            return true;
        }

        return isType && (owner.IsA($"{target.EntityName}Type") || owner.IsA($"{target.EntityName}Style"));
    }

    private static SetFault? OfPredefinedType(StepEntity owner, List<TemplateTarget> targets)
    {
        // buildingSMART's service halts at an entity without the attribute, whose label is all that can tell its kind.
        bool lacksAttribute = !owner.HasAttribute(PredefinedTypes.Attribute);
        string? actual = PredefinedTypes.EffectiveOf(owner);
        if (actual is null && lacksAttribute)
        {
            actual = owner.TextOf(PredefinedTypes.LabelAttributeOf(owner));
        }

        if (targets.Exists(target => string.Equals(target.PredefinedType, actual, StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        string kind = actual is null ? "without a predefined type" : $"of the type {actual}";
        return new SetFault($"is attached to {owner} {kind}, but is for {string.Join(", ", targets)}", lacksAttribute);
    }
}
