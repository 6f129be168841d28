using IfcCodegen.Buildings;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Standard.PropertySets;

/// <summary>Compares a property or quantity with the template of its set.</summary>
internal static class MemberFaults
{
    /// <summary>The <see cref="SetFault.Text"/> for a record of the release, or null if it fits.</summary>
    public static string? Of(StepEntity member, PropertySetTemplate set)
    {
        // The schema's own checks report a member without a name.
        if (member.TextOf(nameof(IfcProperty.Name)) is not { } name)
        {
            return null;
        }

        if (set.Find(name) is not { } template)
        {
            return $"holds {member} '{name}', which the standard does not list in that set";
        }

        if (template.EntityName is { } entity && !member.IsA(entity))
        {
            return $"holds '{name}' as {member}, where the standard has an {entity}";
        }

        return template.Kind switch
        {
            PropertyKind.SingleValue => OfSingleValue(member, template),
            PropertyKind.Enumerated => OfEnumerated(member, template),
            _ => null,
        };
    }

    private static string? OfSingleValue(StepEntity property, PropertyTemplate template)
    {
        StepValue value = property.ValueOf(nameof(IfcPropertySingleValue.NominalValue));
        if (value.IsUnset || value.Type is not DefinedType actual || template.TypeName is not { } typeName)
        {
            return null;
        }

        // A few templates name a type that their release lacks, and that no file could use.
        if (actual.Schema.FindType(typeName.Trim()) is not { } expected || IsBuiltOn(actual, expected))
        {
            return null;
        }

        return $"holds {property} '{template.Name}' with an {actual.Name}, where the standard has an {expected.Name}";
    }

    private static bool IsBuiltOn(DefinedType type, NamedType expected) =>
        type.Name == expected.Name || (type.UnderlyingType is DefinedType below && IsBuiltOn(below, expected));

    private static string? OfEnumerated(StepEntity property, PropertyTemplate template)
    {
        StepValue values = property.ValueOf(nameof(IfcPropertyEnumeratedValue.EnumerationValues));
        if (values.Kind != StepValueKind.Aggregate || template.Items.Count == 0)
        {
            return null;
        }

        foreach (StepValue value in values.AsList())
        {
            if (value.Kind != StepValueKind.String || !template.Items.Contains(value.AsString()))
            {
                string items = string.Join(", ", template.Items);
                return $"holds {property} '{template.Name}' with the value {value}, which is none of {items}";
            }
        }

        return null;
    }
}
