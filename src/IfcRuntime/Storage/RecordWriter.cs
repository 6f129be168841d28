using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>Writes one record or header entry at a time as <c>#1=NAME(a,b);</c>.</summary>
internal sealed class RecordWriter
{
    private const long LargestExactInteger = 1L << 53;

    private readonly StringBuilder _text = new();

    /// <summary>Whether the last text is strict Part 21. It is not where it had to repeat a malformed value.</summary>
    public bool IsStrict { get; private set; }

    public byte[] Format(in Instance instance)
    {
        Start();
        EntityType type = instance.Type;
        Literals.AppendInteger(_text.Append('#'), instance.View!.Store.Index.Ids[instance.Row]);
        _text.Append('=');
        if (type.IsComplex)
        {
            _text.Append('(');
            for (int part = 0, first = 0; part < type.Supertypes.Count; first += type.Shape.PartSizes[part++])
            {
                AppendValues(type.Supertypes[part].Keyword, instance, first, type.Shape.PartSizes[part]);
            }

            _text.Append(')');
        }
        else
        {
            AppendValues(type.Keyword, instance, 0, instance.ValueCount);
        }

        return Finish();
    }

    public byte[] FormatHeaderEntry(string keyword, StepValue[] values)
    {
        Start();
        _text.Append(keyword);
        Append(StepValue.Aggregate(new ValueList(values, values.Length), null), null, null);
        return Finish();
    }

    private void Start() => (_text.Length, IsStrict) = (0, true);

    private byte[] Finish() => Encoding.UTF8.GetBytes(_text.Append(';').ToString());

    private void AppendValues(string keyword, in Instance instance, int first, int count)
    {
        _text.Append(keyword).Append('(');
        for (int position = first; position < first + count; position++)
        {
            EntityAttribute? stored =
                position < instance.Layout.Stored.Length ? instance.Layout.Stored[position] : null;
            ExpressType? original = stored is null
                ? null
                : instance.Type.Shape.Original(Array.IndexOf(instance.Layout.Attributes, stored)).Type;
            _text.Append(position == first ? "" : ",");
            Append(instance.ValueAt(position), stored?.Type, original);
        }

        _text.Append(')');
    }

    /// <summary>Where an attribute narrows a select, the file still writes it as that <paramref name="original"/> select.</summary>
    private void Append(in StepValue value, ExpressType? declared, ExpressType? original)
    {
        if (
            value.Type is NamedType named
            && (
                named != declared
                || (
                    original?.Kind == ExpressTypeKind.Select
                    && named.Kind != ExpressTypeKind.Select
                    && value.Exists
                    && !value.IsEntity
                )
            )
        )
        {
            _text.Append(named.Keyword).Append('(');
            Append(value, named, null);
            _text.Append(')');
        }
        else if (value.IsAggregate)
        {
            _text.Append('(');
            for (int i = 0; i < value.Length; i++)
            {
                _text.Append(i == 0 ? "" : ",");
                Append(value.ElementAt(i), value.Type?.Element, original?.Element);
            }

            _text.Append(')');
        }
        else if (value.TryGetRow(out RecordStore? store, out int row))
        {
            Literals.AppendInteger(_text.Append('#'), store.Index.Ids[row]);
        }
        else if (value.IsString)
        {
            Literals.AppendString(_text, value.Text);
        }
        else if (
            declared?.Kind == ExpressTypeKind.Real
            && value is { IsInteger: true, Integer: >= -LargestExactInteger and <= LargestExactInteger }
        )
        {
            Literals.AppendReal(_text, value.Number);
        }
        else
        {
            IsStrict &=
                value.Tag != Tag.Invalid || (InvalidCause)Slot.Payload(value.Bits) == InvalidCause.MissingInstance;
            Literals.AppendSimple(_text, value);
        }
    }
}
