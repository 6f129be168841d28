using System.ComponentModel;
using IfcCodegen.Metadata;
using IfcCodegen.Model;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// Takes down what generated code states about one ENTITY or TYPE. Declarations and attributes go by id.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeclarationBuilder
{
    private readonly StepSchema _schema;
    private readonly int _id;

    internal DeclarationBuilder(StepSchema schema, int id)
    {
        _schema = schema;
        _id = id;
    }

    internal bool IsAbstract { get; private set; }

    internal int[] SupertypeIds { get; private set; } = [];

    internal int[] SelectIds { get; private set; } = [];

    internal int[] MemberIds { get; private set; } = [];

    internal string[] ItemNames { get; private set; } = [];

    internal ExpressType? UnderlyingType { get; private set; }

    internal List<EntityAttribute> Attributes { get; } = [];

    internal List<SchemaRule> Rules { get; } = [];

    // Only complex instances can break most constraints, so they are built on demand.
    internal Func<SubtypeConstraint[]>? Constraints { get; private set; }

    /// <summary>A simple type.</summary>
    public static ExpressType Simple(ExpressTypeKind kind) => SimpleType.Of(kind);

    /// <summary>A STRING or BINARY with a width.</summary>
    public static ExpressType Sized(ExpressTypeKind kind, Bound width, bool isFixed) =>
        new SimpleType(kind, width, isFixed);

    /// <summary>An aggregate type.</summary>
    public static ExpressType Aggregate(
        ExpressTypeKind kind,
        Bound lower,
        Bound upper,
        ExpressType element,
        bool unique = false,
        bool optionalElements = false
    ) => new AggregateType(kind, lower, upper, element, unique, optionalElements);

    /// <summary>A named type.</summary>
    public ExpressType Named(int id) => _schema.TypeAt(id);

    /// <summary>The entity is ABSTRACT.</summary>
    public void Abstract() => IsAbstract = true;

    /// <summary>SUBTYPE OF.</summary>
    public void SubtypeOf(params int[] entities) => SupertypeIds = entities;

    /// <summary>SUPERTYPE OF, and the entity's SUBTYPE_CONSTRAINTs.</summary>
    public void SupertypeOf(Func<SubtypeConstraint[]> constraints) => Constraints = constraints;

    /// <summary>Every SELECT that lists the declaration, directly or through other selects.</summary>
    public void MemberOf(params int[] selects) => SelectIds = selects;

    /// <summary>The members of a SELECT.</summary>
    public void Members(params int[] types) => MemberIds = types;

    /// <summary>The items of an ENUMERATION, between spaces.</summary>
    public void Items(string names) => ItemNames = names.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The underlying type of a defined type.</summary>
    public void Underlying(ExpressType type) => UnderlyingType = type;

    /// <summary>An explicit attribute. A redeclaration has the id of the original.</summary>
    public void Explicit(int attribute, string name, ExpressType type, bool optional = false) =>
        Attributes.Add(
            new EntityAttribute(_schema, _id, attribute, AttributeKind.Explicit, name, type) { IsOptional = optional }
        );

    /// <summary>A derived attribute.</summary>
    public void Derived(int attribute, string name, ExpressType type, ValueBody derivation) =>
        Attributes.Add(
            new EntityAttribute(_schema, _id, attribute, AttributeKind.Derived, name, type) { Derivation = derivation }
        );

    /// <summary>A derived attribute that calculates a number, which rules can read as one.</summary>
    public void Derived(int attribute, string name, ExpressType type, NumberBody derivation)
    {
        StepValue Derive(Evaluation context, StepValue self) =>
            DeclaredTypes.Apply(context, derivation(context, self), type);

        Attributes.Add(
            new EntityAttribute(_schema, _id, attribute, AttributeKind.Derived, name, type)
            {
                Derivation = Derive,
                NumberDerivation = derivation,
            }
        );
    }

    /// <summary>An inverse attribute.</summary>
    public void Inverse(int attribute, string name, ExpressType type, int referringAttribute) =>
        Attributes.Add(
            new EntityAttribute(_schema, _id, attribute, AttributeKind.Inverse, name, type)
            {
                ReferringAttributeId = referringAttribute,
            }
        );

    /// <summary>A UNIQUE rule.</summary>
    public void Unique(string label, string text, params int[] attributes) =>
        Rules.Add(
            new SchemaRule(FindingKind.Unique, _schema.Names.NameAt(_id), label, text) { UniqueAttributes = attributes }
        );

    /// <summary>
    /// A WHERE rule as release 0.1.0 generates it, with paths such as <c>Axis.Dim</c> between spaces.
    /// </summary>
    public void Where(string label, RuleBody body, string mentions, string text)
    {
        string[] paths = mentions.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Where(label, body, Array.ConvertAll(paths, path => path.Split('.')), text);
    }

    /// <summary>
    /// A WHERE rule, with the paths whose values a finding shows, each as the names of its attributes.
    /// </summary>
    public void Where(string label, RuleBody body, string[][] mentions, string text) =>
        Rules.Add(
            new SchemaRule(FindingKind.Where, _schema.Names.NameAt(_id), label, text)
            {
                Body = body,
                Mentions = mentions,
            }
        );
}
