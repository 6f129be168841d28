using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// Reads the materials of an element or type of any release. An element that has none of its own has its type's. Broken
/// records are left out, and listed by <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class MaterialExtensions
{
    /// <summary>The materials, one for each layer, profile or constituent, in the file's order.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<MaterialPart> GetMaterials(this StepEntity element)
    {
        (List<StepEntity> definitions, bool isFromType) = DefinitionsOf(element.InCore());
        var reader = new MaterialPartReader(element, isFromType);
        return [.. definitions.SelectMany(reader.PartsOf)];
    }

    /// <summary>
    /// The associated record itself if it is a <typeparamref name="T"/>: a material, set, list or usage.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static T? GetMaterialDefinition<T>(this StepEntity element)
        where T : class => Answers.One<T>(DefinitionsOf(element.InCore()).Definitions.FirstOrDefault(), element);

    internal static IEnumerable<IfcRelAssociatesMaterial> AssociationsOf(StepEntity? core) =>
        core is IfcObjectDefinition owner ? owner.HasAssociations.OfType<IfcRelAssociatesMaterial>() : [];

    internal static List<StepEntity> OwnDefinitionsOf(StepEntity? core) =>
        [.. AssociationsOf(core).ReadEach(static association => (StepEntity)association.RelatingMaterial).Distinct()];

    private static (List<StepEntity> Definitions, bool IsFromType) DefinitionsOf(StepEntity core)
    {
        List<StepEntity> own = OwnDefinitionsOf(core);
        return own.Count > 0 ? (own, false) : (OwnDefinitionsOf(Hierarchy.TypeOf(core)), true);
    }
}
