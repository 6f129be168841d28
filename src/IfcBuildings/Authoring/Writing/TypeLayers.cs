using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>A type with layers, which give its walls or slabs their thickness in metres.</summary>
internal sealed record TypeLayers(IfcTypeObject Type, IfcMaterialLayerSet Set, double Thickness)
{
    public static TypeLayers Of(StepEntity type)
    {
        ArgumentNullException.ThrowIfNull(type);
        var typeObject = AuthoringEdit.Expect<IfcTypeObject>(type, "type");
        IfcMaterialLayerSet set = typeObject.GetMaterialDefinition<IfcMaterialLayerSet>()
            ?? throw new ArgumentException($"{type} has no layers to take a thickness from.", nameof(type));
        double thickness = 0;
        foreach (MaterialPart layer in typeObject.GetMaterials())
        {
            thickness += layer.Thickness
                ?? throw new ArgumentException($"A layer of {type} has no thickness.", nameof(type));
        }

        return new TypeLayers(typeObject, set, thickness);
    }

    /// <summary>
    /// Types the element, and stacks the layers from the origin of its placement along one of its axes.
    /// </summary>
    public void AssignTo(IfcElement element, IfcLayerSetDirectionEnum axis, IfcDirectionSenseEnum sense)
    {
        element.AssignType(Type);
        element.AssignMaterial(
            new IfcMaterialLayerSetUsage
            {
                ForLayerSet = Set,
                LayerSetDirection = axis,
                DirectionSense = sense,
                OffsetFromReferenceLine = 0,
            }
        );
    }
}
