using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Xml;

/// <summary>
/// Reads the element of one attribute as Part 21 text, by the attribute's type. Null stands for unset.
/// </summary>
internal sealed class ValueElementReader(XmlCursor cursor, StepSchema schema, XmlNotes notes, InstanceReader instances)
{
    public TextValues Texts { get; } = new(notes);

    private ElementAttributes Attributes => cursor.Attributes;

    /// <summary>Whether the current element refers to an instance, or has the XML attributes of one.</summary>
    private bool IsInstance =>
        Attributes.Reference is not null
        || Attributes.AreOfInstance
        || (Attributes.TypeName is not null && instances.NamedEntity is not null);

    public string? Read(ExpressType type)
    {
        if (Attributes.IsNil && Attributes.Reference is null)
        {
            return null;
        }

        if (type.Base is EntityType entity)
        {
            return ReadReference(entity);
        }

        if (type.Element is not null)
        {
            return ReadList(type);
        }

        return XmlForm.IsSimple(type) ? ReadSimple(type) : ReadSelect();
    }

    /// <summary>The instance that the current element is, or those that it holds.</summary>
    public List<string> ReadReferences(EntityType declared)
    {
        var references = new List<string>();
        if (Attributes.IsNil && Attributes.Reference is null)
        {
            return references;
        }

        if (IsInstance || Attributes.TypeName is not null)
        {
            references.Add(instances.ReadUnnamed(declared));
            return references;
        }

        // With no XML attribute to go by, the first child tells an instance from a container of instances.
        XmlCursor.Children children = cursor.EachChild();
        if (children.Any && IsAttributeOf(declared))
        {
            references.Add(instances.ReadUntyped(declared, null, [], children));
            return references;
        }

        NoteStrayText(children);
        foreach (string _ in children)
        {
            references.Add(instances.ReadNamed());
        }

        return references;
    }

    private static bool IsRow(string name) => name.StartsWith(XmlForm.RowPrefix, StringComparison.Ordinal);

    private static bool HasAttribute(EntityType entity, string name) =>
        entity.FindAttribute(name) is not null || entity.Subtypes.Any(subtype => HasAttribute(subtype, name));

    /// <summary>
    /// Whether the current element is an attribute of an entity. In some schemas an attribute has an entity's name.
    /// </summary>
    private bool IsAttributeOf(EntityType declared)
    {
        bool isNamedAfterFittingEntity = schema.FindType(cursor.Name) is EntityType named && named.Is(declared);
        return !isNamedAfterFittingEntity && HasAttribute(declared, cursor.Name);
    }

    /// <summary>The defined type or enumeration that the current element wraps a value of.</summary>
    private NamedType? WrappedType()
    {
        string name = Attributes.TypeName ?? cursor.Name;
        bool hasSuffix = name.EndsWith(XmlForm.WrapperSuffix, StringComparison.Ordinal);
        NamedType? type = schema.FindType(hasSuffix ? name[..^XmlForm.WrapperSuffix.Length] : name);
        return type is EntityType ? null : type;
    }

    private string? ReadReference(EntityType declared)
    {
        if (IsInstance)
        {
            return instances.ReadUnnamed(declared);
        }

        List<string> references = ReadReferences(declared);

        // In the compact form an element that is not nil is an instance, even with nothing in it.
        bool isBareInstance = references.Count == 0 && new XmlForm(schema).IsCompact && !declared.IsAbstract;
        XmlPopulation population = instances.Population;
        return isBareInstance ? population.Add(population.Start(declared, id: null)) : OnlyOne(references);
    }

    private string? ReadSimple(ExpressType type)
    {
        string? extraBits = Attributes.ExtraBits;
        XmlCursor.Children children = cursor.EachChild();
        if (!children.Any)
        {
            return Texts.Read(cursor.Text, type, extraBits);
        }

        var wrapped = new List<string>();
        foreach (string _ in children)
        {
            wrapped.Add(ReadText(type) ?? "$");
        }

        return OnlyOne(wrapped);
    }

    private string? ReadText(ExpressType type)
    {
        string? extraBits = Attributes.ExtraBits;
        XmlCursor.Children children = cursor.EachChild();
        string? value = children.Any ? null : Texts.Read(cursor.Text, type, extraBits);
        foreach (string name in children)
        {
            notes.Error($"The element {name} stands where a value of {type} belongs, and is not read.");
        }

        return value;
    }

    private string? ReadSelect()
    {
        if (IsInstance || Attributes.TypeName is not null)
        {
            return ReadMember();
        }

        XmlCursor.Children children = cursor.EachChild();
        if (!children.Any)
        {
            return string.IsNullOrWhiteSpace(cursor.Text) ? null : Texts.Quote(cursor.Text);
        }

        var members = new List<string>();
        foreach (string _ in children)
        {
            if (ReadMember() is { } member)
            {
                members.Add(member);
            }
        }

        return OnlyOne(members);
    }

    /// <summary>A member of a SELECT: an instance, or a value in an element that is named after its type.</summary>
    private string? ReadMember()
    {
        if (Attributes.Reference is not null || WrappedType() is not { } type)
        {
            return instances.ReadNamed();
        }

        if (type.Kind == ExpressTypeKind.Select)
        {
            notes.Error($"{type} is a SELECT, and an element must name one of its members. The value is not read.");
            return null;
        }

        string? value = Read(type);
        return value is null ? null : $"{type.Keyword}({value})";
    }

    private string? ReadList(ExpressType type)
    {
        ExpressType leaf = XmlForm.LeafOf(type);
        bool mayHoldInstances = !XmlForm.IsSimple(leaf);
        if (mayHoldInstances && IsInstance)
        {
            return $"({instances.ReadUnnamed(leaf.Base as EntityType)})";
        }

        string? arraySize = Attributes.ArraySize;
        XmlCursor.Children children = cursor.EachChild();
        if (!children.Any)
        {
            return Texts.Read(cursor.Text, type) ?? "()";
        }

        ExpressType element = type.Element!;
        bool isNested = element.Element is not null;
        bool hasRows = isNested && (IsRow(cursor.Name) || WrappedType()?.Element is not null);
        var items = new FlatList();
        foreach (string _ in children)
        {
            string? position = Attributes.Position;
            string? item = hasRows ? ReadList(element) : ReadItem(leaf);
            items.Add(item ?? "$", position);
        }

        if (!isNested || hasRows)
        {
            return items.ToList();
        }

        string? nested = items.ToNestedList(type, arraySize);
        if (nested is null)
        {
            notes.Error(
                "A list of lists does not say where its inner lists end, by arraySize or pos. It is read as one."
            );
        }

        return nested ?? $"({items.ToList()})";
    }

    private string? ReadItem(ExpressType type)
    {
        if (Attributes.IsNil && Attributes.Reference is null)
        {
            return null;
        }

        if (XmlForm.IsSimple(type))
        {
            return ReadText(type);
        }

        return type.Base is EntityType ? instances.ReadNamed() : ReadMember();
    }

    private string? OnlyOne(List<string> values)
    {
        if (values.Count > 1)
        {
            notes.Error("An attribute that takes one value has several. The first one counts.");
        }

        return values.Count > 0 ? values[0] : null;
    }

    private void NoteStrayText(XmlCursor.Children children)
    {
        if (!children.Any && !string.IsNullOrWhiteSpace(cursor.Text))
        {
            notes.Error($"The text {ValueText.Of(cursor.Text)} stands where an instance belongs, and is not read.");
        }
    }
}
