using System.Xml;

namespace IfcCodegen.Xml;

/// <summary>
/// The XML attributes of one element: those that ISO 10303-28 defines, and the rest. It is filled anew for each
/// element.
/// </summary>
internal sealed class ElementAttributes
{
    private const string DeclarationNamespace = "http://www.w3.org/2000/xmlns/";

    /// <summary>Longer than any name of a type, or any list of indexes.</summary>
    private readonly char[] _shortValue = new char[1024];

    public string? Id { get; private set; }

    /// <summary>The id that <c>ref</c> or <c>href</c> names.</summary>
    public string? Reference { get; private set; }

    /// <summary>The name in <c>xsi:type</c>, without its prefix.</summary>
    public string? TypeName { get; private set; }

    public bool IsNil { get; private set; }

    /// <summary>The element's index in its list, or its indexes in nested lists.</summary>
    public string? Position { get; private set; }

    /// <summary>The lengths of the nested lists whose elements lie side by side in this one.</summary>
    public string? ArraySize { get; private set; }

    /// <summary>The bits at the end of a binary that only fill its last byte.</summary>
    public string? ExtraBits { get; private set; }

    /// <summary>The address in <c>xsi:schemaLocation</c>.</summary>
    public string? SchemaLocation { get; private set; }

    /// <summary>The rest, which in the compact form are attributes of the entity.</summary>
    public List<(string Name, string Value)> Values { get; } = [];

    /// <summary>Whether the element has attributes that only an instance has.</summary>
    public bool AreOfInstance => Id is not null || Values.Count > 0;

    public void ReadFrom(XmlReader reader)
    {
        Clear();
        if (!reader.HasAttributes)
        {
            return;
        }

        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI != DeclarationNamespace)
            {
                Take(reader.LocalName, reader);
            }
        }

        reader.MoveToElement();
    }

    private void Clear()
    {
        Id = null;
        Reference = null;
        TypeName = null;
        IsNil = false;
        Position = null;
        ArraySize = null;
        ExtraBits = null;
        SchemaLocation = null;
        Values.Clear();
    }

    /// <summary>
    /// A value that recurs all through a file comes from the reader's table of names, and costs no new string.
    /// </summary>
    private string ValueOf(XmlReader reader, bool isRepetitive)
    {
        if (!isRepetitive)
        {
            return reader.Value;
        }

        int length = reader.ReadValueChunk(_shortValue, 0, _shortValue.Length);
        return reader.NameTable.Add(_shortValue, 0, length);
    }

    private void Take(string name, XmlReader reader)
    {
        bool hasPrefix = reader.Prefix.Length > 0;
        string value = ValueOf(reader, isRepetitive: name is "type" or "nil" or "pos" or "cType");
        switch (name)
        {
            case "id":
                Id = value.Length > 0 ? value : null;
                break;
            case "ref" or "href":
                Reference = value.Length > 0 ? value.TrimStart('#') : null;
                break;
            case "type" when hasPrefix:
                TypeName = value[(value.IndexOf(':', StringComparison.Ordinal) + 1)..].Trim();
                break;
            case "nil" when hasPrefix:
                IsNil = value is "true" or "1";
                break;
            case "pos":
                Position = value;
                break;
            case "arraySize":
                ArraySize = value;
                break;
            case "extraBits":
                ExtraBits = value;
                break;
            case "schemaLocation" or "noNamespaceSchemaLocation":
                SchemaLocation = value;
                break;
            case "cType" or "itemType" or "attributeType" or "path" or "edo":
                // These repeat what the schema says.
                break;
            default:
                Values.Add((name, value));
                break;
        }
    }
}
