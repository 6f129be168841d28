using ExpressParser.Model;

namespace IfcGenerator.Planning;

/// <summary>
/// The decisions that all emitters share for one schema: each declaration's C# name and id, and the selects that it
/// belongs to.
/// </summary>
internal sealed class SchemaPlan
{
    /// <summary>
    /// The child namespace of the internal code, in which no name of the schema's can hide one of the runtime's.
    /// </summary>
    public const string InternalNamespace = "Generated";

    /// <summary>What generated types call in that namespace, or have as members.</summary>
    public static readonly string[] OwnNames =
    [
        InternalNamespace,
        "TypeIds",
        "AttributeIds",
        "SpfReaders",
        "SpfWriters",
        "SchemaDeclarations",
        "SchemaFactory",
        "ClassType",
        "ToStepValue",
        "PrintMembers",
        "Deconstruct",
        "Clone",
    ];

    private readonly Dictionary<TypeDeclaration, string> _typeNames = [];
    private readonly Dictionary<EnumerationType, string> _wrapperNames = [];
    private readonly Dictionary<EntityAttribute, string> _attributeConstants = [];
    private readonly ILookup<string, EntityAttribute> _originalsByName;
    private readonly HashSet<EntityAttribute> _everDerived;
    private readonly HashSet<string> _namesInUse;
    private readonly IReadOnlyList<string> _usersRecords;

    public SchemaPlan(Placement placement, IEnumerable<Placement> neighbours, IReadOnlyList<string> usersRecords)
    {
        Placement = placement;
        _usersRecords = usersRecords;
        Selects = new SelectGraph(Schema);
        List<EntityAttribute> attributes = [.. Schema.Types.OfType<Entity>().SelectMany(entity => entity.Attributes)];
        Originals = attributes.FindAll(attribute => attribute.Original == attribute);
        _everDerived = [.. attributes.Where(one => one.Kind == AttributeKind.Derived).Select(one => one.Original)];
        List<string> childNamespaces = ChildNamespacesOf(placement, neighbours);
        NameTypes(childNamespaces);
        NameAttributeConstants();

        _originalsByName = attributes.ToLookup(
            attribute => attribute.Name,
            attribute => attribute.Original,
            StringComparer.OrdinalIgnoreCase
        );
        _namesInUse =
        [
            placement.ClassName,
            .. _typeNames.Values,
            .. _wrapperNames.Values,
            .. childNamespaces,
            .. attributes.Select(attribute => Identifiers.Pascal(attribute.Name)),
        ];
    }

    public Placement Placement { get; }

    public Schema Schema => Placement.Schema;

    public SelectGraph Selects { get; }

    /// <summary>
    /// The first declaration of each attribute. An attribute's id is its index here, and a type's its index in the
    /// schema.
    /// </summary>
    public IReadOnlyList<EntityAttribute> Originals { get; }

    public string SchemaInstance => $"{Global(Placement.ClassName)}.Instance";

    public string NameOf(TypeDeclaration type) => _typeNames[type];

    /// <summary>The struct through which an enumeration joins its selects, if it is in any.</summary>
    public string? WrapperOf(EnumerationType type) => _wrapperNames.GetValueOrDefault(type);

    public string IdOf(TypeDeclaration type) => $"TypeIds.{_typeNames[type]}";

    /// <summary>C# for the runtime's object that describes a type.</summary>
    public string MetadataOf(TypeDeclaration type) => $"{SchemaInstance}.TypeAt({IdOf(type)})";

    public string ConstantOf(EntityAttribute attribute) => _attributeConstants[attribute.Original];

    public string IdOf(EntityAttribute attribute) => $"AttributeIds.{ConstantOf(attribute)}";

    /// <summary>The attribute that an expression reads, or each of its name where the instance's entity decides.</summary>
    public IReadOnlyList<EntityAttribute> AttributesMeantBy(AttributeAccess access) =>
        access.Attribute is { Original: var original } && Schema.Has(original.Owner)
            ? [original]
            : [.. _originalsByName[access.Name].Distinct()];

