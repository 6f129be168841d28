using System.Globalization;
using System.Text;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Diagrams;

/// <summary>A thin line of EXPRESS-G: to an attribute's type, a select's member or a defined type's representation.</summary>
/// <param name="Label">The text over the line.</param>
/// <param name="Target">The type at its far end, which is never an aggregate: the label tells of those.</param>
internal sealed record Relationship(string Label, ExpressType Target)
{
    public bool IsOptional { get; private init; }

    /// <summary>For an inverse, the target's attribute that points back.</summary>
    public string? InvertedName { get; private init; }

    /// <summary>The lines that start at a type. Those of inherited attributes start at the supertypes.</summary>
    public static List<Relationship> Of(NamedType type) =>
        type switch
        {
            EntityType entity => OfAttributes(entity),
            SelectType select => [.. select.Members.Select(member => To(member, ""))],
            DefinedType defined => [To(defined.UnderlyingType, "")],
            _ => [],
        };

    private static List<Relationship> OfAttributes(EntityType entity)
    {
        IEnumerable<EntityAttribute> own = entity.Attributes.Where(attribute => attribute.DeclaringEntity == entity);
        List<Relationship> relationships = [];
        foreach (EntityAttribute attribute in own.OrderBy(attribute => attribute.Kind))
        {
            Relationship plain = To(attribute.Type, MarksOf(attribute) + attribute.Name);

            // The line of an inverse is that of the attribute which it inverts.
            bool isOptional = (attribute.InverseOf ?? attribute).IsOptional;
            relationships.Add(plain with { IsOptional = isOptional, InvertedName = attribute.InverseOf?.Name });
        }

        return relationships;
    }

    private static string MarksOf(EntityAttribute attribute)
    {
        string redeclared = IsRedeclared(attribute) ? "(RT) " : "";
        return attribute.Kind switch
        {
            AttributeKind.Derived => $"(DER) {redeclared}",
            AttributeKind.Inverse => $"(INV) {redeclared}",
            _ => redeclared,
        };
    }

    /// <summary>Whether a supertype's attribute leads to this one, which also finds one that was RENAMED.</summary>
    private static bool IsRedeclared(EntityAttribute attribute)
    {
        EntityType entity = attribute.DeclaringEntity;
        IEnumerable<EntityAttribute> inherited = entity.Supertypes.SelectMany(supertype => supertype.Attributes);
        return inherited.Any(earlier => entity.FindAttribute(earlier.ToString()) == attribute);
    }

    /// <summary>Each level of aggregation follows the name as its initial and bounds, as in <c>L[1:?]</c>.</summary>
    private static Relationship To(ExpressType type, string name)
    {
        var label = new StringBuilder(name);
        ExpressType target = type;
        while (target is AggregateType aggregate)
        {
            // Only the type's text has bounds that the schema computes. It starts as in "LIST [1:n] OF".
            string text = aggregate.ToString();
            int boundsStart = text.IndexOf('[', StringComparison.Ordinal);
            int boundsEnd = text.IndexOf(" OF ", StringComparison.Ordinal);
            label.Append(CultureInfo.InvariantCulture, $" {text[0]}{text[boundsStart..boundsEnd]}");
            target = aggregate.ElementType;
        }

        return new Relationship(label.ToString().TrimStart(), target);
    }
}
