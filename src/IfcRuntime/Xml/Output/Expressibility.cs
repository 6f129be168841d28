using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Xml;

/// <summary>How much of a value XML can state.</summary>
internal enum Fidelity
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The elements of a list, but not where each ends, or not all of them.</summary>
    Approximate,

    /// <summary>All: it reads back as it is.</summary>
    Exact,
}

/// <summary>Decides what of a model its schema's XML can state. The rest goes into <see cref="ExactText"/>.</summary>
internal sealed class Expressibility(RecordStore store, XmlForm form)
{
    private readonly Dictionary<EntityType, EntityPlan> _plans = [];

    public EntityPlan PlanOf(EntityType entity)
    {
        if (!_plans.TryGetValue(entity, out EntityPlan? plan))
        {
            plan = new EntityPlan(entity, form);
            _plans[entity] = plan;
        }

        return plan;
    }

    /// <summary>Whether a record can be an element at all.</summary>
    public bool IsElement(int row)
    {
        EntityType type = store.TypeOf(row);
        long id = store.Index.Ids[row];
        bool hasOwnId = id > 0 && id < InstanceNames.MaxNumber && store.Ids.RowOf(id) == row;
        if (
            !hasOwnId
            || !type.IsKnown
            || type.IsComplex
            || !store.IsWhole(row)
            || store.ValueCount(row) != type.Shape.StoredCount
        )
        {
            return false;
        }

        // XML has nothing for a derived attribute, and it reads back as *.
        for (int position = 0; position < type.Shape.StoredCount; position++)
        {
            if (
                type.Shape.Attributes[position].Kind == AttributeKind.Derived
                && store.ValueAt(row, position, null).Tag != Tag.Derived
            )
            {
                return false;
            }
        }

        return true;
    }

    public Fidelity Of(in StepValue value, AttributeSlot slot)
    {
        if (!Fits(value, slot.Type, slot.Attribute.Type))
        {
            return Fidelity.None;
        }

        bool isExact = slot.Form switch
        {
            SlotForm.Text => IsExactAsText(value, slot.Type, isInList: false),
            SlotForm.Dropped => IsNestedInEach(value, slot.Attribute),
            _ => true,
        };
        return isExact ? Fidelity.Exact : Fidelity.Approximate;
    }

    /// <summary>Whether some instance that a record refers to will have it nested inside.</summary>
    public bool HasHost(in Instance instance)
    {
        foreach (AttributeSlot slot in PlanOf(instance.Type).Slots)
        {
            if (
                slot.Form == SlotForm.Dropped
                && TargetsOf(instance.ValueAt(slot.Position)).Exists(target => IsHost(target, slot.Attribute))
            )
            {
                return true;
            }
        }

        return false;
    }

    private static List<int> TargetsOf(in StepValue value)
    {
        var targets = new List<int>();
        References.InValue(value, targets);
        return targets;
    }

    private static bool IsExactAsText(in StepValue value, ExpressType type, bool isInList)
    {
        if (!value.IsAggregate)
        {
            return value.Kind switch
            {
                StepValueKind.String when isInList => value.Text.Length > 0 && !value.Text.Any(char.IsWhiteSpace),
                StepValueKind.Binary => value.AsBinary().BitCount > 0 && ValueTexts.ExtraBitsOf(value.AsBinary()) == 0,
                _ => true,
            };
        }

        if (value.Length == 0 || (isInList && XmlForm.FixedLengthOf(type) != value.Length))
        {
            return false;
        }

        for (int i = 0; i < value.Length; i++)
        {
            if (!IsExactAsText(value.ElementAt(i), type.Element!, isInList: true))
            {
                return false;
            }
        }

        return true;
    }

    private static bool FitsSimple(in StepValue value, ExpressType type)
    {
        if (!KindRules.Fits(value, type))
        {
            return false;
        }

        return value.Kind switch
        {
            StepValueKind.String => ValueTexts.CanHold(value.Text),
            StepValueKind.Binary => value.AsBinary().BitCount > 0,
            StepValueKind.Integer when type.Kind == ExpressTypeKind.Real => (long)value.Number == value.Integer,
            _ => true,
        };
    }

    private bool IsHost(int row, EntityAttribute referring) =>
        IsElement(row) && PlanOf(store.TypeOf(row)).Nests(referring);

    private bool IsNestedInEach(in StepValue value, EntityAttribute attribute)
    {
        List<int> targets = TargetsOf(value);
        int count = value.IsAggregate ? value.Length : 1;
        return count > 0
            && targets.Distinct().Count() == count
            && targets.TrueForAll(target => IsHost(target, attribute));
    }

    /// <summary>
    /// Whether a value is of the type that it is written as, and has no keyword that the type does not explain.
    /// </summary>
    private bool Fits(in StepValue value, ExpressType written, ExpressType declared)
    {
        if (value.TryGetRow(out _, out int row))
        {
            return written.Kind is ExpressTypeKind.Entity or ExpressTypeKind.Select
                && store.Index.Ids[row] is > 0 and < InstanceNames.MaxNumber;
        }

        if (written.Kind == ExpressTypeKind.Select)
        {
            return value.Type
                    is NamedType
                    {
                        Id: not NamedType.Undeclared,
                        Kind: not (ExpressTypeKind.Select or ExpressTypeKind.Entity)
                    } member
                && Fits(value, member, member);
        }

        if (value.Type is NamedType && value.Type != declared)
        {
            return false;
        }

        return written.Element is null
            ? XmlForm.IsSimple(written) && FitsSimple(value, written)
            : FitsList(value, written, declared);
    }

    private bool FitsList(in StepValue list, ExpressType written, ExpressType declared)
    {
        if (!list.IsAggregate)
        {
            return false;
        }

        bool mayHaveGaps =
            !form.IsCompact
            && written.Base is AggregateType { HasOptionalElements: true }
            && written.Element!.Element is null;
        for (int i = 0; i < list.Length; i++)
        {
            StepValue element = list.ElementAt(i);
            if (element.IsUnset && mayHaveGaps)
            {
                continue;
            }

            // The elements of inner lists are written side by side, where an empty one would leave no trace.
            bool isEmptyRow = written.Element!.Element is not null && element.IsAggregate && element.Length == 0;
            if (isEmptyRow || !Fits(element, written.Element, declared.Element ?? written.Element))
            {
                return false;
            }
        }

        return true;
    }
}
