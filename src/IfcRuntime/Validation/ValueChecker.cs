using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>
/// Holds one attribute's value against its declared type. Of each severity it keeps the first fault, so that a long
/// list gives one finding.
/// </summary>
/// <param name="view">The model, in the schema that it was read with.</param>
/// <param name="rules">Null to check only what needs no expression evaluated.</param>
internal sealed class ValueChecker(ModelView view, RuleRunner? rules)
{
    private static readonly ValueFault ExplainedElsewhere = new(Severity.Error, null, SpoilsRules: true);

    private readonly bool _isPartial = view.Schema.IsPartial;
    private Instance _instance;
    private int _position;
    private bool _mayBeWrapped;

    public ValueFault? Error { get; private set; }

    public ValueFault? Warning { get; private set; }

    public bool SpoilsRules { get; private set; }

    public void Check(in Instance instance, AttributePlan attribute)
    {
        Error = null;
        Warning = null;
        SpoilsRules = false;
        StepValue value = instance.ValueAt(attribute.Position);
        if (value.IsUnset && attribute.IsOptional)
        {
            return;
        }

        _instance = instance;
        _position = attribute.Position;
        _mayBeWrapped = attribute.NarrowsSelect;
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
            FailUnless(_isPartial, "is *, which stands only for a derived attribute");
        }
        else if (value.Tag != Tag.Derived && !_isPartial)
        {
            ReportUsable($"is derived in this entity, so the record must have * for it, not {ValueText.Of(value)}");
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
                && view.Layouts.OfRow((int)value.Bits).Type.Is(Unsafe.As<NamedType>(type.Base).Id),
            _ => false,
        };

    private void CheckInFull(in StepValue value, ExpressType type, bool isWrapped)
    {
        if (value.Tag == Tag.Invalid)
        {
            bool isSyntax = (InvalidCause)Slot.Payload(value.Bits) != InvalidCause.MissingInstance;
            string? rule = isSyntax ? SyntaxRules.Value : null;
            Report(new ValueFault(Severity.Error, Mismatch(value, type), SpoilsRules: true, rule));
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
            // A partial schema's enumerations lack items.
            FailUnless(_isPartial && value.Tag == Tag.Item, Mismatch(value, type));
        }
        else
        {
            CheckContent(value, type);
        }
    }

    private void CheckReference(in StepValue value, ExpressType type, bool isWrapped)
    {
        EntityType actual = Instance.Of(value, view.Schema).Type;
        if (isWrapped)
        {
            Fail("has a reference inside a type's keyword");
        }
        else if (KindRules.Accepts(type, actual))
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
        else if (!actual.IsKnown || (_isPartial && type.Kind == ExpressTypeKind.Select))
        {
            // An unknown entity has a finding of its own. A partial schema's selects lack members.
            Report(ExplainedElsewhere);
        }
        else
        {
            Fail(Mismatch(value, type));
        }
    }

    /// <summary>Checks a value that is written inside a type's keyword, or should be.</summary>
    private void CheckTyped(in StepValue value, ExpressType type)
    {
        if (value.Type is not NamedType { Kind: not (ExpressTypeKind.Select or ExpressTypeKind.Entity) } actual)
        {
            const string Advice = "A member of a SELECT is written inside the keyword of its type";
            FailUnless(_isPartial, $"{Mismatch(value, type)}. {Advice}");
            return;
        }

        if (!KeywordFits(actual, type))
        {
            string written = $"{actual.Keyword}({ValueText.Of(value)})";
            FailUnless(_isPartial, $"has {written} where {KindRules.Describe(type)} belongs");
            return;
        }

        bool isSelect = type.Kind == ExpressTypeKind.Select;
        if (!isSelect && !_mayBeWrapped)
        {
            Warn($"is no SELECT, so its value should not be written inside {actual.Keyword}()");
        }

        CheckInFull(value, actual, isWrapped: false);
        if (isSelect && !SpoilsRules)
        {
            rules?.RunOnValue(type.ValueRules, value, _instance, _position);
        }
    }

    private static bool KeywordFits(NamedType keyword, ExpressType declared)
    {
        if (!keyword.IsKnown)
        {
            return false;
        }

        ExpressType wanted = declared.Kind == ExpressTypeKind.Select ? declared.Base : declared;
        return declared.Kind == ExpressTypeKind.Generic || (wanted is NamedType named && keyword.Is(named));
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
            Warn(text, SyntaxRules.Number);
        }

        if (type.ValueRules.Length > 0 && !SpoilsRules)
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
            ReportUsable(WrongSize(value, type, length, value.IsString ? "characters" : "bits"));
        }
    }

    private void CheckElements(in StepValue value, AggregateType type)
    {
        int count = value.Length;
        if (BreaksBounds(count, type))
        {
            Fail(WrongSize(value, type, count, count == 1 ? "element" : "elements"));
        }

        // Only the tape tells whether an element is written inside a keyword. An edited list has no slots.
        ReadOnlySpan<ulong> slots = value.Tag == Tag.TapeList ? view.Store.Tape.Slots(value.Bits) : [];
        ExpressType elementType = type.ElementType;
        for (int i = 0; i < count; i++)
        {
            StepValue element = slots.IsEmpty ? value.ElementAt(i) : view.Store.ValueOf(slots[i], elementType);
            if (!element.IsUnset || !type.HasOptionalElements)
            {
                bool isWrapped = !slots.IsEmpty && Slot.TagOf(slots[i]) == Tag.Typed;
                CheckValue(element, elementType, isWrapped);
            }
        }

        bool mayRepeat = type.IsUnique && count > 1 && Error is null;
        if (mayRepeat && RepeatedElements.FindFirst(value) is { Exists: true } repeated)
        {
            ReportUsable($"has {ValueText.Of(repeated)} twice, which {type} does not allow");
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

    /// <summary>Reports an error after which the rules that read the value cannot be judged.</summary>
    private void Fail(string text) => Report(new ValueFault(Severity.Error, text, SpoilsRules: true));

    private void FailUnless(bool isExplainedElsewhere, string text) =>
        Report(new ValueFault(Severity.Error, isExplainedElsewhere ? null : text, SpoilsRules: true));

    /// <summary>Reports an error that leaves the value fit for rules to read.</summary>
    private void ReportUsable(string text) => Report(new ValueFault(Severity.Error, text, SpoilsRules: false));

    private void Warn(string text, string? syntaxRule = null) =>
        Report(new ValueFault(Severity.Warning, text, SpoilsRules: false, syntaxRule));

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
