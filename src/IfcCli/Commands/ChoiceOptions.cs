using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Cli.Commands;

/// <summary>
/// The options with which a command is told which elements to work on. Types and storeys narrow each other, and
/// elements that are named one by one are added to those.
/// </summary>
internal sealed class ChoiceOptions
{
    private const int MaxStoreysListed = 20;

    private readonly Option<string[]> _types = new("--type")
    {
        Description = "Choose the instances of this entity and its subtypes. May be repeated.",
        HelpName = "name",
    };
    private readonly Option<string[]> _storeys = new("--storey")
    {
        Description = "Choose what lies on this storey, by its name or GlobalId. May be repeated.",
        HelpName = "name",
    };
    private readonly Option<string[]> _elements = new("--element")
    {
        Description = "Choose this element too, by its GlobalId or id. May be repeated.",
        HelpName = "globalid",
    };

    public ChoiceOptions(Command command)
    {
        command.Add(_types);
        command.Add(_storeys);
        command.Add(_elements);
    }

    public bool IsGiven(ParseResult parsed) =>
        Values(parsed, _types).Length + Values(parsed, _storeys).Length + Values(parsed, _elements).Length > 0;

    /// <summary>
    /// The chosen objects and types by ascending id, in the model's schema. A storey does not lie on itself.
    /// </summary>
    /// <exception cref="UsageException">An option names what the model or its schema lacks.</exception>
    public IReadOnlyList<StepEntity> Choose(ParseResult parsed, StepModel model)
    {
        string[] types = Values(parsed, _types);
        IReadOnlyList<StepEntity> storeys = Storeys(parsed, model);
        HashSet<StepEntity> chosen = [.. types.SelectMany(type => InstancesOf(model, type))];
        IEnumerable<StepEntity> onStoreys = storeys.SelectMany(storey => storey.GetContents<StepEntity>());
        if (types.Length == 0)
        {
            chosen.UnionWith(onStoreys);
        }
        else if (storeys.Count > 0)
        {
            chosen.IntersectWith(onStoreys);
        }

        chosen.UnionWith(Values(parsed, _elements).Select(element => ObjectNamed(model, element)));
        return [.. chosen.OrderBy(entity => entity.InstanceId)];
    }

    /// <summary>The storeys that <c>--storey</c> names. Those of several buildings may have one name.</summary>
    public IReadOnlyList<StepEntity> Storeys(ParseResult parsed, StepModel model) =>
        [.. Values(parsed, _storeys).SelectMany(name => StoreysNamed(model, name)).Distinct()];

    private static string[] Values(ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];

    private static IReadOnlyList<StepEntity> InstancesOf(StepModel model, string name)
    {
        if (model.Schema.FindType(name) is not EntityType entity)
        {
            throw new UsageException($"{model.Schema} has no entity {name}.");
        }

        NamedType? objects = model.Schema.FindType(nameof(IfcObjectDefinition));
        if (objects is null || !entity.Is(objects))
        {
            throw new UsageException($"{entity} is no IFC object or type. Name one such as IfcWall.");
        }

        return model.All(entity);
    }

    private static StepEntity ObjectNamed(StepModel model, string argument)
    {
        StepEntity entity = model.Named(argument);
        if (entity.InCore() is not IfcObjectDefinition)
        {
            throw new UsageException($"{entity} is no IFC object or type.");
        }

        return entity;
    }

    private static IEnumerable<StepEntity> StoreysNamed(StepModel model, string name)
    {
        IReadOnlyList<IfcBuildingStorey> all = model.View(CoreSchema.Instance).All<IfcBuildingStorey>();
        IfcBuildingStorey[] named =
        [
            .. all.Where(storey =>
                storey.GetValue(nameof(storey.Name)) == name || storey.GetValue(nameof(storey.GlobalId)) == name
            ),
        ];
        if (named.Length == 0)
        {
            IEnumerable<StepValue> names = all.Take(MaxStoreysListed)
                .Select(storey => storey.GetValue(nameof(storey.Name)));
            string others = all.Count == 0 ? "It has none" : $"It has {string.Join(", ", names)}";
            string more = all.Count > MaxStoreysListed ? " and more" : "";
            throw new UsageException($"The file has no storey '{name}'. {others}{more}.");
        }

        return named.Select(storey => storey.InView(model.Schema));
    }
}
