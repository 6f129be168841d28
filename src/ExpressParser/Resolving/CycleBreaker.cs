using ExpressParser.Model;

namespace ExpressParser.Resolving;

/// <summary>Reports and cuts what a declaration is based on where that leads back to it or goes too deep, so that later passes may recurse.</summary>
internal sealed class CycleBreaker(IReadOnlyDictionary<Declaration, SchemaScope> homes)
{
    private const int InProgress = -1;

    private readonly Dictionary<Declaration, int> _heights = [];

    /// <summary>The types in an order in which each follows those that it is based on.</summary>
    public List<TypeDeclaration> Ordered { get; } = [];

    public void Visit(TypeDeclaration type) => HeightOf(type, 0);

    private int HeightOf(TypeDeclaration type, int depth)
    {
        if (_heights.TryGetValue(type, out int height))
        {
            return height;
        }

        _heights[type] = InProgress;
        foreach (TypeDeclaration basis in BasesOf(type))
        {
            int below = depth < Limits.Inheritance ? HeightOf(basis, depth + 1) : Limits.Inheritance;
            if (below is InProgress or >= Limits.Inheritance)
            {
                homes[type]
                    .Report(
                        below == InProgress ? DiagnosticKind.Cycle : DiagnosticKind.TooDeep,
                        type.Syntax.Name,
                        below == InProgress
                            ? $"'{type}' is based on '{basis}', which leads back to it."
                            : $"'{type}' is part of a chain of more than {Limits.Inheritance} types that are based on each other."
                    );
                Cut(type, basis);
            }
            else
            {
                height = Math.Max(height, below + 1);
            }
        }

        Ordered.Add(type);
        return _heights[type] = height;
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

    private static void Cut(TypeDeclaration type, TypeDeclaration basis)
    {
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