    /// <summary>The attribute that an expression reads, where it is one that this schema has.</summary>
    public EntityAttribute? OnlyAttributeMeantBy(AttributeAccess access)
    {
        bool isForeign = access.Attribute is { } declared && !Schema.Has(declared.Original.Owner);
        return !isForeign && AttributesMeantBy(access) is [var only] ? only : null;
    }

    /// <summary>Whether an attribute is derived, where it is first declared or in any subtype.</summary>
    public bool IsEverDerived(EntityAttribute attribute) => _everDerived.Contains(attribute.Original);

    public bool IsAbstract(Entity entity) => Schema.ConstraintsOf(entity).Any(constraint => constraint.IsAbstract);

    /// <summary>Whether the project's own code extends a type as a <c>partial record struct</c>.</summary>
    public bool IsUsersRecord(string typeName) => _usersRecords.Contains($"{Placement.Namespace}.{typeName}");

    public string Global(string typeName) => $"global::{Placement.Namespace}.{typeName}";

    /// <summary>A type from outside, by its short name unless a name of the schema's would hide it.</summary>
    public string External(string space, string name) => _namesInUse.Contains(name) ? $"global::{space}.{name}" : name;

    public string Runtime(string name) => External("IfcCodegen", name);

    public string Services(string name) => External("IfcCodegen.CompilerServices", name);

    /// <summary>
    /// The C# type for an EXPRESS type. A defined type that only renames a select or an entity has none of its own.
    /// </summary>
    public string TypeName(IType type, bool isGlobal = false) =>
        type switch
        {
            DefinedType when type.IsAlias() => TypeName(type.Unwrapped(), isGlobal),
            TypeDeclaration named => isGlobal ? Global(NameOf(named)) : NameOf(named),
            AggregateType aggregate => $"IList<{ElementName(aggregate, isGlobal)}>",
            _ => SimpleTypeName(((SimpleType)type).Kind),
        };

    public string ElementName(AggregateType aggregate, bool isGlobal = false) =>
        TypeName(aggregate.Element, isGlobal) + (aggregate.HasOptionalElements ? "?" : "");

    /// <summary>The namespaces directly inside a schema's own that other schemas are placed in.</summary>
    private static List<string> ChildNamespacesOf(Placement placement, IEnumerable<Placement> neighbours)
    {
        string prefix = placement.Namespace + ".";
        IEnumerable<Placement> inside = neighbours.Where(other =>
            other.Namespace.StartsWith(prefix, StringComparison.Ordinal)
        );
        return [.. inside.Select(other => other.Namespace[prefix.Length..].Split('.')[0])];
    }

    private string SimpleTypeName(SimpleKind kind) =>
        kind switch
        {
            SimpleKind.Integer => "long",
            SimpleKind.Real or SimpleKind.Number => "double",
            SimpleKind.Boolean => "bool",
            SimpleKind.String => "string",
            SimpleKind.Logical => Runtime("Logical"),
            SimpleKind.Binary => Runtime("StepBinary"),
            _ => Runtime("StepValue"),
        };

    private void NameTypes(List<string> childNamespaces)
    {
        // Without regard to case, because each type has a file of its name.
        var names = new NamePool(
            [Placement.ClassName, .. OwnNames, .. NamePool.ObjectMembers, .. childNamespaces],
            StringComparer.OrdinalIgnoreCase
        );
        foreach (TypeDeclaration type in Schema.Types)
        {
            _typeNames[type] = names.Take(Identifiers.Pascal(Schema.NameOf(type)), type is Entity ? "Entity" : "Type");
        }

        foreach (EnumerationType enumeration in Schema.Types.OfType<EnumerationType>())
        {
            if (Selects.Holding(enumeration).Count > 0)
            {
                _wrapperNames[enumeration] = names.Take(_typeNames[enumeration] + "Value");
            }
        }
    }

    private void NameAttributeConstants()
    {
        var names = new NamePool([]);
        foreach (EntityAttribute attribute in Originals)
        {
            string wanted = $"{_typeNames[attribute.Owner]}_{Identifiers.Pascal(attribute.Name)}";
            _attributeConstants[attribute] = names.Take(wanted);
        }
    }
}
