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
                DefinedType { Underlying: TypeDeclaration underlying }
                    when underlying.Unwrapped() is SelectType or Entity => [(underlying, type)],
                _ => [],
            };

        _holders = schema.Types.SelectMany(Links).ToLookup(link => link.Member, link => link.Holder);
    }

    /// <summary>The selects that list a type, directly or through other selects, and the defined types that rename those.</summary>
    public IReadOnlyList<TypeDeclaration> Holding(TypeDeclaration type)
    {
        if (!_closures.TryGetValue(type, out List<TypeDeclaration>? found))
        {
            _closures[type] = found = [type];
            var seen = new HashSet<TypeDeclaration> { type };
            for (int i = 0; i < found.Count; i++)
            {
                found.AddRange([.. _holders[found[i]].Where(seen.Add)]);
            }

            found.RemoveAt(0);
        }

        return found;
    }

    /// <summary>The interfaces of a select's own. Selects may list each other, and interfaces cannot extend each other.</summary>
    public IEnumerable<SelectType> BasesOf(SelectType select) =>
        Holding(select).OfType<SelectType>().Where(holder => !Holding(holder).Contains(select));
}
