using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Copies sets, properties and quantities. The core has every attribute that any release gives them.</summary>
internal static class RecordCopies
{
    /// <summary>
    /// A new instance with the same values, which refers to the same records. A set gets a new GlobalId.
    /// </summary>
    /// <exception cref="ArgumentException">A value is broken, and would be lost.</exception>
    public static StepEntity Of(StepEntity record)
    {
        StepEntity copy = record.EntityType.CreateInstance();
        foreach (EntityAttribute attribute in record.EntityType.Attributes)
        {
            StepValue value = attribute.Kind == AttributeKind.Explicit ? record.GetValue(attribute.Name) : default;
            if (value.IsUnset)
            {
                continue;
            }

            try
            {
                copy.SetValue(attribute.Name, value);
            }
            catch (ArgumentException broken)
            {
                throw new ArgumentException(
                    $"{record} must be copied, and its {attribute.Name} is broken: {value}.",
                    broken
                );
            }
        }

        if (copy is IfcRoot root)
        {
            root.GlobalId = record.Model!.NewGlobalId();
        }

        return copy;
    }
}
