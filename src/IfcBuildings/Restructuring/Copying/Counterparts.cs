using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Finds the records of a target that stand for those of a source, so that they are not there twice.</summary>
/// <param name="target">The target.</param>
/// <param name="root">Its project, or else its library, or null.</param>
/// <param name="comparer">Compares a record of the source with one of the target, with their styles.</param>
/// <param name="conversion">Leads to the target's units. Null if it has none yet.</param>
internal sealed class Counterparts(
    StepModel target,
    StepEntity? root,
    RecordComparer comparer,
    UnitConversion? conversion
)
{
    /// <summary>
    /// The resources that are shared if they are equal, each with the attribute that finds candidates.
    /// </summary>
    private static readonly (string Entity, string Attribute)[] NamedResources =
    [
        ("IfcMaterial", "Name"),
        ("IfcMaterialLayerSet", "LayerSetName"),
        ("IfcMaterialProfileSet", "Name"),
        ("IfcMaterialConstituentSet", "Name"),
        ("IfcClassification", "Name"),
        ("IfcClassificationReference", "Identification"),
        ("IfcClassificationReference", "ItemReference"),
        ("IfcPresentationStyle", "Name"),
    ];

    /// <summary>
    /// A file may give a thousand styles one name. Missing an equal one beyond these only costs a copy.
    /// </summary>
    private const int MaxCandidates = 16;

    private readonly Dictionary<StepEntity, StepEntity?> _known = [];

    public ContextMatcher Contexts { get; } = new(target);

    public StepEntity? Of(StepEntity original)
    {
        // Most records are geometry, which never has one.
        RecordKind kind = original.Kind();
        if (!kind.Type.IsKnown || kind.Is(nameof(IfcRepresentationItem)))
        {
            return null;
        }

        if (!_known.TryGetValue(original, out StepEntity? counterpart))
        {
            counterpart = kind.IsObject ? OfObject(original) : OfResource(original, kind);
            _known[original] = counterpart;
        }

        return counterpart;
    }

    private static StepEntity? MaterialOf(StepEntity type) => type.GetMaterialDefinition<StepEntity>();

    private IEnumerable<StepEntity> Namesakes(StepEntity original, string attribute) =>
        UniqueValues
            .Find(target, original.Kind(), attribute, original.TextOf(attribute))
            .Where(other => other.EntityType == original.EntityType)
            .Take(MaxCandidates);

    private StepEntity? OfObject(StepEntity original)
    {
        if (original.IsA(nameof(IfcProject)))
        {
            return root?.IsA(nameof(IfcProject)) == true ? root : null;
        }

        StepEntity? other = Namesakes(original, nameof(IfcRoot.GlobalId)).FirstOrDefault();
        if (other is null)
        {
            return null;
        }

        bool isSame = original.InCore() switch
        {
            IfcSpatialElement => HasNoOtherShape(original, other),
            IfcTypeObject => comparer.HaveEqualContent(original, other)
                && comparer.AreEqual(MaterialOf(original), MaterialOf(other)),
            IfcGroup or IfcProjectLibrary => true,
            _ => false,
        };
        return isSame ? other : null;
    }

    private bool HasNoOtherShape(StepEntity place, StepEntity other)
    {
        StepEntity? shape = place.FirstLinked(nameof(IfcProduct.Representation));
        return shape is null
            || (
                comparer.AreEqual(shape, other.FirstLinked(nameof(IfcProduct.Representation)))
                && AreTogether(place, other)
            );
    }

    private bool AreTogether(StepEntity product, StepEntity other) =>
        comparer.AreAtSamePlace(
            product.FirstLinked(nameof(IfcProduct.ObjectPlacement)),
            other.FirstLinked(nameof(IfcProduct.ObjectPlacement))
        );

    private StepEntity? OfResource(StepEntity original, RecordKind kind)
    {
        if (kind.Is(nameof(IfcGeometricRepresentationContext)))
        {
            return Contexts.Match(original);
        }

        if (kind.Is(nameof(IfcUnitAssignment)))
        {
            return root?.FirstLinked(nameof(IfcProject.UnitsInContext));
        }

        if (kind.Is(nameof(IfcObjectPlacement)))
        {
            return OfPlacement(original);
        }

        if (kind.Is(nameof(IfcRepresentationMap)))
        {
            return OfMap(original);
        }

        if (kind.Is("IfcApplication"))
        {
            return Namesakes(original, "ApplicationFullName")
                .FirstOrDefault(other => other.TextOf("Version") == original.TextOf("Version"));
        }

        if (kind.Is(nameof(IfcPropertyEnumeration)))
        {
            return Namesakes(original, "Name").FirstOrDefault(other => HaveSameItems(original, other));
        }

        IEnumerable<StepEntity> candidates = NamedResources
            .Where(named => kind.Is(named.Entity))
            .SelectMany(named => Namesakes(original, named.Attribute));
        return candidates.FirstOrDefault(other => comparer.AreEqual(original, other));
    }

    /// <summary>A storey that the target has at another height keeps it, and what comes does not move to it.</summary>
    private StepEntity? OfPlacement(StepEntity placement)
    {
        foreach (StepEntity product in placement.Linked(nameof(IfcObjectPlacement.PlacesObject)))
        {
            if (Of(product) is { } other && AreTogether(product, other))
            {
                return other.FirstLinked(nameof(IfcProduct.ObjectPlacement));
            }
        }

        return null;
    }

    /// <summary>The occurrences of a shared type must show that type's own geometry.</summary>
    private StepEntity? OfMap(StepEntity map)
    {
        IEnumerable<StepEntity> types = map.GetReferrers().Where(referrer => referrer.IsA(nameof(IfcTypeObject)));
        IEnumerable<StepEntity> maps = types.SelectMany(type => Of(type)?.Linked("RepresentationMaps") ?? []);
        return maps.FirstOrDefault(other => comparer.AreEqual(map, other));
    }

    /// <summary>A rule demands that a property's values are among the items, so rounding is not allowed for.</summary>
    private bool HaveSameItems(StepEntity enumeration, StepEntity other)
    {
        const string Items = nameof(IfcPropertyEnumeration.EnumerationValues);
        RecordDraft converted = conversion?.Convert(enumeration) ?? new RecordDraft(enumeration);
        return converted[Items] == other.ValueOf(Items) && comparer.AreEqual(enumeration, other);
    }
}
