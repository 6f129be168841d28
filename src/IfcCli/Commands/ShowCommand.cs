using System.CommandLine;
using System.Text.Json;
using IfcCodegen.Cli.Output;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Commands;

internal sealed class ShowCommand : ModelCommand
{
    private static readonly (AttributeKind Kind, string Name)[] Sections =
    [
        (AttributeKind.Explicit, "attributes"),
        (AttributeKind.Derived, "derived"),
        (AttributeKind.Inverse, "inverse"),
    ];

    private readonly Argument<string> _file = new("file") { Description = "The file." };
    private readonly Argument<string> _id = new("id") { Description = "The number after #." };

    public ShowCommand(Terminal terminal)
        : base("show", "Shows one instance with its explicit, derived and inverse attributes.", terminal)
    {
        Add(_file);
        Add(_id);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_file), (file, model) =>
        {
            StepEntity entity = model.Named(Parsed.GetRequiredValue(_id));
            Shown[] attributes = entity.EntityType.IsKnown
                ? [.. entity.EntityType.Attributes.Select(attribute => Read(entity, attribute))]
                : [];

            // Positions are shown where names do not cover them: for an unknown entity, or a record with too many values.
            bool showsPositions =
                entity.RecordValues.Count(value => value.Kind != StepValueKind.Derived)
                > attributes.Count(shown => shown.Attribute.Kind == AttributeKind.Explicit);
            if (WantsJson)
            {
                Terminal.Json(json => WriteJson(json, file, entity, attributes, showsPositions));
            }
            else
            {
                WriteText(file, entity, attributes, showsPositions);
            }

            return ExitCode.Fine;
        });

    private static Shown Read(StepEntity entity, EntityAttribute attribute)
    {
        // Two supertypes may each have an attribute of one name.
        string name =
            entity.EntityType.FindAttribute(attribute.Name) == attribute ? attribute.Name : attribute.ToString();
        try
        {
            return new Shown(attribute, name, entity.GetValue(name), null);
        }
        catch (StepAttributeException exception)
        {
            return new Shown(attribute, name, default, exception.Message);
        }
    }

    private static void WriteJson(
        Utf8JsonWriter json,
        string file,
        StepEntity entity,
        Shown[] attributes,
        bool showsPositions
    )
    {
        json.WriteString("file", file);
        json.WriteNumber("id", entity.InstanceId);
        json.WriteString("type", entity.EntityName);
        json.WriteNumberOrNull("line", entity.SourceLine);
        foreach ((AttributeKind kind, string section) in Sections)
        {
            json.WriteStartObject(section);
            foreach (Shown shown in attributes.Where(shown => shown.Attribute.Kind == kind))
            {
                json.WritePropertyName(shown.Name);
                if (shown.Error is null)
                {
                    json.WriteValue(shown.Value);
                }
                else
                {
                    json.WriteFault("error", shown.Error);
                }
            }

            json.WriteEndObject();
        }

        json.WriteStartObject("valueTypes");
        foreach (Shown shown in attributes.Where(shown => shown.ChosenType is not null))
        {
            json.WriteString(shown.Name, shown.ChosenType);
        }

        json.WriteEndObject();
        if (showsPositions)
        {
            json.WritePropertyName("values");
            json.WriteValue(StepValue.FromElements(entity.RecordValues));
        }
    }

    private void WriteText(string file, StepEntity entity, Shown[] attributes, bool showsPositions)
    {
        Terminal.Line(($"{entity}", Style.Strong), ($"  {file}:{entity.SourceLine}", Style.Faint));
        int width = attributes.Select(shown => shown.Name.Length).DefaultIfEmpty().Max();
        foreach ((AttributeKind kind, string section) in Sections)
        {
            Shown[] members = Array.FindAll(attributes, shown => shown.Attribute.Kind == kind);
            if (members.Length > 0 && kind != AttributeKind.Explicit)
            {
                Terminal.Line(section, Style.Faint);
            }

            foreach (Shown shown in members)
            {
                string? type =
                    shown.Value.Kind == StepValueKind.Entity && shown.Value.AsEntity() is { Model: not null } target
                        ? target.EntityName
                        : shown.ChosenType;
                Terminal.Line(
                    ($"  {shown.Name.PadRight(width)}  ", Style.Plain),
                    shown.Error is null ? ($"{shown.Value}", Style.Plain) : (shown.Error, Style.Bad),
                    (type is null ? "" : $" {type}", Style.Faint)
                );
            }
        }

        if (showsPositions)
        {
            Terminal.Line("values", Style.Faint);
            Terminal.Line($"  {StepValue.FromElements(entity.RecordValues)}");
        }
    }

    private sealed record Shown(EntityAttribute Attribute, string Name, StepValue Value, string? Error)
    {
        /// <summary>Which member of a SELECT the value is.</summary>
        public string? ChosenType =>
            Value.Type is NamedType named && named != Attribute.Type && Attribute.Type.Kind == ExpressTypeKind.Select
                ? named.Name
                : null;
    }
}
