using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>
/// Tells from the slots of the tape, on one thread, that a value is sound. It reports nothing. What does not pass goes
/// to <see cref="ValueChecker"/>, which alone decides on findings, so this may refuse a sound value but must never pass
/// a faulty one.
/// </summary>
internal sealed class ValueScreener(ModelFacts facts, RuleRunner rules)
{
    /// <summary>Up to this length, comparing each pair of references costs less than marking them.</summary>
    private const int MaxLengthComparedInPairs = 8;

    private readonly RecordStore _store = facts.View.Store;
    private readonly Tape _tape = facts.View.Store.Tape;
    private readonly int[] _types = facts.View.Store.Index.Types;

    /// <summary>A bit for each row, all clear between uses.</summary>
    private ulong[]? _marks;

    /// <summary>The type of the record that the values are of.</summary>
    public int RecordType { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(ulong slot, ValueScreen screen)
    {
        Tag tag = Slot.TagOf(slot);
        if ((screen.SettledTags & ValueScreen.BitOf(tag)) != 0)
        {
            return true;
        }

        bool isKnownReference = tag == Tag.Row && screen.HasAccepted(_types[(int)slot]) && screen.Rules.Length == 0;
        return isKnownReference || PassesInFull(slot, screen);
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private bool PassesInFull(ulong slot, ValueScreen screen)
    {
        Tag tag = Slot.TagOf(slot);
        if ((screen.FittingTags & ValueScreen.BitOf(tag)) == 0)
        {
            return false;
        }

        bool fits = tag switch
        {
            Tag.TapeList => ElementsPass(slot, screen),
            Tag.Row => screen.HasAccepted(_types[(int)slot]) || AcceptsReference(_types[(int)slot], screen),
            Tag.SourceString => HasAllowedWidth(slot, screen),
            Tag.Logical => screen.Type.Kind == ExpressTypeKind.Logical || Slot.Payload(slot) != Logical.Unknown.Rank,
            Tag.Item => screen.OfSymbol((int)slot) is not null || AcceptsItem(slot, screen),
            Tag.Typed => MemberPasses(slot, screen),
            _ => true,
        };
        return fits && (screen.Rules.Length == 0 || MeetsRules(slot, screen));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ElementsPass(ulong list, ValueScreen screen)
    {
        ReadOnlySpan<ulong> elements = _tape.Slots(list);
        if (elements.Length < screen.MinSize || elements.Length > screen.MaxSize)
        {
            return false;
        }

        ValueScreen ofElement = screen.Element!;
        foreach (ulong element in elements)
        {
            if (!Passes(element, ofElement))
            {
                return false;
            }
        }

        return !screen.IsUnique || elements.Length < 2 || AreDistinct(list, elements, screen);
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private bool AreDistinct(ulong list, ReadOnlySpan<ulong> elements, ValueScreen screen)
    {
        foreach (ulong element in elements)
        {
            if (Slot.TagOf(element) != Tag.Row)
            {
                return AreDistinctValues(list, screen);
            }
        }

        return elements.Length > MaxLengthComparedInPairs ? AreDistinctByMarks(elements) : AreDistinctInPairs(elements);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreDistinctInPairs(ReadOnlySpan<ulong> references)
    {
        for (int i = 1; i < references.Length; i++)
        {
            for (int earlier = 0; earlier < i; earlier++)
            {
                if (references[earlier] == references[i])
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreDistinctByMarks(ReadOnlySpan<ulong> references)
    {
        _marks ??= BitSet.Create(_store.Index.Count);
        bool hasRepeat = false;
        foreach (ulong reference in references)
        {
            hasRepeat |= BitSet.Contains(_marks, (int)reference);
            BitSet.Add(_marks, (int)reference);
        }

        foreach (ulong reference in references)
        {
            _marks[(int)reference >> BitSet.WordShift] = 0;
        }

        return !hasRepeat;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool AreDistinctValues(ulong list, ValueScreen screen) =>
        !RepeatedElements.FindFirst(_store.ValueOf(list, screen.Type)).Exists;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasAllowedWidth(ulong text, ValueScreen screen)
    {
        int length = Slot.PlainLength(text);
        if (length == Slot.IrregularString && screen.MaxSize != long.MaxValue)
        {
            length = _store.Source.CountStrictCharacters(text) ?? CountCharacters(text);
        }

        return length >= screen.MinSize && length <= screen.MaxSize;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CountCharacters(ulong text) => Characters.Count(_store.Source.DecodeString(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MemberPasses(ulong typed, ValueScreen select)
    {
        int symbol = (int)_tape.At(typed, 0);
        ValueScreen? ofContent = select.OfSymbol(symbol) ?? AcceptMember(symbol, select);
        return ofContent is not null && PassesInFull(_tape.At(typed, 1), ofContent);
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private bool MeetsRules(ulong slot, ValueScreen screen) =>
        rules.AllHold(screen.Rules, _store.ValueOf(slot, screen.Type));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool AcceptsReference(int targetType, ValueScreen screen)
    {
        if (!KindRules.Accepts(screen.Type, facts.View.Layouts.OfType(targetType).Type))
        {
            return false;
        }

        facts.Links.Add(RecordType, targetType);
        screen.Accept(targetType, _store.Index.Keywords.Count);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool AcceptsItem(ulong item, ValueScreen screen)
    {
        if (!KindRules.Fits(_store.ValueOf(item, screen.Type), screen.Type))
        {
            return false;
        }

        screen.Remember((int)item, screen);
        return true;
    }

    /// <summary>The screen for the value inside a keyword, or null where that is no plain member of the SELECT.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ValueScreen? AcceptMember(int symbol, ValueScreen select)
    {
        NamedType member = _store.Symbols.TypeAt(symbol);
        bool isOfValues = member.Kind is not (ExpressTypeKind.Select or ExpressTypeKind.Entity);
        if (!isOfValues || !SelectKeywords.Fit(member, select.Type, narrowsSelect: false))
        {
            return null;
        }

        var ofContent = ValueScreen.Of(member, isOptional: false, facts.IsChecked);
        select.Remember(symbol, ofContent);
        return ofContent;
    }
}
