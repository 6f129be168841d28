using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Makes up the values that the target demands and the source does not have, as neutral as can be.</summary>
internal sealed class MandatoryValues(StepSchema target)
{
    private const string Unknown = "Unknown";
    private const string ApplicationName = "IfcCodegen";

    /// <summary>The first of these that an enumeration has is its neutral item.</summary>
    private static readonly string[] NeutralItems = ["NOTDEFINED", "NOCHANGE", "ELEMENT", "TRUE_LENGTH", "USERDEFINED"];

    private readonly GeometryWriter _geometry = new(target);
    private StepEntity? _ownerHistory;

    public static StepEntity Metre(StepSchema schema) =>
        schema.New("IfcSIUnit", ("UnitType", StepValue.FromItem("LENGTHUNIT")), ("Name", StepValue.FromItem("METRE")));

    /// <summary>Unset where no value would be neutral.</summary>
    public StepValue For(EntityAttribute attribute, StepEntity source)
    {
        if (attribute.Name == "RelatedBuildingElement" && source.IsA("IfcRelSpaceBoundary"))
        {
            return VirtualElement(source);
        }

        return OfType(attribute.Type);
    }

    /// <summary>A shape without a position lies at the origin. Any other made-up value would change it.</summary>
    public StepValue ForShape(EntityAttribute attribute) =>
        attribute.Name == "Position" ? OfType(attribute.Type) : default;

    /// <summary>A new record with a GlobalId, and with the history that the target may demand.</summary>
    public StepEntity NewRooted(string entity, string globalId, params (string, StepValue)[] values)
    {
        StepEntity record = target.New(entity, [("GlobalId", globalId), .. values]);
        if (record.EntityType.ExplicitAttribute("OwnerHistory") is { IsOptional: false })
        {
            record.SetValue("OwnerHistory", OwnerHistory());
        }

        return record;
    }

    private StepValue OfType(ExpressType type)
    {
        if (type.Underlying() is AggregateType aggregate)
        {
            StepValue element = aggregate.LowerBound == 1 ? OfType(aggregate.ElementType) : default;
            return element.IsUnset ? default : SchemaQueries.ListOf(element);
        }

        return type.Kind switch
        {
            ExpressTypeKind.String => (StepValue)"",
            ExpressTypeKind.Boolean => (StepValue)false,
            ExpressTypeKind.Logical => (StepValue)Logical.Unknown,
            ExpressTypeKind.Integer => (StepValue)0L,
            ExpressTypeKind.Real or ExpressTypeKind.Number => (StepValue)0.0,
            ExpressTypeKind.Enumeration => NeutralItem(type),
            ExpressTypeKind.Entity => (StepValue)Record(((NamedType)type).Name),
            _ => default,
        };
    }

    private static StepValue NeutralItem(ExpressType type) =>
        Array.Find(NeutralItems, type.HasItem) is { } item ? StepValue.FromItem(item) : default;

    private StepEntity? Record(string entity) =>
        entity switch
        {
            "IfcOwnerHistory" => OwnerHistory(),
            "IfcAxis2Placement2D" => _geometry.AxesAt(default, isFlat: true),
            "IfcAxis2Placement3D" => _geometry.AxesAt(default),
            "IfcDirection" => _geometry.Direction(Geometry.Vector3d.UnitZ),
            "IfcUnitAssignment" => Metres(),
            "IfcRepresentationContext" => ModelContext(),
            _ => null,
        };

    private StepEntity VirtualElement(StepEntity boundary) =>
        NewRooted("IfcVirtualElement", DerivedGlobalId.From(boundary, "element"));

    private StepEntity Metres() => target.New("IfcUnitAssignment", ("Units", SchemaQueries.ListOf(Metre(target))));

    private StepEntity ModelContext() =>
        target.New(
            "IfcGeometricRepresentationContext",
            ("ContextType", "Model"),
            ("CoordinateSpaceDimension", 3L),
            ("WorldCoordinateSystem", _geometry.AxesAt(default))
        );

    private StepEntity OwnerHistory()
    {
        if (_ownerHistory is not null)
        {
            return _ownerHistory;
        }

        StepEntity user = target.New(
            "IfcPersonAndOrganization",
            ("ThePerson", target.New("IfcPerson", ("FamilyName", Unknown))),
            ("TheOrganization", target.New("IfcOrganization", ("Name", Unknown)))
        );
        StepEntity application = target.New(
            "IfcApplication",
            ("ApplicationDeveloper", target.New("IfcOrganization", ("Name", ApplicationName))),
            ("Version", typeof(MandatoryValues).Assembly.GetName().Version?.ToString(3) ?? Unknown),
            ("ApplicationFullName", $"{ApplicationName}.Migration"),
            ("ApplicationIdentifier", $"{ApplicationName}.Migration")
        );
        _ownerHistory = target.New(
            "IfcOwnerHistory",
            ("OwningUser", user),
            ("OwningApplication", application),
            ("ChangeAction", StepValue.FromItem("NOCHANGE")),
            ("CreationDate", 0L)
        );
        return _ownerHistory;
    }
}
