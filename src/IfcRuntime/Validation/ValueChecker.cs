using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>What is wrong with a value.</summary>
/// <param name="Severity">How much it weighs.</param>
/// <param name="Text">A sentence without its subject, which is the attribute. Null where another instance's finding tells the cause.</param>
/// <param name="SpoilsRules">Whether a rule that reads the value can no longer be judged.</param>
/// <param name="SyntaxRule">The check of the format that was broken, where it is not the attribute's declaration.</param>
internal sealed record ValueFault(Severity Severity, string? Text, bool SpoilsRules, string? SyntaxRule = null);

/// <summary>Holds one attribute's value against its declared type. Of each severity it keeps the first fault, so that a long list gives one finding.</summary>
/// <param name="model">The model, in the schema that it was read with.</param>
/// <param name="rules">Null to check only what needs no expression evaluated.</param>
internal sealed class ValueChecker(ModelView model, RuleRunner? rules)
{
    private const int LongestSearched = 16;

    private static readonly ValueFault ExplainedElsewhere = new(Severity.Error, null, SpoilsRules: true);

    private readonly bool _isPartial = model.Schema.IsPartial;
    private Instance _instance;
    private int _position;
    private bool _mayBeWrapped;

    public ValueFault? Error { get; private set; }

    public ValueFault? Warning { get; private set; }

    public bool SpoilsRules { get; private set; }

    public void Check(in Instance instance, AttributePlan attribute)
    {
        (Error, Warning, SpoilsRules) = (null, null, false);
        StepValue value = instance.ValueAt(attribute.Position);
        if (value.IsUnset && attribute.IsOptional)
        {
            return;
        }

        (_instance, _position, _mayBeWrapped) = (instance, attribute.Position, attribute.NarrowsSelect);
        if (attribute.IsDerived || value.Tag == Tag.Derived)
        {
            CheckDerived(value, attribute);
            return;
        }

        CheckValue(value, attribute.Type, instance.IsWrappedAt(attribute.Position));
        foreach (ExpressType other in attribute.OtherTypes)
        {
            CheckValue(value, other, isWrapped: false);
        }
    }

