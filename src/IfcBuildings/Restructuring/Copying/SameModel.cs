using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// The destination of a duplicate. It gets objects, placements and geometry of its own. For all else, such as its
/// storey, type and material, each record is its own counterpart.
/// </summary>
internal sealed class SameModel : IDestination
{
    private static readonly string[] OwnedEntities =
    [
        nameof(IfcProductRepresentation),
        nameof(IfcRepresentation),
        nameof(IfcRepresentationItem),
        nameof(IfcVirtualGridIntersection),
        "IfcConnectionGeometry",
    ];

    private readonly UniqueValues _uniqueValues;
    private readonly HashSet<StepEntity> _owned;
    private readonly HashSet<StepEntity> _shared = [];

    /// <param name="model">The model.</param>
    /// <param name="objects">The objects to duplicate, with their belongings.</param>
    public SameModel(StepModel model, List<StepEntity> objects)
    {
        _uniqueValues = new UniqueValues(model, model);
        _owned = [.. objects];
        foreach (StepEntity used in objects.SelectMany(found => found.UsedRecords()))
        {
            if (used.IsA(nameof(IfcObjectPlacement)) || used.IsA(nameof(IfcGridAxis)))
            {
                _owned.Add(used);
            }

            // A placement along an alignment stays on that alignment's own curve.
            if (Alignments.CurveOf(used) is { } curve)
            {
                _shared.Add(curve);
            }
        }
    }

    public bool EnrichesCounterparts => false;

    public bool CanTake(StepEntity original) => CounterpartOf(original) is not null || Copyable.Check(original);

    public StepEntity? CounterpartOf(StepEntity original)
    {
        RecordKind kind = original.Kind();
        if (_shared.Contains(original) || kind.Is(nameof(IfcRepresentationContext)))
        {
            return original;
        }

        // Only the attachments of what is copied come up, and they are copied with it.
        bool isCopied = _owned.Contains(original) || kind.IsAttachment || Array.Exists(OwnedEntities, kind.Is);
        return isCopied ? null : original;
    }

    public StepEntity? ListToJoin(StepEntity attachment)
    {
        // An override of properties may have one object only.
        bool needsOwn =
            attachment.SingleSubjects().Exists(_owned.Contains) || attachment.IsA("IfcRelOverridesProperties");
        return needsOwn || !attachment.IsWhole() ? null : attachment;
    }

    public bool Admits(StepEntity attachment, StepEntity counterpart) => false;

    public IReadOnlyList<StepValue> ValuesOf(StepEntity original)
    {
        var draft = new RecordDraft(original);
        _uniqueValues.Apply(draft);
        return draft.Values;
    }
}
