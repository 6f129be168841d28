using System.Text.Json;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Output;

/// <summary>What <c>ifc describe</c> prints about an entity or a type.</summary>
internal sealed class TypeOutline(NamedType type)
{
    private string Kind =>
        type switch
        {
            EntityType => "entity",
            EnumerationType => "enumeration",
            SelectType => "select",
            _ => "type",
        };

    private IReadOnlyList<EntityAttribute> Attributes => (type as EntityType)?.Attributes ?? [];

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("name", type.Name);
        json.WriteString("schema", type.Schema.Name);
        json.WriteString("kind", Kind);
        json.WriteBoolean("abstract", type is EntityType { IsAbstract: true });
        json.WriteString("underlying", (type as DefinedType)?.UnderlyingType.ToString());
        foreach ((string title, string[] names) in NameLists())
        {
            json.WriteStrings(title, names);
        }

        json.WriteObjects("attributes", Attributes, attribute =>
        {
            json.WriteString("name", attribute.Name);
            json.WriteString("kind", KindOf(attribute));
            json.WriteString("type", attribute.Type.ToString());
            json.WriteBoolean("optional", attribute.IsOptional);
            json.WriteString("declaredBy", attribute.DeclaringEntity.Name);
        });
        json.WriteObjects("rules", Rules(), rule =>
        {
            json.WriteString("name", rule.Name);
            json.WriteString("kind", rule.Kind.Word());
            json.WriteString("text", rule.Text);
        });
    }

    public void WriteText(Terminal terminal)
    {
        string kind = type switch
        {
            EntityType { IsAbstract: true } => "abstract entity",
            DefinedType defined => $"= {defined.UnderlyingType}, type",
            _ => Kind,
        };
        terminal.Line((type.Name, Style.Strong), ($" {kind} of {type.Schema}", Style.Plain));
        foreach ((string title, string[] names) in NameLists())
        {
            if (names.Length > 0)
            {
                terminal.Line(($"{title}: ", Style.Faint), (string.Join(", ", names), Style.Plain));
            }
        }

        WriteAttributes(terminal);
        foreach (SchemaRule rule in Rules())
        {
            terminal.Line(
                ($"{rule.Kind.Word()} ", Style.Faint),
                (rule.Name, Style.Strong),
                ($": {rule.Text}", Style.Plain)
            );
        }
    }

    private static string KindOf(EntityAttribute attribute) =>
        attribute.Kind switch
        {
            AttributeKind.Explicit => "explicit",
            AttributeKind.Derived => "derived",
            _ => "inverse",
        };

    private static string[] NamesOf(IEnumerable<NamedType> types) => [.. types.Select(named => named.Name)];

    private static IEnumerable<NamedType> ParentsOf(NamedType child) =>
        child switch
        {
            EntityType entity => entity.Supertypes,
            DefinedType { UnderlyingType: NamedType underlying } => [underlying],
            _ => [],
        };

    private void WriteAttributes(Terminal terminal)
    {
        int nameWidth = Attributes.Select(attribute => attribute.Name.Length).DefaultIfEmpty().Max();
        var byKind = Attributes.OrderBy(attribute => attribute.Kind).GroupBy(KindOf);
        foreach (IGrouping<string, EntityAttribute> group in byKind)
        {
            terminal.Line($"{group.Key} attributes:", Style.Faint);
            foreach (EntityAttribute attribute in group)
            {
                string optional = attribute.IsOptional ? "OPTIONAL " : "";
                string role = attribute.InverseOf is { } inverted ? $" FOR {inverted.Name}" : "";
                terminal.Line(
                    ($"  {attribute.Name.PadRight(nameWidth)}  {optional}{attribute.Type}{role}", Style.Plain),
                    ($"  {attribute.DeclaringEntity}", Style.Faint)
                );
            }
        }
    }

    /// <summary>The related names. A list that does not apply to this kind of type is empty.</summary>
    private (string Title, string[] Names)[] NameLists() =>
        [
            ("supertypes", type is EntityType ? NamesOf(Ancestors()) : []),
            ("subtypes", NamesOf((type as EntityType)?.Subtypes ?? [])),
            ("members", NamesOf((type as SelectType)?.Members ?? [])),
            ("items", [.. (type as EnumerationType)?.Items ?? []]),
        ];

    /// <summary>Inherited rules first.</summary>
    private IEnumerable<SchemaRule> Rules()
    {
        List<NamedType> lineage = [type, .. Ancestors()];
        lineage.Reverse();
        return lineage.SelectMany(owner => owner.Rules);
    }

    /// <summary>Breadth first, so the nearest come first.</summary>
    private List<NamedType> Ancestors()
    {
        List<NamedType> found = [type];
        for (int i = 0; i < found.Count; i++)
        {
            NamedType[] unseen = [.. ParentsOf(found[i]).Except(found)];
            found.AddRange(unseen);
        }

        return found[1..];
    }
}
