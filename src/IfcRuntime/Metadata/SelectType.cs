namespace IfcCodegen.Metadata;

/// <summary>A SELECT: a choice between entities and other named types.</summary>
public sealed class SelectType : NamedType
{
    private NamedType[]? _members;
    private NamedType[]? _valueMembers;

    internal SelectType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Select, schema, id, name) => ValueRules = [.. Rules];

    /// <summary>The types that the declaration lists.</summary>
    public IReadOnlyList<NamedType> Members => _members ??= Array.ConvertAll(Declaration.MemberIds, Schema.TypeAt);

    /// <summary>The members that are not entities, through nested selects, in the order of their declaration.</summary>
    internal NamedType[] ValueMembers => _valueMembers ??= [.. Leaves([]).Where(member => member is not EntityType)];

    private IEnumerable<NamedType> Leaves(HashSet<SelectType> visited) =>
        visited.Add(this)
            ? Members.SelectMany(member => member.Base is SelectType nested ? nested.Leaves(visited) : [member])
            : [];
}
