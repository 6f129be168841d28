using System.Text;
using System.Xml;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Xml;

/// <summary>
/// Writes a model as XML. Each instance is an element at the top that refers to the others, unless the schema's form
/// nests it in what it refers to.
/// </summary>
internal sealed class XmlModelWriter : IDisposable
{
    /// <summary>
    /// An instance deeper than this stands at the top, and its host only refers to it. Many parsers stop at 256
    /// elements.
    /// </summary>
    private const int MaxInstanceNesting = 32;

    private readonly Document _document;
    private readonly RecordStore _store;
    private readonly XmlForm _form;
    private readonly XmlWriter _xml;
    private readonly Expressibility _expressibility;
    private readonly ValueElementWriter _values;
    private readonly RecordWriter _records = new();
    private readonly List<Finding> _warnings;
    private readonly ulong[] _written;

    /// <param name="document">The model.</param>
    /// <param name="target">Stays open.</param>
    /// <param name="warnings">
    /// Takes a warning for each record and value that other programs will not find in the XML.
    /// </param>
    public XmlModelWriter(Document document, Stream target, List<Finding> warnings)
    {
        StepSchema schema = document.Store.Schema;
        if (schema.IsPartial && !document.Store.Release.Equals(schema.Name, StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException(
                $"{schema} does not know the attributes' names in {document.Store.Release}. "
                    + "To save XML, open the file with its own schema."
            );
        }

        _document = document;
        _store = document.Store;
        _warnings = warnings;
        _form = new XmlForm(_store.Schema);
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            IndentChars = " ",
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
            WriteEndDocumentOnClose = false,
        };
        _xml = XmlWriter.Create(target, settings);
        _expressibility = new Expressibility(_store, _form);
        _values = new ValueElementWriter(_xml, _store, _form);
        _written = BitSet.Create(_store.Index.Count);
    }

    /// <summary>Gives the row of each record once it is written, so that the caller may cancel or wait.</summary>
    public IEnumerable<int> Write()
    {
        StartDocument();
        int[] rows = _store.Rows.All();
        foreach (int row in rows)
        {
            bool waitsForHost =
                _expressibility.IsElement(row) && _expressibility.HasHost(Instance.At(_store.NativeView, row));
            if (!waitsForHost)
            {
                WriteAtTop(row);
                yield return row;
            }
        }

        // What is left lies too deep, or in a cycle of nesting.
        foreach (int row in rows.Where(row => !BitSet.Contains(_written, row)))
        {
            WriteAtTop(row);
            yield return row;
        }

        EndDocument();
    }

    public void Dispose() => _xml.Dispose();

    private void StartDocument()
    {
        _xml.WriteStartDocument();
        if (_form.IsCompact)
        {
            _xml.WriteStartElement(_form.Root, _form.Namespace);
        }
        else
        {
            _xml.WriteStartElement("ex", _form.Root, XmlForm.CommonNamespace);
            _xml.WriteAttributeString("version", "2.0");
        }

        _xml.WriteAttributeString("xmlns", "xsi", null, XmlForm.InstanceNamespace);
        new XmlHeaderWriter(_xml, _document.Header, _form).Write();
        if (!_form.IsCompact)
        {
            _xml.WriteStartElement("uos", _form.Namespace);
            _xml.WriteAttributeString("id", "uos_1");
        }
    }

    private void EndDocument()
    {
        foreach (SyntaxNote note in _document.Notes.Where(note => note.IsSkippedText))
        {
            Warn(note.Offset, "Text that is no record was left out.");
        }

        foreach (
            Statement section in _store.Index.Statements.Where(statement =>
                Statement.IsUnreadSection(statement.Keyword)
            )
        )
        {
            Warn(section.Start, $"The {section.Keyword} section was left out, because XML has no place for it.");
        }

        if (_document.Outline.IsCutShort)
        {
            _xml.WriteProcessingInstruction(ExactText.CutShort, "");
        }

        _xml.WriteEndDocument();
        _xml.Flush();
    }

    private void WriteAtTop(int row)
    {
        if (_expressibility.IsElement(row))
        {
            _xml.WriteStartElement(_store.TypeOf(row).Name, _form.Namespace);
            WriteInstance(row, depth: 0);
            _xml.WriteEndElement();
            return;
        }

        BitSet.Add(_written, row);
        var instance = Instance.At(_store.NativeView, row);
        byte[] text = _store.IsWhole(row) ? _records.Format(instance) : _store.SourceOf(row).ToArray();
        _xml.WriteProcessingInstruction(ExactText.Record, ExactText.Escape(Encoding.UTF8.GetString(text)));
        Warn(instance, $"{instance} has no form in XML");
    }

