using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// An instance of an entity that no schema at hand declares, and that refers to a product's shape. Drafts and newer
/// releases have such products. Every product keeps its placement and its shape at the same two positions.
/// </summary>
internal sealed class UnknownProduct
{
    private const int PlacementPosition = 5;
    private const int ShapePosition = 6;

    private readonly IReadOnlyList<StepValue> _values;

    private UnknownProduct(StepEntity instance, IReadOnlyList<StepValue> values)
    {
        Instance = instance;
        _values = values;
    }

    public StepEntity Instance { get; }

    /// <summary>Whether a relationship cuts it out of an element.</summary>
    public bool IsOpening => VoidingsWithItAs(nameof(IfcRelVoidsElement.RelatedOpeningElement)).Count > 0;

    /// <summary>Null for an instance of a known entity, and for one without a shape.</summary>
    public static UnknownProduct? Of(StepEntity instance)
    {
        if (instance.EntityType.IsKnown)
        {
            return null;
        }

        IReadOnlyList<StepValue> values = instance.RecordValues;
        bool hasShape = values.Any(value => value.InstanceInCore() is IfcProductDefinitionShape);
        return hasShape ? new UnknownProduct(instance, values) : null;
    }

    /// <exception cref="GeometryException">The record is not laid out as a product's.</exception>
    public IfcProductDefinitionShape ReadShape() =>
        _values.ElementAtOrDefault(ShapePosition).InstanceInCore() as IfcProductDefinitionShape
        ?? throw new GeometryException("Its entity is unknown, and it has its shape where no product does.", Instance);

    /// <exception cref="GeometryException">The value is no placement.</exception>
    public IfcObjectPlacement? ReadPlacement()
    {
        StepValue value = _values[PlacementPosition];
        if (value.Kind == StepValueKind.Unset)
        {
            return null;
        }

        return value.InstanceInCore() as IfcObjectPlacement
            ?? throw new GeometryException(
                "Its entity is unknown, and it has no placement where products do.",
                Instance
            );
    }

    public List<IfcRelVoidsElement> Voidings() => VoidingsWithItAs(nameof(IfcRelVoidsElement.RelatingBuildingElement));

    // Late-bound, since the typed property refuses an instance that is not known to be an element.
    private List<IfcRelVoidsElement> VoidingsWithItAs(string attribute)
    {
        IEnumerable<IfcRelVoidsElement> voidings = Instance.GetReferrers().OfType<IfcRelVoidsElement>();
        return [.. voidings.Where(voiding => voiding.GetValue(attribute).InstanceInCore() == Instance)];
    }
}
