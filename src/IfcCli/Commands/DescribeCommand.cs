using System.CommandLine;
using IfcCodegen.Cli.Output;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Commands;

internal sealed class DescribeCommand : Command
{
    private const int MaxSuggestions = 3;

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
            StepSchema[] schemas = parsed.GetValue(_schema) is { } name ? [Schemas.Named(name)] : Schemas.All;
            var outline = new TypeOutline(Find(parsed.GetRequiredValue(_name), schemas));
            if (wantsJson)
            {
                _terminal.Json(outline.WriteJson);
            }
            else
            {
                outline.WriteText(_terminal);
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
        foreach (StepSchema schema in schemas)
        {
            if (schema.FindType(name) is { } found)
            {
                return found;
            }
        }

        string searched = string.Join(", ", schemas.Select(schema => schema.Name));
        string nearest = string.Join(", ", NamesLike(name, schemas));
        throw new UsageException($"There is no entity or type {name} in {searched}. The nearest are {nearest}.");
    }

    private static IEnumerable<string> NamesLike(string wanted, StepSchema[] schemas)
    {
        IEnumerable<string> names = schemas.SelectMany(schema => schema.Types).Select(type => type.Name).Distinct();
        IEnumerable<string> bestFirst = names
            .OrderByDescending(name => Likeness(name, wanted))
            .ThenBy(name => name.Length);
        return bestFirst.Take(MaxSuggestions);
    }

    /// <summary>How many letters of the wanted name match: all if it is contained, else the common prefix.</summary>
    private static int Likeness(string name, string wanted)
    {
        if (name.Contains(wanted, StringComparison.OrdinalIgnoreCase))
        {
            return wanted.Length;
        }

        return name.ToUpperInvariant().AsSpan().CommonPrefixLength(wanted.ToUpperInvariant());
    }
}
