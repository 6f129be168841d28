using ExpressParser.Syntax;

namespace ExpressParser.Model;

/// <summary>A parameter, a local, or the variable of a REPEAT or a QUERY.</summary>
internal sealed class Variable(string name, IType type)
{
    public string Name => name;

    public IType Type => type;

    public bool IsVar { get; init; }

    public Expression? Initial { get; set; }

    /// <summary>Whether a statement assigns to <c>variable[index]</c> or <c>variable.attribute[index]</c>.</summary>
    public bool HasElementAssignment { get; set; }
}

internal enum AlgorithmKind
{
    Function,
    Procedure,
    Rule,
}

/// <summary>A FUNCTION, a PROCEDURE or a global RULE.</summary>
internal sealed class Algorithm(DeclarationSyntax syntax, SourceFile file, Algorithm? parent)
    : Declaration(syntax, file)
{
    public AlgorithmKind Kind =>
        Syntax switch
        {
            RuleSyntax => AlgorithmKind.Rule,
            AlgorithmSyntax { Result: null } => AlgorithmKind.Procedure,
            _ => AlgorithmKind.Function,
        };

    /// <summary>The algorithm that this one is nested in, and whose variables it sees.</summary>
    public Algorithm? Parent => parent;

    public List<Variable> Parameters { get; } = [];

    public IType Result { get; set; } = SimpleType.Generic;

    /// <summary>Local constants first, then local variables, in the order in which they get their values.</summary>
    public List<Variable> Locals { get; } = [];

    /// <summary>The parameters, and then the locals.</summary>
    public IEnumerable<Variable> Variables => Parameters.Concat(Locals);

    public List<Algorithm> Nested { get; } = [];

    public Block Body { get; set; } = new([]);

    /// <summary>The entities that a rule is FOR.</summary>
    public List<Entity> Entities { get; } = [];

    /// <summary>A rule's WHERE clause.</summary>
    public List<WhereRule> Rules { get; } = [];
}