    /// <summary>Fills the element that has just been started.</summary>
    private void WriteInstance(int row, int depth)
    {
        BitSet.Add(_written, row);
        var instance = Instance.At(_store.NativeView, row);
        _xml.WriteAttributeString("id", ValueElementWriter.IdOf(_store.Index.Ids[row]));

        var elements = new List<AttributeSlot>();
        var inexact = new List<AttributeSlot>();
        foreach (AttributeSlot slot in _expressibility.PlanOf(instance.Type).Slots)
        {
            if (slot.IsInverse)
            {
                elements.Add(slot);
            }
            else
            {
                Place(instance, slot, elements, inexact);
            }
        }

        foreach (AttributeSlot slot in elements)
        {
            if (slot.IsInverse)
            {
                WriteReferrers(row, slot, depth);
            }
            else
            {
                _values.Write(instance.ValueAt(slot.Position), slot);
            }
        }

        // These come last, where the reader cannot take them for those of a nested instance.
        foreach (AttributeSlot slot in inexact)
        {
            _xml.WriteProcessingInstruction(
                ExactText.Value,
                $"{slot.Name} {ExactText.Escape(_records.FormatValue(instance, slot.Position))}"
            );
            Warn(instance, $"{slot.Name} of {instance} has no exact form in XML");
        }
    }

    /// <summary>
    /// Writes a value that is an XML attribute, since those must come first, and lists the others for later.
    /// </summary>
    private void Place(
        in Instance instance,
        AttributeSlot slot,
        List<AttributeSlot> elements,
        List<AttributeSlot> inexact
    )
    {
        StepValue value = instance.ValueAt(slot.Position);
        if (value.IsUnset)
        {
            return;
        }

        Fidelity fidelity = _expressibility.Of(value, slot);
        if (fidelity != Fidelity.Exact)
        {
            inexact.Add(slot);
        }

        if (fidelity == Fidelity.None || slot.Form == SlotForm.Dropped)
        {
            return;
        }

        if (slot.Form == SlotForm.Text)
        {
            _xml.WriteAttributeString(slot.Name, ValueTexts.Of(value, slot.Type));
        }
        else
        {
            elements.Add(slot);
        }
    }

    private void WriteReferrers(int host, AttributeSlot slot, int depth)
    {
        EntityAttribute inverse = slot.Attribute;
        StepValue found = _store.NativeView.References.Referrers(
            host,
            inverse.ReferringAttributeId,
            inverse.ReferringEntity,
            AggregateType.AnySet,
            repeats: false
        );
        var referrers = new List<int>();
        References.InValue(found, referrers);
        referrers.RemoveAll(row => !_expressibility.IsElement(row));
        bool hasContainer = slot.Form == SlotForm.NestedInverse && referrers.Count > 0;
        if (hasContainer)
        {
            _xml.WriteStartElement(slot.Name, _form.Namespace);
        }

        foreach (int row in referrers)
        {
            WriteReferrer(row, hasContainer ? null : slot.Name, depth);
        }

        if (hasContainer)
        {
            _xml.WriteEndElement();
        }
    }

    /// <summary>In full under its first host, and as a reference under the others.</summary>
    private void WriteReferrer(int row, string? elementName, int depth)
    {
        string entityName = _store.TypeOf(row).Name;
        _xml.WriteStartElement(elementName ?? entityName, _form.Namespace);
        if (elementName is not null)
        {
            _values.WriteTypeAttribute(entityName);
        }

        if (BitSet.Contains(_written, row) || depth >= MaxInstanceNesting)
        {
            _values.WriteReferenceAttributes(row);
        }
        else
        {
            WriteInstance(row, depth + 1);
        }

        _xml.WriteEndElement();
    }

    private void Warn(in Instance instance, string fact) =>
        _warnings.Add(
            Finding.About(
                instance,
                Severity.Warning,
                FindingKind.Syntax,
                SyntaxRules.XmlContent,
                $"{fact}. It is kept in a processing instruction, which other programs pass over."
            )
        );

    private void Warn(long offset, string message) =>
        _warnings.Add(
            new Finding(Severity.Warning, FindingKind.Syntax, SyntaxRules.XmlContent, message)
            {
                Line = _store.Source.Lines.LineAt(offset),
            }
        );
}
