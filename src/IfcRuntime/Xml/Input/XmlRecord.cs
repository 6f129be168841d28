using System.Text;
using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>An instance that is being read from XML, with each value as Part 21 text.</summary>
internal sealed class XmlRecord(EntityType type, string name, long line)
{
    public EntityType Type => type;

    /// <summary>As references to it are written. It may be provisional: see <see cref="InstanceNames"/>.</summary>
    public string Name => name;

    public long Line => line;

    /// <summary>By position. Null where the XML has given none.</summary>
    public string?[] Values { get; } = new string?[type.Layout.Stored.Length];

    public bool IsListAt(int position) => XmlForm.WrittenTypeAt(type, position).Element is not null;

    /// <summary>The record as Part 21 text, but for the separator between its values.</summary>
    public void AppendTo(StringBuilder text, char separator)
    {
        text.Append(name).Append('=').Append(type.Keyword).Append('(');
        for (int position = 0; position < Values.Length; position++)
        {
            if (position > 0)
            {
                text.Append(separator);
            }

            bool isDerived = type.Layout.Stored[position]!.Kind == AttributeKind.Derived;
            string blank = isDerived ? "*" : "$";
            text.Append(Values[position] ?? blank);
        }

        text.Append(");");
    }
}
