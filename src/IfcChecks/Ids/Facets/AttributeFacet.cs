using System.Runtime.CompilerServices;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>An explicit attribute of the instance itself. Where the name fits several, one match is enough.</summary>
internal sealed class AttributeFacet(Constraint name, Constraint? value) : Facet
{
    private readonly ConditionalWeakTable<EntityType, EntityAttribute[]> _attributesByEntity = new();

    public Constraint Name => name;

    public Constraint? Value => value;

    public override string Phrase =>
        value is null ? $"have an attribute {name}" : $"have an attribute {name} with a value {value}";

    public override IEnumerable<Constraint?> Constraints => [name, value];

    public override bool MayMatch(EntityType entity, TargetModel target) => AttributesOf(entity).Length > 0;

    public EntityAttribute[] AttributesOf(EntityType entity) => _attributesByEntity.GetValue(entity, FindAttributes);

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target)
    {
        EntityAttribute[] attributes = AttributesOf(instance.EntityType);
        if (attributes.Length == 0)
        {
            return Observation.Absent($"{instance.EntityName} has no such explicit attribute");
        }

        RecordShape.RequireAligned(instance);
        Outcome outcome = Outcome.Absent;
        foreach (EntityAttribute attribute in attributes)
        {
            StepValue found = ModelValues.Attribute(instance, attribute.Name);
            if (found.IsUnset)
            {
                continue;
            }

            if (Matches(found, usage, target))
            {
                return new Observation(Outcome.Matches, () => Describe(instance, [attribute], target));
            }

            outcome = Outcome.Differs;
        }

        return new Observation(outcome, () => Describe(instance, attributes, target));
    }

    private static string Describe(StepEntity instance, EntityAttribute[] attributes, TargetModel target)
    {
        List<string> found = [];
        foreach (EntityAttribute attribute in attributes)
        {
            StepValue value = ModelValues.Attribute(instance, attribute.Name);
            found.Add($"{attribute.Name} is {ModelValues.Describe(value, ModelValues.UnitOf(value, target.Units))}");
        }

        return Quoting.List(found, "and");
    }

    private EntityAttribute[] FindAttributes(EntityType entity) =>
        [.. entity.Attributes.Where(each => each.Kind == AttributeKind.Explicit && name.Matches(each.Name))];

    private bool Matches(StepValue found, Usage usage, TargetModel target)
    {
        if (value is null)
        {
            // A prohibited attribute must not be there even when it is empty.
            return usage == Usage.Prohibited || !ModelValues.IsEmpty(found);
        }

        return !ModelValues.IsEmpty(found)
            && value.Matches(ModelValues.ToScalar(found, ModelValues.UnitOf(found, target.Units)));
    }
}
