using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>
/// Reads an XML file once from start to end: its containers, its header, and through <see cref="InstanceReader"/> its
/// instances.
/// </summary>
internal sealed class XmlDocumentReader : IDisposable
{
    private const string UnitOfSerialisation = "uos";

    private readonly XmlCursor _cursor;
    private readonly StepReadOptions _options;
    private readonly StepSchema[] _schemas;
    private readonly int _attempt;
    private readonly Dictionary<string, string> _headerTexts = [];
    private readonly Dictionary<string, string> _exactHeader = [];
    private string? _identifier;
    private bool _isMarkedCutShort;
    private string _root = "";
    private InstanceReader? _instances;

    /// <param name="file">The XML.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="schemas">The schemas at hand.</param>
    /// <param name="attempt">For a file that names no schema, which of the candidates to read it with.</param>
    public XmlDocumentReader(SourceFile file, StepReadOptions options, StepSchema[] schemas, int attempt)
    {
        _options = options;
        _schemas = schemas;
        _attempt = attempt;
        Encoding encoding = XmlText.EncodingOf(file, options, out string? guess);
        _cursor = new XmlCursor(XmlText.Open(file, encoding, out int skippedLines)) { OnInstruction = TakeInstruction };
        Notes = new XmlNotes(_cursor, skippedLines);
        if (guess is not null)
        {
            Notes.Add(1, Severity.Warning, SyntaxRules.Encoding, guess);
        }
    }

    public XmlNotes Notes { get; }

    public XmlPopulation Population => Instances.Population;

    /// <summary>Whether the file names no schema, and there is a further one to try.</summary>
    public bool HasNextCandidate { get; private set; }

    public long HeaderLine { get; private set; } = 1;

    public bool IsCutShort => _cursor.Failure is not null || _isMarkedCutShort;

    /// <summary>The schema is chosen when the first instance is met, since all that names it stands before.</summary>
    private InstanceReader Instances =>
        _instances ??= new InstanceReader(_cursor, ChooseSchema(), Notes, _options.CancellationToken);

    public void Read()
    {
        bool hasRoot = _cursor.TryMoveToRoot();
        if (!hasRoot)
        {
            throw new StepFormatException(
                $"The file is XML or HTML without a readable root: {_cursor.Failure?.Message}",
                _cursor.Failure
            );
        }

        _root = _cursor.Name;
        bool IsRootOf(StepSchema schema) => new XmlForm(schema).Root == _root;
        if (
            _root is not (XmlForm.DefaultRoot or UnitOfSerialisation)
            && !_root.Equals("ifcXML", StringComparison.OrdinalIgnoreCase)
            && !Array.Exists(_schemas, IsRootOf)
        )
        {
            throw new StepFormatException($"The file is XML or HTML, not a STEP file: its root element is {_root}.");
        }

        ReadContainer();
        _cursor.Finish();
        if (_cursor.Failure is { } failure)
        {
            Notes.NoteFailure(failure);
        }
    }

    /// <summary>The value of a field of Part 21's header, as Part 21 text.</summary>
    public string HeaderValue(XmlHeaderField field)
    {
        var texts = new TextValues(Notes);
        string Written(string text) => field.Field.IsList ? $"({texts.Quote(text)})" : texts.Quote(text);

        string? stated = field.Element is null ? null : _headerTexts.GetValueOrDefault(field.Element);
        if (_exactHeader.TryGetValue(field.Field.NameInStandard, out string? exact))
        {
            return ExactText.Prefer(exact, stated is null ? null : Written(stated));
        }

        if (field.Field == HeaderField.SchemaIdentifiers)
        {
            return Written(_identifier!);
        }

        return Written(
            field.Field == HeaderField.ImplementationLevel ? XmlHeaderField.DefaultImplementationLevel : stated ?? ""
        );
    }

    public void Dispose() => _cursor.Dispose();

    private void ReadContainer()
    {
        NoteSchemaHints();
        foreach (string name in _cursor.EachChild())
        {
            switch (name)
            {
                case "header" or XmlForm.DefaultRoot + "_header" when _instances is null:
                    ReadHeader();
                    break;
                case UnitOfSerialisation:
                    ReadContainer();
                    break;
                case "express" when _instances is null:
                    _identifier ??= _cursor.Attributes.Values.Find(value => value.Name == "schema_name").Value;
                    break;
                case "schema_population" or "configuration" when _instances is null:
                    break;
                default:
                    _identifier ??= XmlSchemaGuess.IdentifierIn(_cursor.Namespace, _schemas);
                    Instances.ReadNamed();
                    break;
            }
        }
    }

    private void NoteSchemaHints()
    {
        ElementAttributes attributes = _cursor.Attributes;
        IEnumerable<string> addresses = attributes
            .Values.Where(value => value.Name is "express" or "configuration")
            .Select(value => value.Value);
        foreach (string? address in (string?[])[_cursor.Namespace, attributes.SchemaLocation, .. addresses])
        {
            _identifier ??= XmlSchemaGuess.IdentifierIn(address, _schemas);
        }
    }

    private void ReadHeader()
    {
        HeaderLine = Notes.Line;
        foreach (string name in _cursor.EachChild())
        {
            XmlCursor.Children inside = _cursor.EachChild();
            if (!inside.Any)
            {
                _headerTexts.TryAdd(name, _cursor.Text);
            }

            foreach (string child in inside)
            {
                Notes.Warning($"The element {child} in the header's {name} is not read.");
            }
        }
    }

    private void TakeInstruction(string target, string content)
    {
        // An instruction may hold any character, and Part 21 text only printable ASCII.
        string text = ExactText.Escape(content);
        switch (target)
        {
            case ExactText.Header:
                (string field, string value) = ExactText.Split(text);
                _exactHeader[field] = value;
                NoteExactSchema(field, value);
                break;
            case ExactText.Record:
                Instances.Population.AddExact(text);
                break;
            case ExactText.CutShort:
                _isMarkedCutShort = true;
                break;
            case ExactText.Value:
                _instances?.AddExactValue(text);
                break;
        }
    }

    /// <summary>
    /// The header's own name for the schema is more exact than a namespace, which several releases share.
    /// </summary>
    private void NoteExactSchema(string field, string value)
    {
        if (
            field == HeaderField.SchemaIdentifiers.NameInStandard
            && _instances is null
            && value.Split('\'') is [_, { Length: > 0 } name, ..]
        )
        {
            _identifier = name;
        }
    }

    private StepSchema ChooseSchema()
    {
        if (_identifier is null && !_options.ForceSchema)
        {
            return TakeCandidate();
        }

        _identifier ??= _schemas[0].Name;
        StepSchema schema = SchemaChoice.Choose([_identifier], _schemas, _options.ForceSchema).Schema;
        if (schema.IsPartial && !schema.Name.Equals(_identifier, StringComparison.OrdinalIgnoreCase))
        {
            throw new StepFormatException(
                $"The file is XML of {_identifier}, which can be read only with that schema. {schema} has a part of it."
            );
        }

        return schema;
    }

    private StepSchema TakeCandidate()
    {
        List<StepSchema> candidates = XmlSchemaGuess.Candidates(_root, _schemas);
        if (candidates.Count == 0)
        {
            throw new StepFormatException("The XML names no schema, and only a partial one is at hand.");
        }

        StepSchema schema = candidates[_attempt];
        HasNextCandidate = _attempt + 1 < candidates.Count;
        _identifier = schema.Name;
        Notes.Add(
            1,
            Severity.Warning,
            SyntaxRules.HeaderSchema,
            $"The XML names no schema, and is read as {schema}, which fits its names best."
        );
        return schema;
    }
}
