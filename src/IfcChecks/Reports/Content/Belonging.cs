using IfcCodegen.Buildings;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Leads from an instance with a GlobalId to the products that a person would look at for it.</summary>
internal static class Belonging
{
    /// <summary>Without it, many sets on a type of many occurrences would make a report of quadratic size.</summary>
    private const int MaxProducts = 10_000;

    /// <summary>The products in the core view, found as they are asked for. One may come twice.</summary>
    public static IEnumerable<IfcProduct> ProductsOf(StepEntity owner)
    {
        StepEntity core = owner.InCore();
        IEnumerable<StepEntity> holders = core switch
        {
            IfcPropertySetDefinition set => set.DefinesOccurrence.SelectMany(MembersOf).Concat(set.DefinesType),
            IfcRelationship relationship => MembersOf(relationship),
            _ => [core],
        };
        return holders.SelectMany(OccurrencesOf).Take(MaxProducts);
    }

    /// <summary>The first storey that one of the products is, or lies in.</summary>
    public static IfcBuildingStorey? StoreyOf(IEnumerable<IfcProduct> products)
    {
        foreach (IfcProduct product in products)
        {
            IfcBuildingStorey? storey = product as IfcBuildingStorey ?? product.GetStorey();
            if (storey is not null)
            {
                return storey;
            }
        }

        return null;
    }

    private static IEnumerable<IfcProduct> OccurrencesOf(StepEntity holder) =>
        holder switch
        {
            IfcProduct product => [product],
            IfcTypeObject type => type.Types.SelectMany(MembersOf).OfType<IfcProduct>(),
            _ => [],
        };

    /// <summary>Reads the bare record, since it may be broken, or be of a relationship that the core lacks.</summary>
    private static IEnumerable<StepEntity> MembersOf(IfcRelationship relationship)
    {
        foreach (StepValue value in relationship.RecordValues)
        {
            IReadOnlyList<StepValue> items = value.Kind == StepValueKind.Aggregate ? value.AsList() : [value];
            foreach (StepValue item in items)
            {
                if (item.Kind == StepValueKind.Entity)
                {
                    yield return item.AsEntity().InCore();
                }
            }
        }
    }
}
