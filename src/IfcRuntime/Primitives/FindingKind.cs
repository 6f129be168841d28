namespace IfcCodegen;

/// <summary>The kind of check that a <see cref="Finding"/> comes from.</summary>
public enum FindingKind
{
    /// <summary>The syntax of Part 21.</summary>
    Syntax,

    /// <summary>The header.</summary>
    Header,

    /// <summary>An instance's entity, or the count, types, bounds, widths and references of its values.</summary>
    Attribute,

    /// <summary>The cardinality of an inverse attribute.</summary>
    Inverse,

    /// <summary>A UNIQUE rule.</summary>
    Unique,

    /// <summary>A WHERE rule of an entity or a type, or a <see cref="CustomRule"/>.</summary>
    Where,

    /// <summary>A global RULE.</summary>
    Global,

    /// <summary>A check that could not be finished, and is neither passed nor failed.</summary>
    Unevaluated,

    /// <summary>A requirement that a specification states in words, beside its schema.</summary>
    Proposition,

    /// <summary>A requirement that the implementers of a standard have agreed on.</summary>
    Agreement,

    /// <summary>What is usual in the industry, and not required.</summary>
    Practice,

    /// <summary>What a client asks of a model, as in an IDS file.</summary>
    Requirement,
}
