using System.Globalization;
using System.Text;
using System.Xml;
using IfcCodegen.Reading;
using IfcCodegen.Values;

namespace IfcCodegen.Xml;

/// <summary>Writes a model's header as XML's, which has one text for each field and no place for some.</summary>
internal sealed class XmlHeaderWriter(XmlWriter xml, StepHeader header, XmlForm form)
{
    private const string ListSeparator = ", ";

    public void Write()
    {
        XmlHeaderField[] withElement = Array.FindAll(XmlHeaderField.All, field => field.Element is not null);

        // In the default form each field is mandatory, and only the whole header is not.
        bool hasHeader = form.IsCompact || Array.TrueForAll(withElement, CanState);
        if (hasHeader)
        {
            string space = form.IsCompact ? form.Namespace : XmlForm.CommonNamespace;
            xml.WriteStartElement(form.IsCompact ? "header" : XmlForm.DefaultRoot + "_header", space);
            foreach (XmlHeaderField field in withElement.Where(CanState))
            {
                xml.WriteElementString(field.Element!, space, TextOf(field));
            }

            xml.WriteEndElement();
        }

        foreach (XmlHeaderField field in XmlHeaderField.All)
        {
            bool isStated = hasHeader && field.Element is not null && CanState(field);
            string readsAs = isStated ? TextOf(field) : DefaultOf(field);
            if (header.Texts(field.Field) is [var only] && only == readsAs)
            {
                continue;
            }

            xml.WriteProcessingInstruction(
                ExactText.Header,
                $"{field.Field.NameInStandard} {ExactText.Escape(ExactTextOf(field))}"
            );
        }
    }

    private static bool IsDateTime(string text)
    {
        string[] formats =
        [
            "yyyy-MM-ddTHH:mm:ss.FFFFFFF",
            "yyyy-MM-ddTHH:mm:ss.FFFFFFFZ",
            "yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz",
        ];
        const int OffsetLength = 6;
        bool hasLooseOffset = text.Length > OffsetLength && text[^OffsetLength..].IndexOfAny(['+', '-']) > 0;
        return !hasLooseOffset
            && !text.EndsWith('.')
            && DateTimeOffset.TryParseExact(
                text,
                formats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out _
            );
    }

    private string TextOf(XmlHeaderField field) => string.Join(ListSeparator, header.Texts(field.Field));

    private string DefaultOf(XmlHeaderField field)
    {
        if (field.Field == HeaderField.SchemaIdentifiers)
        {
            return form.Schema.Name;
        }

        return field.Field == HeaderField.ImplementationLevel ? XmlHeaderField.DefaultImplementationLevel : "";
    }

    private bool CanState(XmlHeaderField field)
    {
        string text = TextOf(field);
        if (field.Field == HeaderField.TimeStamp)
        {
            return IsDateTime(text);
        }

        // The default form takes the name for a URI.
        bool isNoUri = field.Field == HeaderField.Name && !form.IsCompact && text.AsSpan().IndexOfAny("[]%#:") >= 0;
        return !isNoUri && ValueTexts.CanHold(text);
    }

    private string ExactTextOf(XmlHeaderField field)
    {
        var quoted = new List<string>();
        foreach (string text in header.Texts(field.Field).DefaultIfEmpty(""))
        {
            var literal = new StringBuilder();
            Literals.AppendString(literal, text);
            quoted.Add(literal.ToString());
        }

        return field.Field.IsList ? $"({string.Join(',', quoted)})" : quoted[0];
    }
}
