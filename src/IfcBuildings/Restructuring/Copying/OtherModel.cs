using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// The destination of a copy or a merge: another model of the same release, with a project and units of its own.
/// </summary>
internal sealed class OtherModel : IDestination
{
    /// <summary>The relationships of which one holds all the members of a whole, place, type or group.</summary>
    private static readonly (string Entity, string End, string Inverse)[] CollectingRelationships =
    [
        (nameof(IfcRelAggregates), "RelatingObject", "IsDecomposedBy"),
        (nameof(IfcRelContainedInSpatialStructure), "RelatingStructure", "ContainsElements"),
        (nameof(IfcRelDefinesByType), "RelatingType", "Types"),
        (nameof(IfcRelDefinesByType), "RelatingType", "ObjectTypeOf"),
        (nameof(IfcRelAssignsToGroup), "RelatingGroup", "IsGroupedBy"),
        (nameof(IfcRelDeclares), "RelatingContext", "Declares"),
    ];

    /// <summary>An object has one parent, type or declaration, and one of the target keeps its own.</summary>
    private static readonly string[] ExclusiveRelationships =
    [
        nameof(IfcRelDecomposes),
        nameof(IfcRelContainedInSpatialStructure),
        nameof(IfcRelDefinesByType),
        nameof(IfcRelDeclares),
    ];

    private readonly StepModel _target;
    private readonly UnitConversion? _conversion;
    private readonly RecordComparer _comparer;
    private readonly Counterparts _counterparts;
    private readonly UniqueValues _uniqueValues;
    private readonly Dictionary<StepEntity, StepEntity> _firstOperations = [];

    public OtherModel(StepModel source, StepModel target, bool enrichesCounterparts)
    {
        _target = target;
        EnrichesCounterparts = enrichesCounterparts;
        StepEntity? root = RootOf(target);
        _conversion = root is null ? null : new UnitConversion(source.GetUnitSystem(), target.GetUnitSystem());
        _comparer = new RecordComparer(new ComparedModel(source), new ComparedModel(target), withAttachments: true);
        _counterparts = new Counterparts(target, root, _comparer, _conversion);
        _uniqueValues = new UniqueValues(source, target);
    }

    public bool EnrichesCounterparts { get; }

    /// <summary>A model's project, or else its library, or null.</summary>
    public static StepEntity? RootOf(StepModel model) =>
        model.AllOf(nameof(IfcProject)).Concat(model.AllOf(nameof(IfcProjectLibrary))).FirstOrDefault();

    public bool CanTake(StepEntity original) => Copyable.Check(original);

    public StepEntity? CounterpartOf(StepEntity original) => _counterparts.Of(original);

    public StepEntity? ListToJoin(StepEntity attachment)
    {
        bool IsAlike(StepEntity other) => other.EntityType == attachment.EntityType && other.IsWhole();

        if (attachment.EntityName == nameof(IfcPresentationLayerAssignment))
        {
            return UniqueValues
                .Find(_target, attachment.Kind(), "Name", attachment.TextOf("Name"))
                .FirstOrDefault(IsAlike);
        }

        foreach ((string entity, string end, string inverse) in CollectingRelationships)
        {
            StepEntity? collector = attachment.EntityName == entity ? attachment.FirstLinked(end) : null;
            if (collector is not null && CounterpartOf(collector)?.Linked(inverse).Find(IsAlike) is { } joined)
            {
                return joined;
            }
        }

        return null;
    }

    public bool Admits(StepEntity attachment, StepEntity counterpart)
    {
        RecordKind kind = attachment.Kind();
        if (kind.Is(nameof(IfcCoordinateOperation)))
        {
            // Two contexts of the source may have one counterpart, which can take only one operation.
            _firstOperations.TryAdd(counterpart, attachment);
            return _firstOperations[counterpart] == attachment
                && _target.AllOf(nameof(IfcCoordinateOperation)).Count == 0;
        }

        if (!kind.IsRelationship)
        {
            return kind.Is(nameof(IfcRepresentationContext));
        }

        if (Array.Exists(ExclusiveRelationships, kind.Is))
        {
            return false;
        }

        if (kind.Is(nameof(IfcRelDefinesByProperties)))
        {
            IEnumerable<string?> names = attachment
                .Linked("RelatingPropertyDefinition")
                .Select(set => set.TextOf("Name"));
            return !counterpart.GetPropertySetNames().Intersect(names.Select(name => name ?? "")).Any();
        }

        return !counterpart.Attachments().Exists(other => SaysTheSame(attachment, other));
    }

    public IReadOnlyList<StepValue> ValuesOf(StepEntity original)
    {
        RecordDraft draft = _conversion?.Convert(original) ?? new RecordDraft(original);
        _uniqueValues.Apply(draft);
        if (ContextMatcher.IsMain(original))
        {
            _counterparts.Contexts.Fit(draft);
        }

        // A project without units is in SI, and so then is a library that comes into it.
        if (_conversion is not null && CounterpartOfUnits(draft) is null)
        {
            draft[nameof(IfcProject.UnitsInContext)] = default;
        }

        return draft.Values;
    }

    private static IEnumerable<StepEntity> OffersOf(StepEntity relationship) =>
        relationship.UsedRecords().Where(used => !used.IsA(nameof(IfcOwnerHistory)));

    private StepEntity? CounterpartOfUnits(RecordDraft draft)
    {
        StepValue units = draft.Kind.IsObject ? draft[nameof(IfcProject.UnitsInContext)] : default;
        return units.Kind == StepValueKind.Entity ? CounterpartOf(units.AsEntity()) : null;
    }

    /// <summary>
    /// Whether a relationship of the target makes one of the source needless. An object has one material.
    /// </summary>
    private bool SaysTheSame(StepEntity relationship, StepEntity other)
    {
        if (relationship.EntityType != other.EntityType)
        {
            return false;
        }

        if (relationship.IsA(nameof(IfcRelAssociatesMaterial)))
        {
            return true;
        }

        StepEntity[] ends = [.. relationship.SingleSubjects(), .. OffersOf(relationship)];
        StepEntity[] otherEnds = [.. other.SingleSubjects(), .. OffersOf(other)];
        return ends.Length == otherEnds.Length && ends.Zip(otherEnds, _comparer.AreEqual).All(areEqual => areEqual);
    }
}
