using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen;

/// <summary>
/// Any EXPRESS value, for late-bound access. The default is <see cref="StepValueKind.Unset"/>.
/// An aggregate that was read from an instance is valid until that attribute is edited.
/// </summary>
public readonly struct StepValue : IEquatable<StepValue>
{
    private readonly object? _content;
    private readonly ExpressType? _type;
    private readonly ulong _bits;

    internal StepValue(object? content, ExpressType? type, ulong bits)
    {
        _content = content;
        _type = type;
        _bits = bits;
    }

    /// <summary>What the value holds.</summary>
    public StepValueKind Kind =>
        Tag switch
        {
            Tag.Unset => StepValueKind.Unset,
            Tag.Derived => StepValueKind.Derived,
            Tag.Integer or Tag.LongInteger => StepValueKind.Integer,
            Tag.Row or Tag.Record => StepValueKind.Entity,
            Tag.SourceString or Tag.String => StepValueKind.String,
            Tag.TapeList or Tag.List or Tag.EditableList => StepValueKind.Aggregate,
            Tag.Logical => StepValueKind.Logical,
            Tag.Item => StepValueKind.Enumeration,
            Tag.Binary => StepValueKind.Binary,
            Tag.Invalid => StepValueKind.Invalid,
            _ => StepValueKind.Real,
        };

    /// <summary>Whether there is no value.</summary>
    public bool IsUnset => _bits == 0;

    /// <summary>
    /// The type that the file gives the value, as in <c>IFCLABEL('a')</c>, or else the one that the schema declares for
    /// it.
    /// </summary>
    public ExpressType? Type => _type;

    /// <summary>The number of elements of an aggregate.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public int Count => IsAggregate ? Length : throw NotA("an aggregate");

    internal Tag Tag => Slot.TagOf(_bits);

    internal ulong Bits => _bits;

    internal object? Content => _content;

    internal bool IsReal => Tag >= Tag.Real;

    internal bool IsInteger => Tag is Tag.Integer or Tag.LongInteger;

    internal bool IsNumber => IsReal || IsInteger;

    internal bool IsString => Tag is Tag.SourceString or Tag.String;

    internal bool IsEntity => Tag is Tag.Row or Tag.Record;

    internal bool IsAggregate => Tag is Tag.TapeList or Tag.List or Tag.EditableList;

    /// <summary>False for <c>?</c>, and for what a rule treats like it.</summary>
    internal bool Exists => Tag is not (Tag.Unset or Tag.Derived or Tag.Invalid);

    // The members from here to ElementAt trust their caller to have tested the kind.
    internal long Integer => Tag == Tag.Integer ? Slot.SignedPayload(_bits) : (long)_content!;

    internal double Number => IsReal ? Slot.ToReal(_bits) : Integer;

    internal Logical Truth => new((int)Slot.SignedPayload(_bits));

    internal string Text => Tag == Tag.SourceString ? Store.Source.DecodeString(_bits) : (string)_content!;

    internal RecordStore Store => Unsafe.As<RecordStore>(_content)!;

    internal ValueList List => Unsafe.As<ValueList>(_content)!;

    internal EditableList Editable => Unsafe.As<EditableList>(_content)!;

    internal int Length
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get
        {
            if (Tag == Tag.TapeList)
            {
                return Store.Tape.Count(_bits);
            }

            return Tag == Tag.List ? (int)_bits : Editable.Count;
        }
    }

    /// <summary>The element of an aggregate at a position that counts from zero.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public StepValue this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Count)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return ElementAt(index);
        }
    }

    /// <summary>An INTEGER.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator StepValue(long value) =>
        Slot.FitsPayload(value)
            ? new(null, null, Slot.Make(Tag.Integer, value))
            : new(value, null, Slot.Make(Tag.LongInteger, 0));

    /// <summary>A REAL.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The number is NaN or infinite, which a file cannot hold.
    /// </exception>
    public static implicit operator StepValue(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "A STEP file holds finite numbers only.");
        }

        return new(null, null, Slot.FromReal(value));
    }

    /// <summary>A LOGICAL.</summary>
    public static implicit operator StepValue(Logical value) => new(null, null, Slot.Make(Tag.Logical, value.Rank));

    /// <summary>A BOOLEAN.</summary>
    public static implicit operator StepValue(bool value) => (Logical)value;

    /// <summary>A STRING; null is unset.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator StepValue(string? value) =>
        value is null ? default : new(value, null, Slot.Make(Tag.String, 0));

    /// <summary>A BINARY; null is unset.</summary>
    public static implicit operator StepValue(StepBinary? value) =>
        value is null ? default : new(value, null, Slot.Make(Tag.Binary, 0));

    /// <summary>A reference to an instance; null is unset.</summary>
    public static implicit operator StepValue(StepEntity? value) => value is null ? default : value.Reference;

    /// <summary>Whether two values are equal, with instances compared by identity.</summary>
    public static bool operator ==(StepValue left, StepValue right) => left.Equals(right);

    /// <summary>Whether two values differ, with instances compared by identity.</summary>
    public static bool operator !=(StepValue left, StepValue right) => !left.Equals(right);

    /// <summary>An item of an enumeration, by its name without the dots.</summary>
    public static StepValue FromItem(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return OfItem(name.ToUpperInvariant(), null);
    }

    /// <summary>An aggregate of the given elements.</summary>
    public static StepValue FromElements(IEnumerable<StepValue> elements)
    {
        StepValue[] items = [.. elements];
        return Aggregate(new ValueList(items, items.Length), null);
    }

    /// <summary>The same value as a member of a SELECT, which a file writes as <c>IFCLABEL('a')</c>.</summary>
    public StepValue WithType(ExpressType? type) => new(_content, type, _bits);

    /// <summary>The whole number.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public long AsInteger() => IsInteger ? Integer : throw NotA("an integer");

    /// <summary>The number, whole or real.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public double AsReal() => IsNumber ? Number : throw NotA("a number");

    /// <summary>The BOOLEAN or LOGICAL.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public Logical AsLogical() => Tag == Tag.Logical ? Truth : throw NotA("a logical");

    /// <summary>The text of a string, or the upper-case name of an enumeration's item.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public string AsString() => IsString || Tag == Tag.Item ? Text : throw NotA("a string");

    /// <summary>The bits.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public StepBinary AsBinary() => _content as StepBinary ?? throw NotA("a binary");

    /// <summary>The instance, as a type of the schema that it was read or made with.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public StepEntity AsEntity()
    {
        if (TryGetRow(out RecordStore? store, out int row))
        {
            return store.NativeView.Instances.At(row);
        }

        if (_content is not OwnedRecord draft)
        {
            throw NotA("an instance");
        }

        return draft.Entity;
    }

    /// <summary>The elements of an aggregate.</summary>
    /// <exception cref="InvalidOperationException">The value is of another kind.</exception>
    public IReadOnlyList<StepValue> AsList()
    {
        var elements = new StepValue[Count];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = ElementAt(i);
        }

        return elements;
    }

    /// <summary>Whether two values are equal, with instances compared by identity.</summary>
    public bool Equals(StepValue other) => ValueIdentity.Same(this, other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is StepValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ValueIdentity.Hash(this);

    /// <summary>The value in the notation of a file, with strings left readable.</summary>
    public override string ToString() => ValueText.Of(this, int.MaxValue);

    [MethodImpl(Jit.InlineOrOptimize)]
    internal StepValue ElementAt(int index)
    {
        if (Tag == Tag.TapeList)
        {
            return Store.ValueOf(Store.Tape.At(_bits, index), _type?.Element);
        }

        return Tag == Tag.List ? List[index] : Editable[index];
    }

    internal static StepValue OfItem(string upperCaseName, ExpressType? type) =>
        new(upperCaseName, type, Slot.Make(Tag.Item, 0));

    internal static StepValue Row(RecordStore store, int row) => new(store, null, Slot.Make(Tag.Row, row));

    internal static StepValue Record(OwnedRecord record) => new(record, null, Slot.Make(Tag.Record, 0));

    /// <summary>The elements that the list has now, whatever is appended to it later.</summary>
    internal static StepValue Aggregate(ValueList list, ExpressType? type) =>
        new(list, type, Slot.Make(Tag.List, list.Count));

    /// <summary>The elements that the list has at any time.</summary>
    internal static StepValue EditableAggregate(EditableList list) =>
        new(list, list.Type, Slot.Make(Tag.EditableList, 0));

    /// <summary>Finds the place of an instance that belongs to a model.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    internal bool TryGetRow([NotNullWhen(true)] out RecordStore? store, out int row)
    {
        if (Tag == Tag.Row)
        {
            store = Store;
            row = (int)_bits;
            return true;
        }

        var record = Tag == Tag.Record ? Unsafe.As<OwnedRecord>(_content) : null;
        store = record?.Store;
        row = record?.Row ?? 0;
        return store is not null;
    }

    /// <summary>The bytes of a string that needs no decoding: printable ASCII without escapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetPlainText(out ReadOnlySpan<byte> ascii)
    {
        bool plain = Tag == Tag.SourceString && Slot.PlainLength(_bits) != Slot.IrregularString;
        ascii = plain ? Store.Source.Slice(Slot.StringOffset(_bits), Slot.PlainLength(_bits)) : default;
        return plain;
    }

    private InvalidOperationException NotA(string kind) => new($"{ValueText.Of(this)} is not {kind}.");
}
