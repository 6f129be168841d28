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
    internal NamedType[] ValueMembers => _valueMembers ??= FindValueMembers();

    private NamedType[] FindValueMembers()
    {
        var found = new List<NamedType>();
        CollectValueMembers(found, [this]);
        return [.. found];
    }

    private void CollectValueMembers(List<NamedType> found, HashSet<SelectType> visited)
    {
        foreach (NamedType member in Members)
        {
            if (member.Base is SelectType nested)
            {
                bool isNew = visited.Add(nested);
                if (isNew)
                {
                    nested.CollectValueMembers(found, visited);
                }
            }
            else if (member is not EntityType)
            {
                found.Add(member);
            }
        }
    }
}
