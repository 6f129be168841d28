using IfcCodegen.Values;

namespace IfcCodegen.Metadata;

/// <summary>A SELECT: a choice between entities and other named types.</summary>
public sealed class SelectType : NamedType
{
    private NamedType[]? _members;
    private NamedType[]? _valueMembers;
    private NamedType[]? _aliasMembers;

    internal SelectType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Select, schema, id, name) => ValueRules = [.. Rules];

    /// <summary>The types that the declaration lists.</summary>
    public IReadOnlyList<NamedType> Members => _members ??= Array.ConvertAll(Declaration.MemberIds, Schema.TypeAt);

    /// <summary>The members that are not entities, through nested selects, in the order of their declaration.</summary>
    internal NamedType[] ValueMembers => _valueMembers ??= FindValueMembers();

    /// <summary>Those of the <see cref="ListedMembers"/> that are defined as another SELECT.</summary>
    internal NamedType[] AliasMembers => _aliasMembers ??= [.. ListedMembers().Where(SelectKeywords.IsAlias)];

    /// <summary>The members, with each that is itself a SELECT replaced by its own.</summary>
    internal HashSet<NamedType> ListedMembers()
    {
        HashSet<NamedType> found = [];
        var waiting = new Stack<NamedType>(Members);
        while (waiting.Count > 0)
        {
            NamedType member = waiting.Pop();
            bool isNew = found.Add(member);
            if (isNew && member is SelectType nested)
            {
                foreach (NamedType inner in nested.Members)
                {
                    waiting.Push(inner);
                }
            }
        }

        found.RemoveWhere(member => member is SelectType);
        return found;
    }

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
