namespace IfcCodegen.Metadata;

/// <summary>An entity with its inheritance flattened: its ancestors, and the attributes in force.</summary>
internal sealed class EntityShape
{
    /// <summary>For each attribute, its original declaration and then its redeclarations.</summary>
    private readonly List<List<EntityAttribute>> _declarations = [];
    private Dictionary<string, EntityAttribute>? _byName;

    public EntityShape(EntityType entity)
    {
        var lineage = new List<EntityType>();
        AddWithAncestors(entity, lineage);
        Lineage = [.. lineage];

        var byId = new Dictionary<int, List<EntityAttribute>>();
        foreach (EntityType ancestor in Lineage)
        {
            foreach (EntityAttribute attribute in ancestor.Declaration.Attributes)
            {
                if (!byId.TryGetValue(attribute.Id, out List<EntityAttribute>? chain))
                {
                    chain = [];
                    byId[attribute.Id] = chain;
                    _declarations.Add(chain);
                }

                chain.Add(attribute);
            }
        }

        // A simple record lists attributes from the root down; a complex one lists each part's own, in the order of its
        // parts.
        var stored = new List<List<EntityAttribute>>();
        IReadOnlyList<EntityType> parts = entity.IsComplex ? entity.Supertypes : Lineage;
        PartSizes = new int[parts.Count];
        for (int part = 0; part < parts.Count; part++)
        {
            foreach (EntityAttribute attribute in parts[part].Declaration.Attributes)
            {
                if (attribute.Kind == AttributeKind.Explicit && byId[attribute.Id][0] == attribute)
                {
                    stored.Add(byId[attribute.Id]);
                    PartSizes[part]++;
                }
            }
        }

        StoredCount = stored.Count;
        _declarations = [.. stored, .. _declarations.Except(stored)];
        Attributes = [.. _declarations.ConvertAll(MostSpecific)];
    }

    /// <summary>The entity and all its supertypes, each once, supertypes first.</summary>
    public EntityType[] Lineage { get; }

    public EntityAttribute[] Attributes { get; }

    /// <summary>How many of <see cref="Attributes"/> have a position in a record.</summary>
    public int StoredCount { get; }

    /// <summary>For a complex instance, how many positions each part has.</summary>
    public int[] PartSizes { get; }

    /// <summary>
    /// The first declaration of the attribute at an index. Its type decides how a file writes the value.
    /// </summary>
    public EntityAttribute Original(int index) => _declarations[index][0];

    /// <summary>Redeclarations on other branches of the inheritance, whose types a value must have as well.</summary>
    public EntityAttribute[] ParallelRedeclarations(int index)
    {
        // It takes the original and a redeclaration on each of two branches.
        const int MinDeclarations = 3;
        if (_declarations[index].Count < MinDeclarations)
        {
            return [];
        }

        EntityType inForce = Attributes[index].DeclaringEntity;
        return [.. _declarations[index].Where(other => !inForce.Is(other.DeclaringEntity))];
    }

    public EntityAttribute? Named(string name)
    {
        _byName ??= IndexNames();
        return _byName.GetValueOrDefault(name);
    }

    private static void AddWithAncestors(EntityType entity, List<EntityType> lineage)
    {
        if (!lineage.Contains(entity))
        {
            foreach (EntityType supertype in entity.Supertypes)
            {
                AddWithAncestors(supertype, lineage);
            }

            lineage.Add(entity);
        }
    }

    // A derivation on any branch wins, because it replaces the stored value for the whole instance.
    private static EntityAttribute MostSpecific(List<EntityAttribute> chain) =>
        chain.FindLast(attribute => attribute.Kind == AttributeKind.Derived) ?? chain[^1];

    private Dictionary<string, EntityAttribute> IndexNames()
    {
        var byName = new Dictionary<string, EntityAttribute>(StringComparer.OrdinalIgnoreCase);
        foreach (EntityAttribute attribute in Attributes)
        {
            byName.TryAdd(attribute.Name, attribute);
        }

        for (int index = 0; index < Attributes.Length; index++)
        {
            foreach (EntityAttribute earlier in _declarations[index])
            {
                byName.TryAdd(earlier.Name, Attributes[index]);
                byName.TryAdd(earlier.ToString(), Attributes[index]);
            }
        }

        return byName;
    }
}
