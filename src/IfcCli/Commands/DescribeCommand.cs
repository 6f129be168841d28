using System.CommandLine;
using System.Text.Json;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Diagrams;
using IfcCodegen.Cli.Output;
using IfcCodegen.Cli.Reports;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Commands;

internal sealed class DescribeCommand : Command
{
    private const int MaxSuggestions = 3;

    private readonly Argument<string> _name = new("name")
    {
        Description = "An entity, a type or a property set, in any letter case.",
    };
    private readonly Option<string> _schema = new("--schema")
    {
        Description = "The schema to look in. [default: the newest that has the name]",
        HelpName = "name",
    };
    private readonly Option<string> _svg = new("--svg")
    {
        Description = "Also draw the entity or type in EXPRESS-G.",
        HelpName = "file",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print a line of JSON." };
    private readonly Terminal _terminal;

    public DescribeCommand(Terminal terminal)
        : base("describe", "Shows an entity or a type of a schema, or a property set of the standard.")
    {
        _terminal = terminal;
        Add(_name);
        Add(_schema);
        Add(_svg);
        Add(_json);
        SetAction(parsed => (int)Run(parsed));
    }

    private ExitCode Run(ParseResult parsed)
    {
        bool wantsJson = parsed.GetValue(_json);
        try
        {
            Describe(parsed, wantsJson);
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

    private void Describe(ParseResult parsed, bool wantsJson)
    {
        StepSchema[] schemas = parsed.GetValue(_schema) is { } name ? [Schemas.Named(name)] : Schemas.All;
        string wanted = parsed.GetRequiredValue(_name);
        string? picture = parsed.GetValue(_svg);
        if (IsNameOfSet(wanted))
        {
            if (picture is not null)
            {
                throw new UsageException($"{_svg.Name} draws entities and types, and {wanted} is a property set.");
            }

            TemplateOutline template = FindTemplate(wanted, schemas);
            Print(wantsJson, template.WriteJson, template.WriteText);
            return;
        }

        NamedType type = Find(wanted, schemas);
        if (picture is not null)
        {
            Draw(type, picture);
        }

        var outline = new TypeOutline(type);
        Print(wantsJson, outline.WriteJson, outline.WriteText);
    }

    private void Draw(NamedType type, string path)
    {
        if (path.Length == 0 || ModelFiles.IsModelName(path))
        {
            throw new UsageException($"{_svg.Name} needs the name of the file to write, which is not a model's.");
        }

        try
        {
            ReportFile.Write(path, stream => ExpressGDiagram.WriteSvg(type, stream), _terminal.Interrupted);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or UsageException)
        {
            throw new UsageException($"{path}: {exception.Message}");
        }
    }

    private void Print(bool wantsJson, Action<Utf8JsonWriter> writeJson, Action<Terminal> writeText)
    {
        if (wantsJson)
        {
            _terminal.Json(writeJson);
        }
        else
        {
            writeText(_terminal);
        }
    }

    private static bool IsNameOfSet(string name) =>
        name.StartsWith("Pset_", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("Qto_", StringComparison.OrdinalIgnoreCase);

    private static TemplateOutline FindTemplate(string name, StepSchema[] schemas)
    {
        List<string> allNames = [];
        foreach (StepSchema schema in schemas)
        {
            if (StandardTemplates.Of(schema.Name) is not { IsAvailable: true } templates)
            {
                continue;
            }

            string? spelt = templates.Names.FirstOrDefault(known =>
                known.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            if (spelt is not null)
            {
                return new TemplateOutline(templates.Find(spelt)!, schema);
            }

            allNames.AddRange(templates.Names);
        }

        string searched = string.Join(", ", schemas.Select(schema => schema.Name));
        if (allNames.Count == 0)
        {
            throw new UsageException($"This build has no property set templates for {searched}.");
        }

        string nearest = string.Join(", ", NamesLike(name, allNames));
        throw new UsageException($"There is no property set {name} in {searched}. The nearest are {nearest}.");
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
        IEnumerable<string> names = schemas.SelectMany(schema => schema.Types).Select(type => type.Name);
        string nearest = string.Join(", ", NamesLike(name, names));
        throw new UsageException($"There is no entity or type {name} in {searched}. The nearest are {nearest}.");
    }

    private static IEnumerable<string> NamesLike(string wanted, IEnumerable<string> names)
    {
        IEnumerable<string> bestFirst = names
            .Distinct()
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
