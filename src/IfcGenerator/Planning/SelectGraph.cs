using ExpressParser.Model;

namespace IfcGenerator.Planning;

/// <summary>Which selects hold which types.</summary>
internal sealed class SelectGraph
{
    private readonly ILookup<TypeDeclaration, TypeDeclaration> _holders;
    private readonly Dictionary<TypeDeclaration, List<TypeDeclaration>> _closures = [];

    public SelectGraph(Schema schema)
    {
        // A defined type that renames a select holds what the select holds.
        IEnumerable<(TypeDeclaration Member, TypeDeclaration Holder)> Links(TypeDeclaration type) =>
            type switch
            {
                SelectType select => schema.MembersOf(select).Select(member => (member, type)),
                DefinedType { Underlying: TypeDeclaration underlying } when type.IsAlias() => [(underlying, type)],
                _ => [],
            };

        _holders = schema.Types.SelectMany(Links).ToLookup(link => link.Member, link => link.Holder);
    }

    /// <summary>
    /// The selects that list a type, directly or through other selects, and the defined types that rename those.
    /// </summary>
    public IReadOnlyList<TypeDeclaration> Holding(TypeDeclaration type)
    {
        if (!_closures.TryGetValue(type, out List<TypeDeclaration>? found))
        {
            found = FindHolders(type);
            _closures[type] = found;
        }

        return found;
    }

    /// <summary>The selects that hold any of some types, each once.</summary>
    public IEnumerable<SelectType> SelectsHolding(IEnumerable<TypeDeclaration> types) =>
        types.SelectMany(Holding).OfType<SelectType>().Distinct();

    /// <summary>
    /// The interfaces that a select's interface extends. Two selects may list each other, which two interfaces cannot
    /// do, so such a pair is left out.
    /// </summary>
    public IEnumerable<SelectType> BasesOf(SelectType select) =>
        Holding(select).OfType<SelectType>().Where(holder => !Holding(holder).Contains(select));

    /// <summary>A breadth-first search, so the nearest holders come first.</summary>
    private List<TypeDeclaration> FindHolders(TypeDeclaration type)
    {
        List<TypeDeclaration> reached = [type];
        HashSet<TypeDeclaration> seen = [type];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (TypeDeclaration holder in _holders[reached[i]])
            {
                bool isNew = seen.Add(holder);
                if (isNew)
                {
                    reached.Add(holder);
                }
            }
        }

        return reached[1..];
    }
}
