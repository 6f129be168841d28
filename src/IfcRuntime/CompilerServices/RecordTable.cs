using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// For the libraries that read millions of small records, such as points: the records of a model or view by their row
/// numbers, without an object for each. Attributes must be of the view's schema. A read gives false for a value of
/// any other kind than it asks for, and the typed property then says what is wrong.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RecordTable
{
    /// <summary>The row that <see cref="TryReadRow"/> gives for an attribute that is unset.</summary>
    public const int NoRow = -1;

    private readonly ModelView _view;

    private RecordTable(ModelView view) => _view = view;

    /// <summary>Finds an instance's table and its row there. False if it was never added to a model.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool TryLocate(StepEntity instance, out RecordTable table, out int row)
    {
        ArgumentNullException.ThrowIfNull(instance);
        Instance located = instance.LiveInstance;
        table = new RecordTable(located.View!);
        row = located.Row;
        return located.View is not null;
    }

    /// <summary>The entity of a record, as <see cref="StepEntity.EntityType"/> gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntityType TypeAt(int row) => _view.Layouts.OfRow(row).Type;

    /// <summary>The object for a record, which is made on first use.</summary>
    public StepEntity InstanceAt(int row) => _view.Instances.At(row);

    /// <summary>Whether any record refers to this one through an explicit attribute.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool HasReferrers(int row, EntityAttribute attribute) =>
        !_view.References.Through(attribute.Id).ReferrersOf(row).IsEmpty;

    /// <summary>Reads a reference, or <see cref="NoRow"/> for an attribute that is unset.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryReadRow(int row, EntityAttribute attribute, out int target)
    {
        ulong slot = SlotOf(row, attribute);
        target = Slot.TagOf(slot) == Tag.Row ? (int)slot : NoRow;
        return Slot.TagOf(slot) is Tag.Row or Tag.Unset;
    }

    /// <summary>Reads a BOOLEAN.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryReadBoolean(int row, EntityAttribute attribute, out bool value)
    {
        ulong slot = SlotOf(row, attribute);
        long rank = Slot.SignedPayload(slot);
        value = rank > 0;
        return Slot.TagOf(slot) == Tag.Logical && rank != 0;
    }

    /// <summary>Reads an aggregate of references, in place of a list's contents.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryReadRows(int row, EntityAttribute attribute, List<int> targets)
    {
        targets.Clear();
        ReadOnlySpan<byte> text = TextOf(row, attribute);
        if (Lexer.At(text, 0) != '(')
        {
            return TryDecodeRows(row, attribute, targets);
        }

        int separator = 0;
        while (text[separator] != ')')
        {
            separator = PlainValueReader.AfterSpace(text, separator + 1);
            ulong slot = PlainValueReader.Read(_view.Store, text, ref separator);
            if (Slot.TagOf(slot) != Tag.Row)
            {
                return TryDecodeRows(row, attribute, targets);
            }

            targets.Add((int)slot);
        }

        return Lexer.IsSeparator(Lexer.At(text, separator + 1)) || TryDecodeRows(row, attribute, targets);
    }

    /// <summary>Reads an aggregate of numbers. False too if it has more than there is room for.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryReadNumbers(int row, EntityAttribute attribute, Span<double> numbers, out int count)
    {
        count = 0;
        ReadOnlySpan<byte> text = TextOf(row, attribute);
        if (Lexer.At(text, 0) != '(')
        {
            return TryDecodeNumbers(row, attribute, numbers, out count);
        }

        int separator = 0;
        while (text[separator] != ')')
        {
            separator = PlainValueReader.AfterSpace(text, separator + 1);
            ulong slot = PlainValueReader.Read(_view.Store, text, ref separator);
            bool isInteger = Slot.TagOf(slot) == Tag.Integer;
            bool isNumber = isInteger || Slot.TagOf(slot) >= Tag.Real;
            if (!isNumber || count == numbers.Length)
            {
                return TryDecodeNumbers(row, attribute, numbers, out count);
            }

            numbers[count] = isInteger ? Slot.SignedPayload(slot) : Slot.ToReal(slot);
            count++;
        }

        return Lexer.IsSeparator(Lexer.At(text, separator + 1)) || TryDecodeNumbers(row, attribute, numbers, out count);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private ReadOnlySpan<byte> TextOf(int row, EntityAttribute attribute)
    {
        AttributeAccess access = _view.Layouts.OfRow(row).Access[attribute.Id];
        return access.IsDirect ? PlainValueReader.TextOf(_view.Store, row, access.Position) : default;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private ulong SlotOf(int row, EntityAttribute attribute)
    {
        int position = 0;
        ulong slot = PlainValueReader.Read(_view.Store, TextOf(row, attribute), ref position);
        return slot == PlainValueReader.NotPlain ? DecodeSlot(row, attribute) : slot;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private ulong DecodeSlot(int row, EntityAttribute attribute)
    {
        StepValue value = Decode(row, attribute);
        return IsRow(value, out int target) ? Slot.Make(Tag.Row, target) : value.Bits;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryDecodeRows(int row, EntityAttribute attribute, List<int> targets)
    {
        targets.Clear();
        StepValue list = Decode(row, attribute);
        if (!list.IsAggregate)
        {
            return false;
        }

        for (int i = 0; i < list.Length; i++)
        {
            if (!IsRow(list.ElementAt(i), out int target))
            {
                return false;
            }

            targets.Add(target);
        }

        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryDecodeNumbers(int row, EntityAttribute attribute, Span<double> numbers, out int count)
    {
        count = 0;
        StepValue list = Decode(row, attribute);
        if (!list.IsAggregate || list.Length > numbers.Length)
        {
            return false;
        }

        for (; count < list.Length; count++)
        {
            StepValue element = list.ElementAt(count);
            if (!element.IsNumber)
            {
                return false;
            }

            numbers[count] = element.Number;
        }

        return true;
    }

    /// <summary>An attribute that the record does not simply hold counts as invalid.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepValue Decode(int row, EntityAttribute attribute)
    {
        var instance = Instance.At(_view, row);
        AttributeAccess access = instance.Layout.Access[attribute.Id];
        return access.IsDirect
            ? instance.ValueAt(access.Position)
            : new StepValue(null, null, PlainValueReader.NotPlain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRow(in StepValue value, out int row) =>
        value.TryGetRow(out RecordStore? store, out row) && store == _view.Store;
}
