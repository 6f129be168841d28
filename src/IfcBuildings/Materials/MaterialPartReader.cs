using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Opens whatever may be associated as a material down to its parts.</summary>
/// <param name="asker">The caller's element, in whose schema the answers are.</param>
/// <param name="isFromType">Whether the association is the type's.</param>
internal sealed class MaterialPartReader(StepEntity asker, bool isFromType)
{
    private MeasureUnit? _length;

    public IEnumerable<MaterialPart> PartsOf(StepEntity? definition) =>
        definition switch
        {
            IfcMaterial material => [Part(MaterialPartKind.Material, material, material)],
            IfcMaterialList list => list.ReadList(static list => list.Materials).SelectMany(PartsOf),
            IfcMaterialLayer layer => [OfLayer(layer)],
            IfcMaterialProfile profile => [OfProfile(profile)],
            IfcMaterialConstituent constituent => [OfConstituent(constituent)],
            IfcMaterialLayerSet set => InSet(
                set.Read(static set => set.LayerSetName),
                set.ReadList(static set => set.MaterialLayers)
            ),
            IfcMaterialProfileSet set => InSet(
                set.Read(static set => set.Name),
                set.ReadList(static set => set.MaterialProfiles)
            ),
            IfcMaterialConstituentSet set => InSet(
                set.Read(static set => set.Name),
                set.ReadList(static set => set.MaterialConstituents)
            ),
            IfcMaterialLayerSetUsage usage => PartsOf(usage.Read(static usage => usage.ForLayerSet)),
            IfcMaterialProfileSetUsageTapering usage => OfTapering(usage),
            IfcMaterialProfileSetUsage usage => PartsOf(usage.Read(static usage => usage.ForProfileSet)),
            _ => [],
        };

    private IEnumerable<MaterialPart> InSet(IfcLabel? name, IEnumerable<StepEntity> members) =>
        members.SelectMany(PartsOf).Select(part => part with { SetName = name?.Value });

    private IEnumerable<MaterialPart> OfTapering(IfcMaterialProfileSetUsageTapering usage)
    {
        IEnumerable<MaterialPart> atStart = PartsOf(usage.Read(static usage => usage.ForProfileSet));
        return atStart.Union(PartsOf(usage.Read(static usage => usage.ForProfileEndSet)));
    }

    private MaterialPart OfLayer(IfcMaterialLayer layer)
    {
        _length ??= asker.Model!.GetUnitSystem().Length;
        double? thickness = layer.Read(static layer => (double?)layer.LayerThickness.Value);
        return Part(MaterialPartKind.Layer, layer, layer.Read(static layer => layer.Material)) with
        {
            PartName = layer.Read(static layer => layer.Name?.Value),
            PartCategory = layer.Read(static layer => layer.Category?.Value),
            Thickness = thickness * _length.Factor,
        };
    }

    private MaterialPart OfProfile(IfcMaterialProfile profile) =>
        Part(MaterialPartKind.Profile, profile, profile.Read(static profile => profile.Material)) with
        {
            PartName = profile.Read(static profile => profile.Name?.Value),
            PartCategory = profile.Read(static profile => profile.Category?.Value),
            Profile = profile.Read(static profile => profile.Profile)?.Beside(asker),
        };

    private MaterialPart OfConstituent(IfcMaterialConstituent part) =>
        Part(MaterialPartKind.Constituent, part, part.Read(static part => part.Material)) with
        {
            PartName = part.Read(static part => part.Name?.Value),
            PartCategory = part.Read(static part => part.Category?.Value),
            Fraction = part.Read(static part => (double?)part.Fraction?.Value),
        };

    private MaterialPart Part(MaterialPartKind kind, StepEntity definition, IfcMaterial? material) =>
        new(kind, definition.Beside(asker))
        {
            Name = material?.Read(static material => material.Name.Value),
            Category = material?.Read(static material => material.Category?.Value),
            Material = material?.Beside(asker),
            IsFromType = isFromType,
        };
}
