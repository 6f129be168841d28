using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// A value inside an attribute, for the generated readers. Reading it as what it is not throws an exception that names
/// the place.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ValueReader
{
    private readonly int _attribute;

    internal ValueReader(StepEntity owner, int attribute, StepValue value)
    {
        Owner = owner;
        _attribute = attribute;
        Value = value;
    }

    /// <summary>Whether an optional attribute has a value.</summary>
    public bool HasValue => Value.Tag is not (Tag.Unset or Tag.Derived);

    /// <summary>The value as it is.</summary>
    public StepValue Value { get; }

    internal StepEntity Owner { get; }

    internal string AttributeName => Owner.EntityType.AttributeWithId(_attribute)!.Name;

    internal bool IsExplicit => Owner.Instance.Layout.PositionOf(_attribute) >= 0;

    private StepSchema Schema => Owner.EntityType.Schema;

    /// <summary>An INTEGER. A real that is a whole number will do.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public long ReadInteger() => Value.IsInteger ? Value.Integer : ReadWholeReal();

    /// <summary>A REAL or NUMBER.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public double ReadReal() => Value.IsNumber ? Value.Number : throw Mismatch("a number");

    /// <summary>A BOOLEAN.</summary>
    public bool ReadBoolean() =>
        Value.Tag == Tag.Logical && !Value.Truth.IsUnknown ? Value.Truth.IsTrue : throw Mismatch(".T. or .F.");

    /// <summary>A LOGICAL.</summary>
    public Logical ReadLogical() => Value.Tag == Tag.Logical ? Value.Truth : throw Mismatch(".T., .F. or .U.");

    /// <summary>A STRING. In a view, an item of an enumeration that another release made a label will do.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public string ReadString() =>
        Value.IsString || (Value.Tag == Tag.Item && IsForeign) ? Value.Text : throw Mismatch("a string");

    /// <summary>A BINARY.</summary>
    public StepBinary ReadBinary() => Value.Content as StepBinary ?? throw Mismatch("a binary");

    /// <summary>The position of an item in an enumeration.</summary>
    public int ReadItem(int enumeration)
    {
        var type = (EnumerationType)Schema.TypeAt(enumeration);
        int ordinal = Value.Tag == Tag.Item ? type.OrdinalOf(Value.Text) : -1;
        if (ordinal < 0)
        {
            throw Mismatch($"an item of {type.Name}");
        }

        return ordinal;
    }

    /// <summary>A reference to an instance.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public T ReadEntity<T>()
        where T : class
    {
        T? entity = Value.IsEntity ? Entity().As<T>() : null;
        return entity ?? throw NoInstanceOf(typeof(T));
    }

    /// <summary>A member of a SELECT.</summary>
    public T ReadSelect<T>(int select)
        where T : class
    {
        if (Value.IsEntity)
        {
            return ReadEntity<T>();
        }

        var type = (SelectType)Schema.TypeAt(select);
        NamedType? member = Value.Exists ? MemberFor(type) : null;
        if (member is null || Schema.ObjectFor(member, this) is not T value)
        {
            throw Mismatch($"a member of {type.Name}");
        }

        return value;
    }

    /// <summary>An aggregate that can be edited, unless it is computed.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public IList<T> ReadList<T>(Func<ValueReader, T> read, Func<T, StepValue> write) =>
        Value.IsAggregate ? new AttributeList<T>(this, read, write) : throw Mismatch("a list");

    /// <summary>A derived or inverse aggregate.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public IReadOnlyList<T> ReadComputedList<T>(Func<ValueReader, T> read) =>
        Value.IsAggregate ? new AttributeList<T>(this, read, null) : throw Mismatch("a list");

    internal ValueReader With(in StepValue element) => new(Owner, _attribute, element);

    /// <summary>
    /// Whether the record follows a release whose types may differ from the ones that are being read.
    /// </summary>
    private bool IsForeign
    {
        get
        {
            StepSchema stored = Owner.Instance.View?.Store.Schema ?? Schema;
            return Schema.IsPartial || stored != Schema;
        }
    }

    private long ReadWholeReal()
    {
        bool fitsInteger = Value.IsReal && Value.Number is > long.MinValue and < long.MaxValue;
        if (!fitsInteger || !double.IsInteger(Value.Number))
        {
            throw Mismatch("an integer");
        }

        return (long)Value.Number;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepEntity Entity() =>
        Value.TryGetRow(out RecordStore? store, out int row)
            ? store.Views.For(Schema).Instances.At(row)
            : ((OwnedRecord)Value.Content!).Entity;

    /// <summary>The member of a select that the value's type is, or specialises.</summary>
    private NamedType? MemberFor(SelectType select)
    {
        var named = Value.Type as NamedType;
        while (named is not null)
        {
            NamedType? own = named.Schema == Schema ? named : Schema.FindType(named.Name);
            if (own is DefinedType or EnumerationType && own.Kind != ExpressTypeKind.Select && own.Is(select))
            {
                return own;
            }

            named = (named as DefinedType)?.UnderlyingType as NamedType;
        }

        // A release may have a plain value where the view has a select, and a derivation may compute one without a
        // type.
        bool hasUnknownKeyword = Value.Type is DefinedType { IsKnown: false };
        bool mayBeBare = IsForeign || !IsExplicit;
        if (hasUnknownKeyword || !mayBeBare)
        {
            return null;
        }

        StepValue value = Value;
        return Array.Find(select.ValueMembers, member => KindRules.Fits(value, member));
    }

    private StepAttributeException NoInstanceOf(Type type) => Mismatch($"an instance of {type.Name}");

    private StepAttributeException Mismatch(string expected) =>
        new(Owner, AttributeName, $"has {ValueText.Described(Value)} where {expected} belongs");
}
