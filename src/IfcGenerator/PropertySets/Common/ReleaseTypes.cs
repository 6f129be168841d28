namespace IfcGenerator.PropertySets.Common;

/// <summary>An entity, or a defined type that holds one plain value. C# has it under the same name.</summary>
/// <param name="Name">As the schema spells it.</param>
/// <param name="PlainType">For a defined type, the C# type of its value. Null for an entity.</param>
/// <param name="Supertype">For an entity, the one above it.</param>
internal sealed record ReleaseType(string Name, string? PlainType, string? Supertype)
{
    public bool IsEntity => PlainType is null;

    public bool IsText => PlainType == "string";
}

/// <summary>What accessors need to know of a release, or of the core schema.</summary>
internal sealed class ReleaseTypes(string name, IEnumerable<ReleaseType> types, IReadOnlyList<string> allNames)
{
    public const string CoreName = "Core";

    /// <summary>The entity above all that can be given a property set.</summary>
    public const string AnyOwner = "IfcObjectDefinition";

    public const string TypeObject = "IfcTypeObject";

    public static readonly string[] ReleaseNames = ["Ifc2x3", "Ifc4", "Ifc4x3"];

    private readonly Dictionary<string, ReleaseType> _types = types.ToDictionary(
        type => type.Name,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>One of <see cref="ReleaseNames"/>, or <see cref="CoreName"/>.</summary>
    public string Name => name;

    public string Namespace => NamespaceOf(name);

    /// <summary>The names of all its types, selects and enumerations too.</summary>
    public IReadOnlyList<string> AllNames => allNames;

    public IEnumerable<string> EntityNames => _types.Values.Where(type => type.IsEntity).Select(type => type.Name);

    public static string NamespaceOf(string release) => $"IfcCodegen.{release}";

    /// <summary>Letter case does not count.</summary>
    public ReleaseType? Find(string? typeName) => typeName is null ? null : _types.GetValueOrDefault(typeName);

    public bool Is(string entity, string ancestor)
    {
        for (ReleaseType? type = Find(entity); type is not null; type = Find(type.Supertype))
        {
            if (type.Name == ancestor)
            {
                return true;
            }
        }

        return false;
    }
}
