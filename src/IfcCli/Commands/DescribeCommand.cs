using System.CommandLine;
using System.Text.Json;
using IfcCodegen.Cli.Output;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Commands;

internal sealed class DescribeCommand : Command
{
    private readonly Argument<string> _name = new("name") { Description = "An entity or a type, in any letter case." };
    private readonly Option<string> _schema = new("--schema")
    {
        Description = "The schema to look in. [default: the newest that has the name]",
        HelpName = "name",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print a line of JSON." };
    private readonly Terminal _terminal;

    public DescribeCommand(Terminal terminal)
        : base("describe", "Shows an entity or a type of a schema: supertypes, subtypes, attributes and rules.")
    {
        _terminal = terminal;
        Add(_name);
        Add(_schema);
        Add(_json);
        SetAction(parsed => (int)Run(parsed));
    }

    private ExitCode Run(ParseResult parsed)
    {
        bool wantsJson = parsed.GetValue(_json);
        try
        {
            var outline = new Outline(
                Find(
                    parsed.GetRequiredValue(_name),
                    parsed.GetValue(_schema) is { } schema ? [Schemas.Named(schema)] : Schemas.All
                )
            );
            if (wantsJson)
            {
                _terminal.Json(json => WriteJson(json, outline));
            }
            else
            {
                WriteText(outline);
            }

            return ExitCode.Fine;
        }
        catch (UsageException exception) when (wantsJson)
        {
            _terminal.Json(json => json.WriteString("error", exception.Message));
        }
        catch (UsageException exception)
        {
            _terminal.Error(exception.Message);
        }

        return ExitCode.Unusable;
    }

    private static NamedType Find(string name, StepSchema[] schemas)
    {
        if (schemas.Select(schema => schema.FindType(name)).FirstOrDefault(type => type is not null) is { } found)
        {
            return found;
        }

        int Likeness(string other) =>
            other.Contains(name, StringComparison.OrdinalIgnoreCase)
                ? name.Length
                : other.ToUpperInvariant().AsSpan().CommonPrefixLength(name.ToUpperInvariant());
        IEnumerable<string> near = schemas
            .SelectMany(schema => schema.Types)
            .Select(type => type.Name)
            .Distinct()
            .OrderByDescending(Likeness)
            .ThenBy(other => other.Length)
            .Take(3);
        throw new UsageException(
            $"There is no entity or type {name} in {string.Join(", ", schemas.Select(schema => schema.Name))}. The nearest are {string.Join(", ", near)}."
        );
    }

    private static void WriteJson(Utf8JsonWriter json, Outline outline)
    {
        json.WriteString("name", outline.Type.Name);
        json.WriteString("schema", outline.Type.Schema.Name);
        json.WriteString("kind", outline.Kind);
        json.WriteBoolean("abstract", outline.Type is EntityType { IsAbstract: true });
        json.WriteString("underlying", (outline.Type as DefinedType)?.UnderlyingType.ToString());
        foreach ((string list, string[] names) in outline.Lists)
        {
            json.WriteStartArray(list);
            Array.ForEach(names, json.WriteStringValue);
            json.WriteEndArray();
        }

        json.WriteStartArray("attributes");
        foreach (EntityAttribute attribute in outline.Attributes)
        {
            json.WriteStartObject();
            json.WriteString("name", attribute.Name);
            json.WriteString("kind", KindOf(attribute));
            json.WriteString("type", attribute.Type.ToString());
            json.WriteBoolean("optional", attribute.IsOptional);
            json.WriteString("declaredBy", attribute.DeclaringEntity.Name);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("rules");
        foreach (SchemaRule rule in outline.Rules)
        {
            json.WriteStartObject();
            json.WriteString("name", rule.Name);
            json.WriteString("kind", rule.Kind.Word());
            json.WriteString("text", rule.Text);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string KindOf(EntityAttribute attribute) =>
        attribute.Kind switch
        {
            AttributeKind.Explicit => "explicit",
            AttributeKind.Derived => "derived",
            _ => "inverse",
        };

    private void WriteText(Outline outline)
    {
        string kind = outline.Type switch
        {
            EntityType { IsAbstract: true } => "abstract entity",
            DefinedType defined => $"= {defined.UnderlyingType}, type",
            _ => outline.Kind,
        };
        _terminal.Line((outline.Type.Name, Style.Strong), ($" {kind} of {outline.Type.Schema}", Style.Plain));
        foreach ((string list, string[] names) in outline.Lists.Where(list => list.Names.Length > 0))
        {
            _terminal.Line(($"{list}: ", Style.Faint), (string.Join(", ", names), Style.Plain));
        }

        int width = outline.Attributes.Select(attribute => attribute.Name.Length).DefaultIfEmpty().Max();
        foreach (
            IGrouping<string, EntityAttribute> group in outline
                .Attributes.OrderBy(attribute => attribute.Kind)
                .GroupBy(KindOf)
        )
        {
            _terminal.Line($"{group.Key} attributes:", Style.Faint);
            foreach (EntityAttribute attribute in group)
            {
                string type =
                    $"{(attribute.IsOptional ? "OPTIONAL " : "")}{attribute.Type}{(attribute.InverseOf is { } role ? $" FOR {role.Name}" : "")}";
                _terminal.Line(
                    ($"  {attribute.Name.PadRight(width)}  {type}", Style.Plain),
                    ($"  {attribute.DeclaringEntity}", Style.Faint)
                );
            }
        }

        foreach (SchemaRule rule in outline.Rules)
        {
            _terminal.Line(
                ($"{rule.Kind.Word()} ", Style.Faint),
                (rule.Name, Style.Strong),
                ($": {rule.Text}", Style.Plain)
            );
        }
    }

    private sealed record Outline(NamedType Type)
    {
        public string Kind =>
            Type switch
            {
                EntityType => "entity",
                EnumerationType => "enumeration",
                SelectType => "select",
                _ => "type",
            };

        public IReadOnlyList<EntityAttribute> Attributes => (Type as EntityType)?.Attributes ?? [];

        /// <summary>Inherited rules first.</summary>
        public IEnumerable<SchemaRule> Rules =>
            Enumerable.Reverse(Ancestors(Type)).Append(Type).SelectMany(type => type.Rules);

        public (string Name, string[] Names)[] Lists =>
            [
                ("supertypes", Type is EntityType ? NamesOf(Ancestors(Type)) : []),
                ("subtypes", NamesOf((Type as EntityType)?.Subtypes ?? [])),
                ("members", NamesOf((Type as SelectType)?.Members ?? [])),
                ("items", [.. (Type as EnumerationType)?.Items ?? []]),
            ];

        private static string[] NamesOf(IEnumerable<NamedType> types) => [.. types.Select(type => type.Name)];

        /// <summary>Nearest first.</summary>
        private static List<NamedType> Ancestors(NamedType type)
        {
            List<NamedType> found = [type];
            for (int i = 0; i < found.Count; i++)
            {
                IEnumerable<NamedType> parents = found[i] switch
                {
                    EntityType entity => entity.Supertypes,
                    DefinedType { UnderlyingType: NamedType underlying } => [underlying],
                    _ => [],
                };
                found.AddRange([.. parents.Except(found)]);
            }

            return found[1..];
        }
    }
}
