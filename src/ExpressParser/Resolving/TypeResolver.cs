using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>
/// Turns the syntax of a type into the type. Its bounds are noted, to be bound once all attributes are known.
/// </summary>
internal sealed class TypeResolver
{
    private readonly Dictionary<Declaration, List<(Bound Bound, ExpressionSyntax Syntax)>> _bounds = [];

    public IEnumerable<(Bound Bound, ExpressionSyntax Syntax)> BoundsIn(Declaration user) =>
        _bounds.GetValueOrDefault(user) ?? [];

    public IType Resolve(TypeSyntax syntax, SchemaScope scope, Declaration user)
    {
        switch (syntax)
        {
            case AggregateTypeSyntax aggregate:
                AggregateKind kind =
                    aggregate.Token.Key == "AGGREGATE"
                        ? AggregateKind.Any
                        : Enum.Parse<AggregateKind>(aggregate.Token.Key, ignoreCase: true);
                return new AggregateType(
                    kind,
                    Resolve(aggregate.Element, scope, user),
                    Note(aggregate.Bounds?.Lower, user),
                    Note(aggregate.Bounds?.Upper, user),
                    aggregate.IsUnique,
                    aggregate.IsOptional
                );
            case SimpleTypeSyntax { Token.Key: "STRING" or "BINARY" } sized:
                return new SimpleType(
                    Enum.Parse<SimpleKind>(sized.Token.Key, ignoreCase: true),
                    Note(sized.Width, user),
                    sized.IsFixed
                );
            case SimpleTypeSyntax:
                // A real's precision says what a system must keep, and does not restrict values.
                return Enum.TryParse(syntax.Token.Key, ignoreCase: true, out SimpleKind simple)
                    ? new SimpleType(simple)
                    : SimpleType.Generic;
            default:
                return (IType?)scope.Require<TypeDeclaration>(syntax.Token, "a type or an entity", user)
                    ?? SimpleType.Generic;
        }
    }

    private Bound? Note(SpannedSyntax? syntax, Declaration user)
    {
        if (syntax is null)
        {
            return null;
        }

        var bound = new Bound(user.File.Text[syntax.Start..syntax.End].Trim());
        _bounds.TryAdd(user, []);
        _bounds[user].Add((bound, syntax.Expression));
        return bound;
    }
}
