using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// What the records of one entity of a release mean to their neighbours. A record is one of three things:
/// an <i>object</i>, which stands on its own; an <i>attachment</i>, such as a relationship or a styled item, which
/// points at its <i>subjects</i> and lives as long as they do; or a <i>resource</i>, which lives while it is used.
/// Every reference that does not point at a subject is a <i>use</i>.
/// </summary>
internal sealed class RecordKind
{
    private static readonly ConditionalWeakTable<EntityType, RecordKind> Known = new();

    private readonly HashSet<string> _lineage = [];
    private readonly bool[] _isSubject;

    private RecordKind(EntityType type)
    {
        Type = type;
        AddLineage(type);
        IsObject = Is("IfcObjectDefinition");
        IsRelationship = Is("IfcRelationship");
        Attributes = type.IsKnown ? type.Attributes : [];
        _isSubject = [.. Attributes.Select(attribute => SubjectAttributes.Includes(Is, attribute))];
        SubjectPositions = [.. Enumerable.Range(0, _isSubject.Length).Where(IsSubject)];
        Holders = RequiredHolder.Of(Is, Attributes);
    }

    public EntityType Type { get; }

    public bool IsObject { get; }

    public bool IsRelationship { get; }

    public bool IsAttachment => SubjectPositions.Length > 0;

    /// <summary>Those of a record come first, in its order. An entity that the schema lacks has none.</summary>
    public IReadOnlyList<EntityAttribute> Attributes { get; }

    public int[] SubjectPositions { get; }

    /// <summary>What must refer to a record of this kind for it to be valid.</summary>
    public RequiredHolder[] Holders { get; }

    public static RecordKind Of(EntityType type) => Known.GetValue(type, static type => new RecordKind(type));

    /// <summary>Whether this is the entity of that name, or one of its subtypes.</summary>
    public bool Is(string entity) => _lineage.Contains(entity);

    public bool IsSubject(int position) => position < _isSubject.Length && _isSubject[position];

    /// <summary>False for a value beyond the entity's attributes, and for one that a subtype derives.</summary>
    public bool IsStored(int position) =>
        position < Attributes.Count && Attributes[position].Kind == AttributeKind.Explicit;

    /// <summary>Whether a subtype derives the attribute at a position, so that a value there means nothing.</summary>
    public bool IsDerived(int position) =>
        position < Attributes.Count
        && Attributes[position].Kind == AttributeKind.Derived
        && Type.Supertypes.Any(supertype => Of(supertype).IsStored(position) || Of(supertype).IsDerived(position));

    /// <summary>Whether the record is invalid or pointless once it loses the value at a position.</summary>
    public bool IsEssential(int position)
    {
        if (!IsStored(position))
        {
            return false;
        }

        if (!Attributes[position].IsOptional)
        {
            return true;
        }

        if (IsRelationship)
        {
            // IFC2X3 declares a space boundary's element optional, and demands it in a rule.
            return Attributes[position].Name == "RelatedBuildingElement";
        }

        return IsSubject(position);
    }

    /// <summary>The position of a stored attribute, or -1.</summary>
    public int PositionOf(string attribute)
    {
        for (int position = 0; position < Attributes.Count; position++)
        {
            if (IsStored(position) && Attributes[position].Name == attribute)
            {
                return position;
            }
        }

        return -1;
    }

    private void AddLineage(EntityType type)
    {
        if (!type.IsKnown)
        {
            return;
        }

        _lineage.Add(type.Name);
        foreach (EntityType supertype in type.Supertypes)
        {
            AddLineage(supertype);
        }
    }
}
