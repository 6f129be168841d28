using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Holds one attribute's value against its declared type.</summary>
/// <param name="facts">What is known of the model.</param>
/// <param name="rules">Null to check only what needs no expression evaluated.</param>
internal sealed class ValueChecker(ModelFacts facts, RuleRunner? rules)
{
    private readonly ValueFaults _faults = new(facts.IsOfOtherRelease);
    private readonly ModelView _view = facts.View;
    private readonly bool _isPartial = facts.View.Schema.IsPartial;
    private Instance _instance;
    private int _position;
    private bool _mayBeWrapped;

    /// <summary>What the last <see cref="Check"/> found.</summary>
    public ValueFaults Faults => _faults;

    /// <summary>Set where the error is against another supertype's declaration than the one in force.</summary>
    public EntityAttribute? OtherBrokenDeclaration { get; private set; }

    public void Check(in Instance instance, AttributePlan attribute)
    {
        _faults.Clear();
        OtherBrokenDeclaration = null;
        StepValue value = instance.ValueAt(attribute.Position);
        if (value.IsUnset && attribute.IsOptional)
        {
            if (IsEmptyKeyword(value))
            {
                CheckKeywordAroundUnset(value, attribute);
            }

            return;
        }

        _instance = instance;
        _position = attribute.Position;
        _mayBeWrapped = attribute.NarrowsSelect;
        if ((attribute.IsDerived || value.Tag == Tag.Derived) && !IsEmptyKeyword(value))
        {
            CheckDerived(value, attribute);
            return;
        }

        bool isWrapped = instance.IsWrappedAt(attribute.Position) || KeepsKeyword(value, attribute.Type);
        CheckValue(value, attribute.Type, isWrapped);
        if (attribute.OtherDeclarations.Length > 0)
        {
            CheckOtherDeclarations(value, attribute, isWrapped);
        }
    }

    private void CheckOtherDeclarations(in StepValue value, AttributePlan attribute, bool isWrapped)
    {
        foreach (EntityAttribute other in attribute.OtherDeclarations)
        {
            if (_faults.SpoilsRules)
            {
                return;
            }

            bool hadError = _faults.Error is not null;
            bool hasOwnType = isWrapped || value.IsEntity || other.Type.Kind == ExpressTypeKind.Select;
            CheckValue(hasOwnType ? value : value.WithType(other.Type), other.Type, isWrapped);
            if (_faults.Error is not null && !hadError)
            {
                OtherBrokenDeclaration = other;
            }
        }
    }

    /// <summary>As in <c>IFCLABEL($)</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsEmptyKeyword(in StepValue value) => value.Type?.WrittenKeywords is not null && !value.Exists;

    /// <summary>
    /// Whether a value will be saved inside a keyword. An edited record has no slots that would tell.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool KeepsKeyword(in StepValue value, ExpressType declared) =>
        !ReferenceEquals(value.Type, declared) && value.Type is NamedType;

    /// <summary>Some exporters write <c>IFCLABEL($)</c> for a value that they lack, which is plain enough.</summary>
    private void CheckKeywordAroundUnset(in StepValue value, AttributePlan attribute)
    {
        var type = (NamedType)value.Type!;
        string written = ValueText.InsideKeywords(value, type);
        if (_isPartial || SelectKeywords.Fit(type, attribute.Type, attribute.NarrowsSelect))
        {
            _faults.Warn($"has {written}, which is read as no value. That is written $ alone", SyntaxRules.Value);
        }
        else
        {
            _faults.Fail(ValueFaultKind.WrongType, $"has {written} where {KindRules.Describe(attribute.Type)} belongs");
        }
    }

