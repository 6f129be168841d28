using ExpressParser.Model;

namespace ExpressParser.Resolving;

/// <summary>
/// Reports and cuts what a declaration is based on where that leads back to it or goes too deep, so that later passes
/// may recurse.
/// </summary>
internal sealed class CycleBreaker(IReadOnlyDictionary<Declaration, SchemaScope> homes)
{
    /// <summary>For each type that is done, the length of the longest chain of types that it is based on.</summary>
    private readonly Dictionary<TypeDeclaration, int> _heights = [];

    /// <summary>The types that the depth-first search is inside of. Meeting one of them again closes a cycle.</summary>
    private readonly HashSet<TypeDeclaration> _path = [];

    /// <summary>The types in an order in which each follows those that it is based on.</summary>
    public List<TypeDeclaration> Ordered { get; } = [];

    public void Visit(TypeDeclaration type)
    {
        if (_heights.ContainsKey(type))
        {
            return;
        }

        _path.Add(type);
        int height = 0;
        foreach (TypeDeclaration basis in BasesOf(type))
        {
            int heightThroughBasis = Follow(type, basis);
            height = Math.Max(height, heightThroughBasis);
        }

        _path.Remove(type);
        _heights[type] = height;
        Ordered.Add(type);
    }

    /// <summary>The height that one of its bases gives a type, which is zero where the link had to be cut.</summary>
    private int Follow(TypeDeclaration type, TypeDeclaration basis)
    {
        if (_path.Count <= Limits.MaxInheritanceDepth)
        {
            if (_path.Contains(basis))
            {
                Cut(type, basis, DiagnosticKind.Cycle, $"'{type}' is based on '{basis}', which leads back to it.");
                return 0;
            }

            Visit(basis);
            if (_heights[basis] < Limits.MaxInheritanceDepth)
            {
                return _heights[basis] + 1;
            }
        }

        string chain = $"a chain of more than {Limits.MaxInheritanceDepth} types that are based on each other";
        Cut(type, basis, DiagnosticKind.TooDeep, $"'{type}' is part of {chain}.");
        return 0;
    }

    // A type may hold itself in an aggregate only through a select, which is where such a value ends.
    private static TypeDeclaration[] BasesOf(TypeDeclaration type) =>
        type switch
        {
            Entity entity => [.. entity.Supertypes],
            DefinedType defined when Innermost(defined.Underlying) is TypeDeclaration underlying => [underlying],
            ExtensibleType { BasedOn: { } basis } => [basis],
            _ => [],
        };

    private static IType Innermost(IType type) => type is AggregateType aggregate ? Innermost(aggregate.Element) : type;

    private void Cut(TypeDeclaration type, TypeDeclaration basis, DiagnosticKind kind, string message)
    {
        homes[type].Report(kind, type.Syntax.Name, message);
        switch (type)
        {
            case Entity entity:
                entity.Supertypes.Remove((Entity)basis);
                break;
            case DefinedType defined:
                defined.Underlying = SimpleType.Generic;
                break;
            case ExtensibleType extensible:
                extensible.BasedOn = null;
                break;
        }
    }
}
