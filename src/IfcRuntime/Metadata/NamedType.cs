using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Metadata;

/// <summary>An ENTITY or a TYPE declaration.</summary>
public abstract class NamedType : ExpressType
{
    /// <summary>
    /// The id of a type that no schema declares: an unknown name in a file, or a complex instance's combination.
    /// </summary>
    internal const int Undeclared = -1;

    private ulong[]? _typeOf;
    private string? _keyword;

    private protected NamedType(ExpressTypeKind kind, StepSchema schema, int id, string name)
        : base(kind)
    {
        Schema = schema;
        Id = id;
        Name = name;
    }

    /// <summary>The schema that the type belongs to.</summary>
    public StepSchema Schema { get; }

    /// <summary>The name as the schema spells it.</summary>
    public string Name { get; }

    /// <summary>
    /// Whether the schema has the type. It lacks one that a file names wrongly, or takes from another release.
    /// </summary>
    public virtual bool IsKnown => Id != Undeclared;

    /// <summary>The WHERE and UNIQUE rules that this declaration itself states.</summary>
    public IReadOnlyList<SchemaRule> Rules => Declaration.Rules;

    internal int Id { get; }

    /// <summary>The name as a file writes it.</summary>
    internal string Keyword => _keyword ??= Name.ToUpperInvariant();

    internal DeclarationBuilder Declaration => Schema.DeclarationOf(Id);

    /// <summary>The types that this one specialises directly.</summary>
    private protected virtual IEnumerable<NamedType> Parents => [];

    /// <summary>
    /// Whether a value of this type is also one of the other: a supertype, an underlying type or a SELECT that holds
    /// it.
    /// </summary>
    public bool Is(NamedType other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return this == other || (Schema == other.Schema && other.Id != Undeclared && Is(other.Id));
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    [MethodImpl(Jit.InlineOrOptimize)]
    internal bool Is(int id) => BitSet.Contains(_typeOf ?? ComputeTypeOf(), id);

    /// <summary>The ids of all that TYPEOF lists for a value of this type.</summary>
    internal IEnumerable<int> TypeOf() => Enumerable.Range(0, Schema.Names.Count).Where(Is);

    /// <summary>
    /// A copy of this type that has <see cref="ExpressType.WrittenKeywords"/>, the last of which is this type. A value
    /// takes its type wherever it is copied, so its keywords need no room in the value itself.
    /// </summary>
    internal NamedType WrittenAs(NamedType[] keywords)
    {
        var copy = (NamedType)MemberwiseClone();
        copy.WrittenKeywords = keywords;
        return copy;
    }

    private ulong[] ComputeTypeOf()
    {
        ulong[] bits = BitSet.Create(Schema.Names.Count);
        if (Id != Undeclared)
        {
            BitSet.Add(bits, Id);
        }

        foreach (int select in Declaration.SelectIds)
        {
            BitSet.Add(bits, select);
        }

        foreach (NamedType parent in Parents)
        {
            ulong[] inherited = parent._typeOf ?? parent.ComputeTypeOf();
            for (int word = 0; word < bits.Length; word++)
            {
                bits[word] |= inherited[word];
            }
        }

        _typeOf = bits;
        return bits;
    }
}