    private void CheckDerived(in StepValue value, AttributePlan attribute)
    {
        if (!attribute.IsDerived)
        {
            // Under a partial schema, a subtype that it lacks or another release may derive the attribute.
            Fail(_isPartial ? null : "is *, which stands only for a derived attribute");
        }
        else if (value.Tag != Tag.Derived && !_isPartial)
        {
            Report(
                new ValueFault(
                    Severity.Error,
                    $"is derived in this entity, so the record must have * for it, not {ValueText.Of(value)}",
                    SpoilsRules: false
                )
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckValue(in StepValue value, ExpressType type, bool isWrapped)
    {
        if (isWrapped || !IsPlainMatch(value, type))
        {
            CheckInFull(value, type, isWrapped);
        }
        else if (type.ValueRules.Length > 0)
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
    }

    /// <summary>Settles most values of a file: a real, an integer or a reference that is what is declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlainMatch(in StepValue value, ExpressType type) =>
        type.Kind switch
        {
            ExpressTypeKind.Real => value.IsReal,
            ExpressTypeKind.Integer => value.Tag == Tag.Integer,
            ExpressTypeKind.Entity or ExpressTypeKind.Select => value.Tag == Tag.Row
                && model.Layouts.OfRow((int)value.Bits).Type.Is(Unsafe.As<NamedType>(type.Base).Id),
            _ => false,
        };

    private void CheckInFull(in StepValue value, ExpressType type, bool isWrapped)
    {
        if (value.Tag == Tag.Invalid)
        {
            bool isSyntax = (InvalidCause)Slot.Payload(value.Bits) != InvalidCause.MissingInstance;
            Report(
                new ValueFault(
                    Severity.Error,
                    Mismatch(value, type),
                    SpoilsRules: true,
                    isSyntax ? SyntaxRules.Value : null
                )
            );
        }
        else if (!value.Exists)
        {
            Fail(Mismatch(value, type));
        }
        else if (value.IsEntity)
        {
            CheckReference(value, type, isWrapped);
        }
        else if (type.Kind == ExpressTypeKind.Select || isWrapped)
        {
            CheckTyped(value, type);
        }
        else if (!KindRules.Fits(value, type))
        {
            Fail(_isPartial && value.Tag == Tag.Item ? null : Mismatch(value, type));
        }
        else
        {
            CheckContent(value, type);
        }
    }

    private void CheckReference(in StepValue value, ExpressType type, bool isWrapped)
    {
        EntityType actual = Instance.Of(value, model.Schema).Type;
        if (isWrapped || !KindRules.Accepts(type, actual))
        {
            // An unknown entity has a finding of its own. A partial schema's selects lack members.
            Fail(
                isWrapped ? "has a reference inside a type's keyword"
                : actual.IsKnown && !(_isPartial && type.Kind == ExpressTypeKind.Select) ? Mismatch(value, type)
                : null
            );
        }
        else
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
    }

    private void CheckTyped(in StepValue value, ExpressType type)
    {
        bool isSelect = type.Kind == ExpressTypeKind.Select;
        if (value.Type is not NamedType { Kind: not (ExpressTypeKind.Select or ExpressTypeKind.Entity) } actual)
        {
            Fail(
                _isPartial
                    ? null
                    : $"{Mismatch(value, type)}. A member of a SELECT is written inside the keyword of its type"
            );
        }
        else if (
            !actual.IsKnown
            || (
                type.Kind != ExpressTypeKind.Generic
                && ((isSelect ? type.Base : type) is not NamedType declared || !actual.Is(declared))
            )
        )
        {
            Fail(
                _isPartial
                    ? null
                    : $"has {actual.Keyword}({ValueText.Of(value)}) where {KindRules.Describe(type)} belongs"
            );
        }
        else
        {
            if (!isSelect && !_mayBeWrapped)
            {
                Report(
                    new ValueFault(
                        Severity.Warning,
                        $"is no SELECT, so its value should not be written inside {actual.Keyword}()",
                        SpoilsRules: false
                    )
                );
            }

            CheckInFull(value, actual, isWrapped: false);
            rules?.RunOnValue(isSelect && !SpoilsRules ? type.ValueRules : [], value, _instance, _position);
        }
    }

    private void CheckContent(in StepValue value, ExpressType type)
    {
        if (type.Base is AggregateType aggregate)
        {
            CheckElements(value, aggregate);
        }
        else if (type.Base is SimpleType { WidthBound.IsOpen: false } sized)
        {
            CheckWidth(value, sized);
        }
        else if (type.Kind == ExpressTypeKind.Real && value.IsInteger)
        {
            Report(
                new ValueFault(
                    Severity.Warning,
                    $"has the integer {ValueText.Of(value)} where a real belongs, which is written with a point",
                    SpoilsRules: false,
                    SyntaxRules.Number
                )
            );
        }

        if (type.ValueRules.Length > 0 && !SpoilsRules)
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
    }

    private void CheckWidth(in StepValue value, SimpleType type)
    {
        long length = value.IsString ? Characters.Count(value) : value.AsBinary().BitCount;
        if (BoundOf(type.WidthBound) is { } width && (type.IsFixed ? length != width : length > width))
        {
            string text = FormattableString.Invariant(
                $"has {length} {(value.IsString ? "characters" : "bits")} where {type} belongs: {ValueText.Of(value)}"
            );
            Report(new ValueFault(Severity.Error, text, SpoilsRules: false));
        }
    }

    private void CheckElements(in StepValue value, AggregateType type)
    {
        int count = value.Length;
        (long? lower, long? upper) = (BoundOf(type.Lower), BoundOf(type.Upper));
        if (
            type.Kind == ExpressTypeKind.Array
                ? upper - lower + 1 is { } size && count != size
                : count < lower || count > upper
        )
        {
            Fail(
                FormattableString.Invariant(
                    $"has {count} {(count == 1 ? "element" : "elements")} where {type} belongs: {ValueText.Of(value)}"
                )
            );
        }

        ReadOnlySpan<ulong> slots = value.Tag == Tag.TapeList ? model.Store.Tape.Slots(value.Bits) : [];
        ExpressType elementType = type.ElementType;
        for (int i = 0; i < count; i++)
        {
            StepValue element = slots.IsEmpty ? value.List[i] : model.Store.ValueOf(slots[i], elementType);
            if (!element.IsUnset || !type.HasOptionalElements)
            {
                CheckValue(element, elementType, !slots.IsEmpty && Slot.TagOf(slots[i]) == Tag.Typed);
            }
        }

        if (type.IsUnique && count > 1 && Error is null && FindRepeated(value) is { Exists: true } repeated)
        {
            Report(
                new ValueFault(
                    Severity.Error,
                    $"has {ValueText.Of(repeated)} twice, which {type} does not allow",
                    SpoilsRules: false
                )
            );
        }
    }

    private static StepValue FindRepeated(in StepValue aggregate)
    {
        int count = aggregate.Length;
        ElementComparer comparer = ElementComparer.For(aggregate.Type);
        HashSet<StepValue>? seen = count > LongestSearched ? new HashSet<StepValue>(count, comparer) : null;
        for (int i = 0; i < count; i++)
        {
            StepValue element = aggregate.ElementAt(i);
            bool isRepeated = seen?.Add(element) == false;
            for (int earlier = 0; seen is null && earlier < i && !isRepeated; earlier++)
            {
                isRepeated = comparer.Equals(element, aggregate.ElementAt(earlier));
            }

            if (isRepeated && element.Exists)
            {
                return element;
            }
        }

        return default;
    }

    private long? BoundOf(in Bound bound) =>
        bound.IsComputed ? rules?.ComputeBound(bound, _instance, _position) : bound.Constant;

    private static string Mismatch(in StepValue value, ExpressType type) =>
        $"has {ValueText.Described(value)} where {KindRules.Describe(type)} belongs";

    private void Fail(string? text) =>
        Report(text is null ? ExplainedElsewhere : new ValueFault(Severity.Error, text, SpoilsRules: true));

    private void Report(ValueFault fault)
    {
        SpoilsRules |= fault.SpoilsRules;
        if (fault.Severity == Severity.Warning)
        {
            Warning ??= fault;
        }
        else if (fault.Text is not null)
        {
            Error ??= fault;
        }
    }
}
