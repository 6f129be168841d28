using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>
/// Reads the elements of instances. It takes the default and the compact form alike, and any mixture, since the
/// declared type of an attribute tells what its element can mean.
/// </summary>
internal sealed class InstanceReader
{
    private readonly XmlCursor _cursor;
    private readonly StepSchema _schema;
    private readonly XmlNotes _notes;
    private readonly CancellationToken _cancellation;
    private readonly ValueElementReader _values;
    private readonly Dictionary<string, EntityType> _unknownTypes = [];

    /// <summary>
    /// The instructions since the last end of an instance. They stand last in their instance, so they are of the next
    /// to end.
    /// </summary>
    private List<(string Name, string Text)>? _exactValues;

    public InstanceReader(XmlCursor cursor, StepSchema schema, XmlNotes notes, CancellationToken cancellation)
    {
        _cursor = cursor;
        _schema = schema;
        _notes = notes;
        _cancellation = cancellation;
        Population = new XmlPopulation(notes);
        _values = new ValueElementReader(cursor, schema, notes, this);
    }

    public XmlPopulation Population { get; }

    /// <summary>The entity that the current element's <c>xsi:type</c> or name gives, if either is one.</summary>
    public EntityType? NamedEntity => _schema.FindType(_cursor.Attributes.TypeName ?? _cursor.Name) as EntityType;

    /// <summary>Keeps an attribute's exact value for the instance that is being read.</summary>
    public void AddExactValue(string content)
    {
        Population.Names.Reserve(content);
        _exactValues ??= [];
        _exactValues.Add(ExactText.Split(content));
    }

    /// <summary>Reads an element that is named after its entity, and gives the reference to it.</summary>
    public string ReadNamed() => Read(NamedEntity ?? UnknownType(_cursor.Attributes.TypeName ?? _cursor.Name));

    /// <summary>Reads the element of an attribute that is itself the instance, and gives the reference to it.</summary>
    public string ReadUnnamed(EntityType? declared)
    {
        if (_cursor.Attributes.Reference is { } id)
        {
            return ReadReference(id);
        }

        if (_cursor.Attributes.TypeName is not null || declared is null)
        {
            return ReadNamed();
        }

        List<(string Name, string Value)> values = [.. _cursor.Attributes.Values];
        return ReadUntyped(declared, _cursor.Attributes.Id, values, _cursor.EachChild());
    }

    /// <summary>
    /// Reads an instance that has no <c>xsi:type</c>, with the cursor on its first child if it has one.
    /// </summary>
    public string ReadUntyped(
        EntityType declared,
        string? id,
        List<(string Name, string Value)> values,
        XmlCursor.Children children
    )
    {
        List<string> names = values.ConvertAll(value => value.Name);
        if (children.Any)
        {
            names.Add(_cursor.Name);
        }

        XmlRecord record = Population.Start(Concrete(declared, names), id);
        ReadXmlAttributes(record, values);
        return ReadChildren(record, children);
    }

    /// <summary>
    /// Reads the instances inside an element that has no meaning itself, so that references to them still lead
    /// somewhere.
    /// </summary>
    public void Salvage()
    {
        if (_cursor.Attributes.Reference is null && NamedEntity is not null)
        {
            ReadNamed();
            return;
        }

        SalvageChildren();
    }

    private void SalvageChildren()
    {
        foreach (string _ in _cursor.EachChild())
        {
            Salvage();
        }
    }

    private static IEnumerable<EntityType> WithSubtypes(EntityType type) =>
        type.Subtypes.SelectMany(WithSubtypes).Prepend(type);

    private string Read(EntityType type)
    {
        if (_cursor.Attributes.Reference is { } id)
        {
            return ReadReference(id);
        }

        XmlRecord record = Population.Start(type, _cursor.Attributes.Id);
        if (!type.IsKnown)
        {
            Population.UnknownNameCount++;
            _notes.Warning($"{_schema} has no {type.Name}, so the values of this one are not read.");
            SalvageChildren();
            return Population.Add(record);
        }

        ReadXmlAttributes(record, _cursor.Attributes.Values);
        return ReadChildren(record, _cursor.EachChild());
    }

    private string ReadReference(string id)
    {
        string name = Population.Names.Refer(id, _notes.Line);
        bool hasContent = _cursor.Attributes.Values.Count > 0;
        foreach (string _ in _cursor.EachChild())
        {
            hasContent = true;
        }

        if (hasContent)
        {
            _notes.WarningOnce(
                "An element refers to another and has content too. Only the reference counts, here and later."
            );
        }

        return name;
    }