    private void CheckDerived(in StepValue value, AttributePlan attribute)
    {
        if (!attribute.IsDerived)
        {
            // Under a partial schema, a subtype that it lacks or another release may derive the attribute.
            _faults.FailUnless(_isPartial, ValueFaultKind.Missing, "is *, which stands only for a derived attribute");
        }
        else if (value.Tag != Tag.Derived && !_isPartial)
        {
            _faults.ReportUsable(
                ValueFaultKind.Notation,
                $"is derived in this entity, so the record must have * for it, not {ValueText.Of(value)}"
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
                && _view.Layouts.OfRow((int)value.Bits).Type.Is(Unsafe.As<NamedType>(type.Base).Id),
            _ => false,
        };

    private void CheckInFull(in StepValue value, ExpressType type, bool isWrapped)
    {
        if (value.Tag == Tag.Invalid)
        {
            ReportInvalid(value, type);
        }
        else if (IsEmptyKeyword(value))
        {
            string written = ValueText.InsideKeywords(value, (NamedType)value.Type!);
            _faults.FailInAnyRelease(ValueFaultKind.Missing, $"has {written}, but a type's keyword must hold a value");
        }
        else if (!value.Exists)
        {
            _faults.Fail(ValueFaultKind.Missing, Mismatch(value, type));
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
            // A partial schema's enumerations lack items.
            bool isUnknownItem = value.Tag == Tag.Item && type.Kind == ExpressTypeKind.Enumeration;
            ValueFaultKind kind = isUnknownItem ? ValueFaultKind.UnknownItem : ValueFaultKind.WrongType;
            _faults.FailUnless(_isPartial && value.Tag == Tag.Item, kind, Mismatch(value, type));
        }
        else
        {
            CheckContent(value, type);
        }
    }

    private void ReportInvalid(in StepValue value, ExpressType type)
    {
        if (InvalidValues.CauseOf(value) != InvalidCause.External)
        {
            bool isDangling = InvalidValues.CauseOf(value) == InvalidCause.MissingInstance;
            _faults.FailInAnyRelease(
                isDangling ? ValueFaultKind.MissingInstance : ValueFaultKind.Notation,
                Mismatch(value, type),
                InvalidValues.IsMalformed(value) ? SyntaxRules.Value : null
            );
            return;
        }

        bool isInstance = value.Text.StartsWith('#');
        if (
            isInstance && type.Kind is not (ExpressTypeKind.Entity or ExpressTypeKind.Select or ExpressTypeKind.Generic)
        )
        {
            _faults.Fail(ValueFaultKind.WrongType, Mismatch(value, type));
            return;
        }

        string text = $"has {ValueText.Described(value)} and cannot be checked";
        _faults.Report(new ValueFault(Severity.Warning, text, SpoilsRules: true, SyntaxRules.ExternalReference));
    }

    private void CheckReference(in StepValue value, ExpressType type, bool isWrapped)
    {
        EntityType actual = Instance.Of(value, _view.Schema).Type;
        if (isWrapped)
        {
            _faults.FailInAnyRelease(ValueFaultKind.Notation, "has a reference inside a type's keyword");
        }
        else if (KindRules.Accepts(type, actual))
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
        else if (!actual.IsKnown || (_isPartial && type.Kind == ExpressTypeKind.Select))
        {
            // An unknown entity has a finding of its own. A partial schema's selects lack members.
            _faults.FailSilently();
        }
        else
        {
            _faults.Fail(ValueFaultKind.WrongType, Mismatch(value, type));
        }
    }

    /// <summary>Checks a value that is written inside a type's keyword, or should be.</summary>
    private void CheckTyped(in StepValue value, ExpressType type)
    {
        if (value.Type is not NamedType { Kind: not (ExpressTypeKind.Select or ExpressTypeKind.Entity) } actual)
        {
            const string Advice = "A member of a SELECT is written inside the keyword of its type";
            _faults.FailUnless(_isPartial, ValueFaultKind.WrongType, $"{Mismatch(value, type)}. {Advice}");
            return;
        }

        NamedType[]? nested = actual.WrittenKeywords;
        if (!SelectKeywords.Fit(actual, type, _mayBeWrapped))
        {
            string text = $"has {ValueText.InsideKeywords(value, actual)} where {KindRules.Describe(type)} belongs";

            // No release of IFC has an alias of a SELECT, so none has a keyword inside another.
            if (nested is null)
            {
                _faults.FailUnless(_isPartial, ValueFaultKind.WrongType, text);
            }
            else
            {
                _faults.FailInAnyRelease(ValueFaultKind.Notation, text);
            }

            return;
        }

        bool isSelect = type.Kind == ExpressTypeKind.Select;
        if (!isSelect && !_mayBeWrapped)
        {
            _faults.Warn($"is no SELECT, so its value should not be written inside {actual.Keyword}()");
        }

        CheckInFull(value, actual, isWrapped: false);
        if (isSelect && !_faults.SpoilsRules)
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }

        if (nested is not null && !_faults.SpoilsRules)
        {
            SchemaRule[] ofAliases = [.. nested[..^1].SelectMany(alias => alias.ValueRules)];
            rules?.RunOnValue(ofAliases, value, _instance, _position);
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
            string text = $"has the integer {ValueText.Of(value)} where a real belongs, which is written with a point";
            _faults.Warn(text, SyntaxRules.Number);
        }

        if (type.ValueRules.Length > 0 && !_faults.SpoilsRules)
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
    }

    private void CheckWidth(in StepValue value, SimpleType type)
    {
        if (BoundOf(type.WidthBound) is not { } width)
        {
            return;
        }

        long length = value.IsString ? Characters.Count(value) : value.AsBinary().BitCount;
        bool fits = type.IsFixed ? length == width : length <= width;
        if (!fits)
        {
            _faults.ReportUsable(
                ValueFaultKind.WrongWidth,
                WrongSize(value, type, length, value.IsString ? "characters" : "bits")
            );
        }
    }

    private void CheckElements(in StepValue value, AggregateType type)
    {
        int count = value.Length;
        if (BreaksBounds(count, type))
        {
            _faults.Fail(ValueFaultKind.WrongCount, WrongSize(value, type, count, count == 1 ? "element" : "elements"));
        }

        // Only the tape tells whether an element is written inside a keyword. An edited list has no slots.
        ReadOnlySpan<ulong> slots = value.Tag == Tag.TapeList ? _view.Store.Tape.Slots(value.Bits) : [];
        ExpressType elementType = type.ElementType;
        for (int i = 0; i < count; i++)
        {
            StepValue element = slots.IsEmpty ? value.ElementAt(i) : _view.Store.ValueOf(slots[i], elementType);
            bool isWrapped = slots.IsEmpty ? KeepsKeyword(element, elementType) : Slot.TagOf(slots[i]) == Tag.Typed;
            if (!element.IsUnset || isWrapped)
            {
                CheckValue(element, elementType, isWrapped);
            }
            else if (!type.HasOptionalElements)
            {
                _faults.FailInAnyRelease(ValueFaultKind.Missing, Mismatch(element, elementType));
            }
        }

        bool mayRepeat = type.IsUnique && count > 1 && _faults.Error is null;
        if (mayRepeat && RepeatedElements.FindFirst(value) is { Exists: true } repeated)
        {
            _faults.ReportUsable(
                ValueFaultKind.Repeated,
                $"has {ValueText.Of(repeated)} twice, which {type} does not allow"
            );
        }
    }

    /// <summary>A bound that is open or cannot be computed is null, and so breaks nothing.</summary>
    private bool BreaksBounds(int count, AggregateType type)
    {
        long? lower = BoundOf(type.Lower);
        long? upper = BoundOf(type.Upper);
        if (type.Kind != ExpressTypeKind.Array)
        {
            return count < lower || count > upper;
        }

        long? size = upper - lower + 1;
        return size is not null && count != size;
    }

    private long? BoundOf(in Bound bound) =>
        bound.IsComputed ? rules?.ComputeBound(bound, _instance, _position) : bound.Constant;

    private static string Mismatch(in StepValue value, ExpressType type) =>
        $"has {ValueText.Described(value)} where {KindRules.Describe(type)} belongs";

    private static string WrongSize(in StepValue value, ExpressType type, long size, string unit) =>
        FormattableString.Invariant($"has {size} {unit} where {type} belongs: {ValueText.Of(value)}");
}
