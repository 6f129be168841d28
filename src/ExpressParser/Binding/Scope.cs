using ExpressParser.Model;
using ExpressParser.Resolving;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>What names mean at one place in a declaration.</summary>
/// <param name="Schema">The schema around it.</param>
/// <param name="Owner">The declaration, or the nested algorithm.</param>
/// <param name="AttributeNames">Those of all entities, which an instance of unknown type may have.</param>
internal sealed record Scope(SchemaScope Schema, Declaration Owner, IReadOnlySet<string> AttributeNames)
{
    private Local? Locals { get; init; }

    public bool IsInLoop { get; init; }

    public int AliasDepth { get; init; }

    public IEnumerable<string> LocalNames => AllLocals.Select(local => local.Name);

    private IEnumerable<Local> AllLocals
    {
        get
        {
            for (Local? local = Locals; local is not null; local = local.Outer)
            {
                yield return local;
            }
        }
    }

    public Scope With(string name, Expression meaning) => this with { Locals = new Local(name, meaning, Locals) };

    public Scope With(Variable variable) => With(variable.Name, new VariableReference(variable));

    /// <summary>A variable, an alias, or an attribute of SELF.</summary>
    public Expression? FindValue(string name)
    {
        Local? local = AllLocals.FirstOrDefault(local => local.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (local is not null)
        {
            return local.Meaning;
        }

        if (Owner is Entity entity && entity.FindAttribute(name) is { } attribute)
        {
            return new AttributeAccess(new Self(entity), attribute.Name, attribute);
        }

        return null;
    }

    public Declaration? FindDeclaration(string name)
    {
        for (var algorithm = Owner as Algorithm; algorithm is not null; algorithm = algorithm.Parent)
        {
            Algorithm? found = algorithm.Nested.Find(nested =>
                nested.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            if (found is not null)
            {
                return found;
            }
        }

        return Schema.Visible.GetValueOrDefault(name);
    }

    /// <summary>Notes that a schema which takes the owner must take this declaration too.</summary>
    public T Need<T>(T declaration)
        where T : Declaration
    {
        Owner.Needs.Add(declaration);
        return declaration;
    }

    /// <summary>Warns of what cannot be compiled, and gives the expression that stands in for it.</summary>
    public Uncompilable Refuse(Token token, string cause, string hint = "")
    {
        string sentence = $"{char.ToUpperInvariant(cause[0])}{cause[1..]}.";
        Schema.Report(
            DiagnosticKind.Uncompilable,
            token,
            $"{sentence}{hint} Rules that reach this are reported as unevaluated."
        );
        int line = Owner.File.PositionOf(token.Offset).Line;
        return new Uncompilable(FormattableString.Invariant($"in the schema, at line {line}, {cause}"));
    }

    private sealed class Local(string name, Expression meaning, Local? outer)
    {
        public string Name => name;

        public Expression Meaning => meaning;

        public Local? Outer => outer;
    }
}
