using IfcCodegen.Buildings;
using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>The model that is checked, with what all facets need to know of it.</summary>
internal sealed class TargetModel
{
    public TargetModel(StepModel given)
    {
        Model = InOwnSchema(given);
        Release = new CheckedModel(Model).Release;
        Units = Model.GetUnitSystem();
        EntitiesInUse = [.. Model.CountByEntity().Keys.Select(Model.Schema.FindType).OfType<EntityType>()];
    }

    /// <summary>In the schema that the file was read with, since IDS uses the names of a release.</summary>
    public StepModel Model { get; }

    public IfcReleases Release { get; }

    public UnitSystem Units { get; }

    public IReadOnlyList<EntityType> EntitiesInUse { get; }

    public static StepEntity InCore(StepEntity instance) => instance.InView(CoreSchema.Instance);

    /// <summary>Whether an entity is one of those named or a subtype. The release need not have them all.</summary>
    public static bool IsAny(EntityType entity, params string[] names) =>
        names.Select(entity.Schema.FindType).Any(type => type is not null && entity.Is(type));

    private static StepModel InOwnSchema(StepModel given)
    {
        if (!given.Schema.IsPartial)
        {
            return given;
        }

        IReadOnlyList<IfcRoot> roots = given.View(CoreSchema.Instance).All<IfcRoot>();
        return roots.Count == 0 ? given : given.View(roots[0].InRelease().EntityType.Schema);
    }
}
