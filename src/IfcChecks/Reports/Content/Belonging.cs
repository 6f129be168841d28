using IfcCodegen.Core;

namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Leads from an instance with a GlobalId to the products that a person would look at for it.</summary>
internal sealed class Belonging
{
    /// <summary>Without it, many sets on a type of many occurrences would make a report of quadratic size.</summary>
    private const int MaxProducts = 10_000;

    /// <summary>Takes the products. Null to stop at the first that has a storey.</summary>
    private readonly List<IfcProduct>? _products;
    private IfcBuildingStorey? _storey;
    private int _count;

    private Belonging(List<IfcProduct>? products) => _products = products;

    private bool IsDone => _storey is not null || _count == MaxProducts;

    /// <summary>The products in the core view. One may come twice.</summary>
    public static List<IfcProduct> ProductsOf(StepEntity owner)
    {
        List<IfcProduct> products = [];
        new Belonging(products).VisitOwner(owner.InCore());
        return products;
    }

    /// <summary>The first storey that one of an owner's products is, or lies in.</summary>
    public static IfcBuildingStorey? StoreyOf(StepEntity owner)
    {
        var search = new Belonging(products: null);
        search.VisitOwner(owner.InCore());
        return search._storey;
    }

    private void VisitOwner(StepEntity owner)
    {
        if (owner is IfcPropertySetDefinition set)
        {
            VisitSet(set);
        }
        else if (owner is IfcRelationship relationship)
        {
            VisitMembers(relationship, followsTypes: true);
        }
        else
        {
            VisitHolder(owner, followsTypes: true);
        }
    }

    private void VisitSet(IfcPropertySetDefinition set)
    {
        IReadOnlyList<IfcRelDefinesByProperties> definitions = set.DefinesOccurrence;
        for (int i = 0; i < definitions.Count && !IsDone; i++)
        {
            VisitMembers(definitions[i], followsTypes: true);
        }

        IReadOnlyList<IfcTypeObject> types = IsDone ? [] : set.DefinesType;
        for (int i = 0; i < types.Count && !IsDone; i++)
        {
            VisitHolder(types[i], followsTypes: true);
        }
    }

    /// <summary>Reads the bare record, since it may be broken, or be of a relationship that the core lacks.</summary>
    private void VisitMembers(IfcRelationship relationship, bool followsTypes)
    {
        IReadOnlyList<StepValue> values = relationship.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            StepValue value = values[position];
            bool isList = value.Kind == StepValueKind.Aggregate;
            int count = isList ? value.Count : 1;
            for (int i = 0; i < count && !IsDone; i++)
            {
                StepValue member = isList ? value[i] : value;
                if (member.Kind == StepValueKind.Entity)
                {
                    VisitHolder(member.AsEntity().InView(CoreSchema.Instance), followsTypes);
                }
            }
        }
    }

    private void VisitHolder(StepEntity holder, bool followsTypes)
    {
        if (holder is IfcProduct product)
        {
            VisitProduct(product);
        }
        else if (followsTypes && holder is IfcTypeObject type)
        {
            IReadOnlyList<IfcRelDefinesByType> typings = type.Types;
            for (int i = 0; i < typings.Count && !IsDone; i++)
            {
                VisitMembers(typings[i], followsTypes: false);
            }
        }
    }

    private void VisitProduct(IfcProduct product)
    {
        _count++;
        if (_products is null)
        {
            _storey = product as IfcBuildingStorey ?? product.GetStorey();
        }
        else
        {
            _products.Add(product);
        }
    }
}
