using System.Xml;
using System.Xml.Linq;

namespace IfcCodegen.Checks.Ids.Reading;

/// <summary>Loads the XML of an IDS, and reads its elements so that each fault names its line.</summary>
internal static class IdsXml
{
    public static readonly XNamespace IdsNamespace = "http://standards.buildingsmart.org/IDS";
    public static readonly XNamespace XsdNamespace = "http://www.w3.org/2001/XMLSchema";

    private const long MaxCharacters = 100_000_000;

    /// <summary>IDS itself nests nine deep, and XDocument takes quadratic time in the depth.</summary>
    private const int MaxDepth = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        MaxCharactersInDocument = MaxCharacters,
    };

    public static XElement Load(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return Load(() => XmlReader.Create(new MemoryStream(copy.GetBuffer(), 0, (int)copy.Length), Settings));
    }

    public static XElement Parse(string xml) => Load(() => XmlReader.Create(new StringReader(xml), Settings));

    public static int Line(this XObject node) => ((IXmlLineInfo)node).LineNumber;

    public static IdsFormatException Fault(this XObject node, string cause) => new(node.Line(), cause);

    /// <summary>Refuses any other child, and any text: a misspelt facet must not go unchecked.</summary>
    public static void AllowChildren(this XElement element, params string[] names)
    {
        foreach (XElement child in element.Elements())
        {
            string name = child.Name.LocalName;
            if (!names.Contains(name))
            {
                throw child.Fault($"<{element.Name.LocalName}> cannot hold <{name}>, only {string.Join(", ", names)}.");
            }

            if (child.Name.Namespace != IdsNamespace)
            {
                throw child.Fault($"<{name}> must be in the namespace {IdsNamespace}.");
            }
        }

        element.RefuseText();
    }

    public static void RefuseText(this XElement element)
    {
        if (element.Nodes().OfType<XText>().Any(text => !string.IsNullOrWhiteSpace(text.Value)))
        {
            throw element.Fault($"<{element.Name.LocalName}> holds elements, not text.");
        }
    }

    /// <summary>Refuses any other attribute, but for those of other namespaces.</summary>
    public static void AllowAttributes(this XElement element, params string[] names)
    {
        foreach (XAttribute attribute in element.Attributes())
        {
            bool isOwn = !attribute.IsNamespaceDeclaration && attribute.Name.Namespace == XNamespace.None;
            if (isOwn && !names.Contains(attribute.Name.LocalName))
            {
                throw attribute.Fault($"<{element.Name.LocalName}> has no attribute {attribute.Name} here in IDS 1.0.");
            }
        }
    }

    public static XElement? OptionalChild(this XElement element, string name)
    {
        XElement[] children = [.. element.Elements(IdsNamespace + name).Take(2)];
        if (children.Length > 1)
        {
            throw children[1].Fault($"<{element.Name.LocalName}> can hold only one <{name}>.");
        }

        return children.FirstOrDefault();
    }

    public static XElement RequiredChild(this XElement element, string name) =>
        element.OptionalChild(name) ?? throw element.Fault($"<{element.Name.LocalName}> lacks <{name}>.");

    public static string RequiredAttribute(this XElement element, string name) =>
        element.Attribute(name)?.Value
        ?? throw element.Fault($"<{element.Name.LocalName}> lacks the attribute {name}.");

    /// <summary>An attribute's text without the spaces around it, or null if it is absent or blank.</summary>
    public static string? TrimmedAttribute(this XElement element, string name)
    {
        string? text = element.Attribute(name)?.Value.Trim();
        return string.IsNullOrEmpty(text) ? null : text;
    }

    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static XElement Load(Func<XmlReader> open)
    {
        try
        {
            using XmlReader scout = open();
            Screen(scout);
            using XmlReader reader = open();
            return XDocument.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException fault)
        {
            throw new IdsFormatException(
                Math.Max(1, fault.LineNumber),
                $"The XML is malformed. {fault.Message}",
                fault
            );
        }
    }

    /// <summary>Reads the XML once without keeping it, for the faults that must be found before it is loaded.</summary>
    private static void Screen(XmlReader reader)
    {
        int nextLine = 1;
        try
        {
            while (reader.Read())
            {
                int line = ((IXmlLineInfo)reader).LineNumber;
                if (reader.Depth > MaxDepth)
                {
                    throw new IdsFormatException(line, "The elements are nested too deeply.");
                }

                nextLine = line + reader.Value.AsSpan().Count('\n');
            }
        }
        catch (XmlException fault) when (IsRefusalOfDtd(fault))
        {
            throw new IdsFormatException(nextLine, "An IDS must not have a DTD. Remove <!DOCTYPE>.", fault);
        }
    }

    /// <summary>XmlReader gives this fault no line and no type of its own, and advises to allow DTDs.</summary>
    private static bool IsRefusalOfDtd(XmlException fault) =>
        fault.LineNumber == 0 && fault.Message.Contains("DTD", StringComparison.OrdinalIgnoreCase);
}