    private string ReadChildren(XmlRecord record, XmlCursor.Children children)
    {
        _cancellation.ThrowIfCancellationRequested();
        foreach (string name in children)
        {
            ReadChild(record, name);
        }

        ApplyExactValues(record);
        return Population.Add(record);
    }

    private void ReadChild(XmlRecord record, string name)
    {
        EntityAttribute? attribute = record.Type.FindAttribute(name);
        if (attribute is null)
        {
            NoteUnknown(record, name);
            Salvage();
        }
        else if (attribute.Kind == AttributeKind.Inverse)
        {
            foreach (string referrer in _values.ReadReferences(attribute.ReferringEntity))
            {
                Population.AddNesting(record, attribute, referrer);
            }
        }
        else if (attribute.Kind == AttributeKind.Derived)
        {
            // Some writers state what the schema computes.
            Salvage();
        }
        else
        {
            int position = record.Type.Layout.PositionOf(attribute.Id);
            Set(record, position, _values.Read(XmlForm.WrittenTypeAt(record.Type, position)));
        }
    }

    private void ReadXmlAttributes(XmlRecord record, List<(string Name, string Value)> values)
    {
        foreach ((string name, string text) in values)
        {
            EntityAttribute? attribute = record.Type.FindAttribute(name);
            if (attribute is null)
            {
                NoteUnknown(record, name);
            }
            else if (attribute.Kind == AttributeKind.Explicit)
            {
                int position = record.Type.Layout.PositionOf(attribute.Id);
                record.Values[position] = _values.Texts.Read(text, XmlForm.WrittenTypeAt(record.Type, position));
            }
        }
    }

    /// <summary>A list may come as several elements of one name.</summary>
    private void Set(XmlRecord record, int position, string? value)
    {
        string? earlier = record.Values[position];
        if (earlier is null || value is null)
        {
            record.Values[position] = earlier ?? value;
        }
        else if (record.IsListAt(position) && earlier is ['(', _, .., ')'] && value is ['(', _, .., ')'])
        {
            record.Values[position] = $"{earlier[..^1]},{value[1..]}";
        }
        else
        {
            _notes.Error(
                $"{record.Type} has a second {record.Type.Layout.Stored[position]!.Name}. The first one counts."
            );
        }
    }

    private void ApplyExactValues(XmlRecord record)
    {
        if (_exactValues is null)
        {
            return;
        }

        foreach ((string name, string text) in _exactValues)
        {
            EntityAttribute? attribute = record.Type.FindAttribute(name);
            int position = attribute is null ? -1 : record.Type.Layout.PositionOf(attribute.Id);
            if (position < 0)
            {
                NoteUnknown(record, name);
                continue;
            }

            record.Values[position] = ExactText.Prefer(text, record.Values[position]);
        }

        _exactValues = null;
    }

    /// <summary>
    /// For an abstract entity, the smallest subtype that has the attributes seen so far, if one is smaller than all
    /// others.
    /// </summary>
    private EntityType Concrete(EntityType declared, List<string> names)
    {
        if (!declared.IsAbstract)
        {
            return declared;
        }

        bool Fits(EntityType type) =>
            !type.IsAbstract && names.TrueForAll(name => type.FindAttribute(name) is not null);
        EntityType[] fitting =
        [
            .. WithSubtypes(declared).Distinct().Where(Fits).OrderBy(type => type.Shape.StoredCount),
        ];
        bool isClear =
            fitting.Length == 1 || (fitting.Length > 1 && fitting[0].Shape.StoredCount < fitting[1].Shape.StoredCount);
        if (!isClear)
        {
            return declared;
        }

        _notes.WarningOnce(
            $"An {declared} has no xsi:type, and is taken for an {fitting[0]} by its attributes, here and later."
        );
        return fitting[0];
    }

    /// <summary>Part 21 has fewer characters for a name than XML has.</summary>
    private EntityType UnknownType(string name)
    {
        string keyword = string.Concat(name.Select(next => char.IsAsciiLetterOrDigit(next) ? next : '_'));
        if (keyword.Length == 0 || char.IsAsciiDigit(keyword[0]) || _schema.FindType(keyword) is EntityType)
        {
            keyword = $"_{keyword}";
        }

        if (!_unknownTypes.TryGetValue(keyword, out EntityType? type))
        {
            type = _schema.EntityNamed(keyword);
            _unknownTypes[keyword] = type;
        }

        return type;
    }

    private void NoteUnknown(XmlRecord record, string name)
    {
        Population.UnknownNameCount++;
        _notes.Error($"{record.Type} has no attribute {name}, so that value is not read.");
    }
}
