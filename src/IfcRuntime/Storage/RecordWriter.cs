using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Scanning;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>Writes one record or header entry at a time as <c>#1=NAME(a,b);</c>.</summary>
internal sealed class RecordWriter
{
    private readonly StringBuilder _text = new();

    /// <summary>Whether the last text is strict Part 21. It is not where it had to repeat a malformed value.</summary>
    public bool IsStrict { get; private set; }

    public byte[] Format(in Instance instance)
    {
        Start();
        EntityType type = instance.Type;
        Literals.AppendInstanceName(_text, instance.View!.Store.Index.Ids[instance.Row]);
        _text.Append('=');
        if (type.IsComplex)
        {
            _text.Append('(');
            int first = 0;
            for (int part = 0; part < type.Supertypes.Count; part++)
            {
                int count = type.Shape.PartSizes[part];
                AppendValues(type.Supertypes[part].Keyword, instance, first, count);
                first += count;
            }

            _text.Append(')');
        }
        else
        {
            AppendValues(type.Keyword, instance, 0, instance.ValueCount);
        }

        return Finish();
    }

    /// <summary>One value of a record.</summary>
    public string FormatValue(in Instance instance, int position)
    {
        Start();
        AppendValueAt(instance, position);
        return _text.ToString();
    }

    public byte[] FormatHeaderEntry(string keyword, StepValue[] values)
    {
        Start();
        _text.Append(keyword);
        Append(StepValue.Aggregate(new ValueList(values, values.Length), null), null, null);
        return Finish();
    }

    /// <summary>
    /// A value needs a keyword where its type is not the declared one. Where a subtype narrows a SELECT to one type,
    /// the file still writes the keyword that the SELECT needs.
    /// </summary>
    private static bool NeedsKeyword(in StepValue value, NamedType type, ExpressType? declared, ExpressType? original)
    {
        if (type != declared)
        {
            return true;
        }

        bool narrowsSelect = original?.Kind == ExpressTypeKind.Select && type.Kind != ExpressTypeKind.Select;
        return narrowsSelect && value.Exists && !value.IsEntity;
    }

    private static bool IsExactAsReal(in StepValue value) =>
        value.IsInteger && value.Integer is >= -NumberReader.MaxExactInteger and <= NumberReader.MaxExactInteger;

    /// <summary>The type of an attribute in the supertype that first declares it.</summary>
    private static ExpressType OriginalType(in Instance instance, EntityAttribute attribute)
    {
        int index = Array.IndexOf(instance.Layout.Attributes, attribute);
        return instance.Type.Shape.Original(index).Type;
    }

    private void Start()
    {
        _text.Clear();
        IsStrict = true;
    }

    private byte[] Finish() => Encoding.UTF8.GetBytes(_text.Append(';').ToString());

    private void AppendValues(string keyword, in Instance instance, int first, int count)
    {
        _text.Append(keyword).Append('(');
        for (int position = first; position < first + count; position++)
        {
            if (position > first)
            {
                _text.Append(',');
            }

            AppendValueAt(instance, position);
        }

        _text.Append(')');
    }

    private void AppendValueAt(in Instance instance, int position)
    {
        EntityAttribute?[] stored = instance.Layout.Stored;
        EntityAttribute? attribute = position < stored.Length ? stored[position] : null;
        ExpressType? original = attribute is null ? null : OriginalType(instance, attribute);
        Append(instance.ValueAt(position), attribute?.Type, original);
    }

    private void Append(in StepValue value, ExpressType? declared, ExpressType? original)
    {
        if (value.Type is NamedType type && NeedsKeyword(value, type, declared, original))
        {
            AppendInsideKeywords(value, type);
        }
        else if (value.IsAggregate)
        {
            AppendElements(value, original?.Element);
        }
        else if (value.TryGetRow(out RecordStore? store, out int row))
        {
            Literals.AppendInstanceName(_text, store.Index.Ids[row]);
        }
        else if (value.IsString)
        {
            Literals.AppendString(_text, value.Text);
        }
        else if (declared?.Kind == ExpressTypeKind.Real && IsExactAsReal(value))
        {
            Literals.AppendReal(_text, value.Number);
        }
        else
        {
            IsStrict &= !InvalidValues.IsMalformed(value);
            Literals.AppendSimple(_text, value);
        }
    }

    private void AppendInsideKeywords(in StepValue value, NamedType type)
    {
        ReadOnlySpan<NamedType> keywords = type.WrittenKeywords is { } written
            ? written
            : (ReadOnlySpan<NamedType>)[type];
        foreach (NamedType keyword in keywords)
        {
            _text.Append(keyword.Keyword).Append('(');
        }

        Append(value, type, null);
        _text.Append(')', keywords.Length);
    }

    private void AppendElements(in StepValue aggregate, ExpressType? original)
    {
        _text.Append('(');
        for (int i = 0; i < aggregate.Length; i++)
        {
            if (i > 0)
            {
                _text.Append(',');
            }

            Append(aggregate.ElementAt(i), aggregate.Type?.Element, original);
        }

        _text.Append(')');
    }
}
