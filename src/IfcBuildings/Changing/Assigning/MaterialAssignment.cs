using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Moves elements and types from the relationship of one material to that of another.</summary>
internal sealed class MaterialAssignment(ModelEdit edit)
{
    private readonly Dictionary<StepEntity, IfcRelAssociatesMaterial> _associations = [];

    /// <summary>Elements that shared a usage share its successor.</summary>
    private readonly Dictionary<StepEntity, StepEntity> _successors = [];

    public void Assign(List<StepEntity> elements, StepEntity? given)
    {
        StepEntity? material = given is null ? null : edit.Own(given);
        if (material is not (null or IfcMaterialSelect))
        {
            throw new ArgumentException($"{material} is no material.");
        }

        foreach (StepEntity element in elements)
        {
            List<StepEntity> old = MaterialExtensions.OwnDefinitionsOf(element);
            StepEntity? wanted = Placed(material, old.FirstOrDefault());
            if (old is [var only] && only == wanted)
            {
                continue;
            }

            RefuseIfUnfit(element, wanted);
            foreach (IfcRelAssociatesMaterial relation in MaterialExtensions.AssociationsOf(element).ToList())
            {
                edit.Leave(relation, relation.RelatedObjects, (IfcRoot)element);
            }

            if (wanted is not null)
            {
                AssociationOf(wanted, (IfcRoot)element).RelatedObjects.Add((IfcRoot)element);
            }
        }
    }

    private static void RefuseIfUnfit(StepEntity element, StepEntity? material)
    {
        // IFC2X3 also allows other products, such as spaces, for which a material means nothing.
        bool isPhysical =
            element is IfcElement or IfcElementType or IfcDoorStyle or IfcWindowStyle or IfcPort
            || IsStructuralMember(element);
        if (material is not null && (!isPhysical || element is IfcFeatureElementSubtraction or IfcVirtualElement))
        {
            throw new ArgumentException($"{element} cannot have a material.");
        }

        if (element is IfcTypeObject && material is IfcMaterialUsageDefinition)
        {
            throw new ArgumentException($"{element} is a type, and takes the set itself, not {material}.");
        }

        if (
            element is IfcWallStandardCase or IfcSlabStandardCase or IfcPlateStandardCase
            && material is not IfcMaterialLayerSetUsage
        )
        {
            throw new ArgumentException($"{element} needs a layer set with a usage.");
        }

        if (
            element is IfcBeamStandardCase or IfcColumnStandardCase or IfcMemberStandardCase
            && material is not IfcMaterialProfileSetUsage
        )
        {
            throw new ArgumentException($"{element} needs a profile set with a usage.");
        }
    }

    /// <summary>The core leaves structural analysis out, so the release is asked.</summary>
    private static bool IsStructuralMember(StepEntity element)
    {
        EntityType entity = element.InRelease().EntityType;
        return entity.Schema.FindType("IfcStructuralMember") is { } member && entity.Is(member);
    }

    private static StepEntity? UsageOf(StepEntity? material, StepEntity? old) =>
        (material, old) switch
        {
            (IfcMaterialLayerSet set, IfcMaterialLayerSetUsage usage) when usage.ForLayerSet == set => usage,
            (IfcMaterialProfileSet set, IfcMaterialProfileSetUsage usage) when usage.ForProfileSet == set => usage,
            (IfcMaterialLayerSet set, IfcMaterialLayerSetUsage usage) => new IfcMaterialLayerSetUsage
            {
                ForLayerSet = set,
                LayerSetDirection = usage.LayerSetDirection,
                DirectionSense = usage.DirectionSense,
                OffsetFromReferenceLine = usage.OffsetFromReferenceLine,
                ReferenceExtent = usage.ReferenceExtent,
            },
            (IfcMaterialProfileSet set, IfcMaterialProfileSetUsage usage) => new IfcMaterialProfileSetUsage
            {
                ForProfileSet = set,
                CardinalPoint = usage.CardinalPoint,
                ReferenceExtent = usage.ReferenceExtent,
            },
            _ => null,
        };

    private static IReadOnlyList<IfcRelAssociatesMaterial> ExistingAssociations(StepEntity material) =>
        material switch
        {
            IfcMaterialDefinition definition => definition.AssociatedTo,
            IfcMaterialList list => list.AssociatedTo,
            _ => ((IfcMaterialUsageDefinition)material).AssociatedTo,
        };

    /// <summary>The material, or for a set that replaces a usage, a usage that places it in the same way.</summary>
    private StepEntity? Placed(StepEntity? material, StepEntity? old)
    {
        if (old is not null && _successors.TryGetValue(old, out StepEntity? known))
        {
            return known;
        }

        StepEntity? usage = UsageOf(material, old);
        if (usage is null)
        {
            return material;
        }

        _successors[old!] = edit.Own(usage);
        return _successors[old!];
    }

    private IfcRelAssociatesMaterial AssociationOf(StepEntity material, IfcRoot owner)
    {
        // The relationship is gone if its last member left it for a moment.
        if (_associations.TryGetValue(material, out IfcRelAssociatesMaterial? known) && known.Model is not null)
        {
            return known;
        }

        IReadOnlyList<IfcRelAssociatesMaterial> existing = ExistingAssociations(material);
        _associations[material] =
            existing.Count > 0
                ? existing[0]
                : edit.AddRooted(
                    new IfcRelAssociatesMaterial
                    {
                        GlobalId = edit.Core.NewGlobalId(),
                        RelatingMaterial = (IfcMaterialSelect)material,
                        RelatedObjects = [],
                    },
                    owner
                );
        return _associations[material];
    }
}
