using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Edits the members of a property set, a quantity set, or a complex property or quantity alike.</summary>
internal static class MemberLists
{
    public static bool IsEmpty(StepEntity holder) => (PropertiesOf(holder)?.Count ?? QuantitiesOf(holder).Count) == 0;

    public static void Add(StepEntity holder, StepEntity member)
    {
        if (member is IfcProperty property)
        {
            PropertiesOf(holder)!.Add(property);
        }
        else
        {
            QuantitiesOf(holder).Add((IfcPhysicalQuantity)member);
        }
    }

    public static void Replace(StepEntity holder, StepEntity member, StepEntity replacement)
    {
        if (member is IfcProperty property)
        {
            PropertiesOf(holder)!.ReplaceEach(property, (IfcProperty)replacement);
        }
        else
        {
            QuantitiesOf(holder).ReplaceEach((IfcPhysicalQuantity)member, (IfcPhysicalQuantity)replacement);
        }
    }

    public static void Remove(StepEntity holder, StepEntity member)
    {
        if (member is IfcProperty property)
        {
            PropertiesOf(holder)!.RemoveEach(property);
        }
        else
        {
            QuantitiesOf(holder).RemoveEach((IfcPhysicalQuantity)member);
        }
    }

    private static IList<IfcProperty>? PropertiesOf(StepEntity holder) =>
        (holder as IfcPropertySet)?.HasProperties ?? (holder as IfcComplexProperty)?.HasProperties;

    private static IList<IfcPhysicalQuantity> QuantitiesOf(StepEntity holder) =>
        holder is IfcElementQuantity set ? set.Quantities : ((IfcPhysicalComplexQuantity)holder).HasQuantities;
}
