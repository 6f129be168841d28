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
    private readonly Argument<string> _id = new("id") { Description = "The number after #, or a GlobalId." };

    public ShowCommand(Terminal terminal)
        : base("show", "Shows one instance with its explicit, derived and inverse attributes.", terminal)
    {
        Add(_file);
        Add(_id);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_file), Show);

    private ShownAttribute Read(StepEntity entity, EntityAttribute attribute)
    {
        Cancellation.ThrowIfCancellationRequested();

        // Two supertypes may each have an attribute of one name. The second then goes by its qualified name.
        bool ownsPlainName = entity.EntityType.FindAttribute(attribute.Name) == attribute;
        string name = ownsPlainName ? attribute.Name : attribute.ToString();
        try
        {
            return new ShownAttribute(attribute, name, entity.GetValue(name), Error: null);
        }
        catch (StepAttributeException exception)
        {
            return new ShownAttribute(attribute, name, Value: default, exception.Message);
        }
    }

    private static void WriteJson(
        Utf8JsonWriter json,
        string file,
        StepEntity entity,
        ShownAttribute[] attributes,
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
            foreach (ShownAttribute shown in attributes.Where(shown => shown.Attribute.Kind == kind))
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
        foreach (ShownAttribute shown in attributes.Where(shown => shown.ChosenType is not null))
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

    private ExitCode Show(string file, StepModel model)
    {
        StepEntity entity = model.Named(Parsed.GetRequiredValue(_id));
        ShownAttribute[] attributes = entity.EntityType.IsKnown
            ? [.. entity.EntityType.Attributes.Select(attribute => Read(entity, attribute))]
            : [];

        // Names do not cover the values of an unknown entity, or of a record that has too many.
        int writtenValues = entity.RecordValues.Count(value => value.Kind != StepValueKind.Derived);
        int namedValues = attributes.Count(shown => shown.Attribute.Kind == AttributeKind.Explicit);
        bool showsPositions = writtenValues > namedValues;
        if (WantsJson)
        {
            Terminal.Json(json => WriteJson(json, file, entity, attributes, showsPositions));
        }
        else
        {
            WriteText(file, entity, attributes, showsPositions);
        }

        return ExitCode.Fine;
    }

    private void WriteText(string file, StepEntity entity, ShownAttribute[] attributes, bool showsPositions)
    {
        Terminal.Line(($"{entity}", Style.Strong), ($"  {file}:{entity.SourceLine}", Style.Faint));
        int width = attributes.Select(shown => shown.Name.Length).DefaultIfEmpty().Max();
        foreach ((AttributeKind kind, string section) in Sections)
        {
            ShownAttribute[] members = Array.FindAll(attributes, shown => shown.Attribute.Kind == kind);
            if (members.Length > 0 && kind != AttributeKind.Explicit)
            {
                Terminal.Line(section, Style.Faint);
            }

            foreach (ShownAttribute shown in members)
            {
                string? type = shown.ReferredEntityName ?? shown.ChosenType;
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

    /// <summary>An attribute with its value, or with the reason why that cannot be had.</summary>
    private sealed record ShownAttribute(EntityAttribute Attribute, string Name, StepValue Value, string? Error)
    {
        /// <summary>Which member of a SELECT the value is.</summary>
        public string? ChosenType
        {
            get
            {
                bool isChoice = Attribute.Type.Kind == ExpressTypeKind.Select && Value.Type != Attribute.Type;
                return isChoice && Value.Type is NamedType member ? member.Name : null;
            }
        }

        /// <summary>The entity of the instance that the value refers to, if that is one of the model's.</summary>
        public string? ReferredEntityName
        {
            get
            {
                if (Value.Kind != StepValueKind.Entity)
                {
                    return null;
                }

                return Value.AsEntity() is { Model: not null } target ? target.EntityName : null;
            }
        }
    }
}
