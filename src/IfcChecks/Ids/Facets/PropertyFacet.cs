using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>
/// A property or quantity of the instance, or else of its type. Where the names fit several, a requirement holds for
/// each set and each property, while one match is enough to select the instance or to break a prohibition.
/// </summary>
internal sealed class PropertyFacet(Constraint setName, Constraint name, string? dataType, Constraint? value) : Facet
{
    public string? DataType => dataType;

    public Constraint? Value => value;

    public override string Phrase
    {
        get
        {
            string ofType = dataType is null ? "" : $" of the type {dataType}";
            string withValue = value is null ? "" : $" with a value {value}";
            return $"have a property {name} in a set {setName}{ofType}{withValue}";
        }
    }

    public override IEnumerable<Link> Links => [new("IfcRelDefinesByProperties"), Link.Typing];

    public override IEnumerable<Constraint?> Constraints => [setName, name, value];

    public override bool MayMatch(EntityType entity, TargetModel target) =>
        TargetModel.IsAny(entity, "IfcObjectDefinition", "IfcMaterialDefinition", "IfcMaterial", "IfcProfileDef");

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target)
    {
        StepEntity core = TargetModel.InCore(instance);
        List<string> setNames = [];
        List<FoundProperty> properties = Find(core, setNames);
        if (Hierarchy.TypeOf(core) is { } type)
        {
            AddInherited(Find(type, setNames), properties);
        }

        if (setNames.Count == 0)
        {
            return Observation.Absent("it has no such set");
        }

        List<PropertyContent> contents = properties.ConvertAll(found => new PropertyContent(found, target.Units));
        if (usage == Usage.Required)
        {
            string? lacking = setNames.Except(properties.Select(found => found.SetName)).FirstOrDefault();
            if (lacking is not null)
            {
                return Observation.Absent($"its set {Quoting.Quote(lacking)} has no such property");
            }
        }

        if (usage == Usage.Optional)
        {
            contents.RemoveAll(content => content.IsUnset);
        }

        if (contents.Count == 0)
        {
            return Observation.Absent("it has no such property");
        }

        return usage is Usage.Required or Usage.Optional ? ObserveAll(contents) : ObserveAny(contents, usage);
    }

    private static void AddInherited(List<FoundProperty> ofType, List<FoundProperty> own)
    {
        if (ofType.Count == 0)
        {
            return;
        }

        HashSet<(string, string)> overridden = [.. own.Select(found => (found.SetName, found.Name))];
        foreach (FoundProperty found in ofType)
        {
            if (!overridden.Contains((found.SetName, found.Name)))
            {
                own.Add(found with { IsFromType = true });
            }
        }
    }

    /// <summary>An owner's own properties that fit the names. Only the sets that fit are opened, and listed.</summary>
    private List<FoundProperty> Find(StepEntity owner, List<string> setNames)
    {
        List<FoundProperty> properties = [];
        foreach (StepEntity set in PropertyFinder.SetsOf(owner))
        {
            string foundName = PropertyFinder.NameOfSet(set);
            if (!setName.Matches(foundName))
            {
                continue;
            }

            // IDS does not look into complex properties.
            setNames.Add(foundName);
            properties.AddRange(
                PropertyFinder.InSet(set).Where(found => found.Within is null && name.Matches(found.Name))
            );
        }

        return properties;
    }

    private Observation ObserveAll(List<PropertyContent> contents)
    {
        PropertyContent? differing = contents.Find(content => !content.Matches(dataType, value));
        return Observation.Of(differing is null, (differing ?? contents[0]).ToString);
    }

    private Observation ObserveAny(List<PropertyContent> contents, Usage usage)
    {
        // A property that is prohibited by its name alone must not be there even without a value.
        bool isPresenceEnough = usage == Usage.Prohibited && dataType is null && value is null;
        PropertyContent? matching = contents.Find(content => isPresenceEnough || content.Matches(dataType, value));
        return Observation.Of(matching is not null, (matching ?? contents[0]).ToString);
    }
}
