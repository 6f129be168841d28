using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>
/// Writes an instance of any entity from the schema alone, with a value of the right type for each mandatory attribute.
/// </summary>
internal sealed class SampleRecords(StepSchema schema)
{
    /// <summary>What stands for a supertype or a select: the first of these that it admits.</summary>
    private static readonly string[] StandIns =
    [
        "IfcCartesianPoint",
        "IfcAxis2Placement3D",
        "IfcPolyline",
        "IfcPlane",
        "IfcRectangleProfileDef",
        "IfcBlock",
        "IfcPolyLoop",
        "IfcVertexPoint",
        "IfcShapeRepresentation",
        "IfcCartesianPointList3D",
        "IfcCartesianTransformationOperator3D",
        "IfcLengthMeasure",
    ];

    private readonly List<string> _records = [];

    /// <summary>Adds an instance, with the given text for some attributes, and returns its id.</summary>
    public int Add(string entity, params (string Attribute, string Value)[] given)
    {
        var type = (EntityType)schema.FindType(entity)!;
        List<string> values = [];
        foreach (var attribute in type.Attributes.Where(attribute => HasPosition(type, attribute.Name)))
        {
            string? text = Array.Find(given, entry => entry.Attribute == attribute.Name).Value;
            values.Add(
                text
                    ?? attribute switch
                    {
                        { Kind: not AttributeKind.Explicit } => "*",
                        { IsOptional: true } => "$",
                        _ => ValueOf(attribute.Type),
                    }
            );
        }

        _records.Add($"#{_records.Count + 1}={entity.ToUpperInvariant()}({string.Join(',', values)});");
        return _records.Count;
    }

    public StepModel Open() => StepModel.Open(StepText.Bytes(schema.Name, string.Join('\n', _records)), schema);

    // An attribute that a subtype derives keeps its position.
    private static bool HasPosition(EntityType type, string attribute) =>
        type.FindAttribute(attribute)?.Kind == AttributeKind.Explicit
        || type.Supertypes.Any(supertype => HasPosition(supertype, attribute));

    private string ValueOf(ExpressType type) =>
        type switch
        {
            AggregateType { ElementType.Kind: not ExpressTypeKind.Entity, UpperBound: 3 } triple => ListOf(triple, 3),
            AggregateType list => ListOf(list, (int)Math.Max(list.LowerBound ?? 1, 1)),
            EnumerationType enumeration => $".{enumeration.Items[0]}.",
            DefinedType defined => ValueOf(defined.UnderlyingType),
            NamedType named => StandInFor(named) switch
            {
                EntityType entity => $"#{Add(entity.Name)}",
                var value => $"{value.Name.ToUpperInvariant()}({ValueOf(value)})",
            },
            { Kind: ExpressTypeKind.Integer } => "1",
            { Kind: ExpressTypeKind.Boolean or ExpressTypeKind.Logical } => ".T.",
            { Kind: ExpressTypeKind.String } => "'a'",
            _ => _records.Count % 2 == 0 ? "1." : "2.",
        };

    private string ListOf(AggregateType list, int count)
    {
        IEnumerable<string> elements = Enumerable.Range(0, count).Select(_ => ValueOf(list.ElementType));
        return $"({string.Join(',', elements)})";
    }

    private NamedType StandInFor(NamedType wanted)
    {
        NamedType? listed = StandIns.Select(schema.FindType).FirstOrDefault(standIn => standIn?.Is(wanted) == true);
        if (listed is not null)
        {
            return listed;
        }

        if (wanted is EntityType { IsAbstract: false })
        {
            return wanted;
        }

        return schema.Types.First(type =>
            type is not (SelectType or EntityType { IsAbstract: true }) && type.Is(wanted)
        );
    }
}
