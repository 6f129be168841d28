using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.PropertySets.Common;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>Turns each property requirement of an IDS file into a set of that one property.</summary>
internal sealed class IdsReader(OwnFile file)
{
    private static readonly XNamespace Ids = "http://standards.buildingsmart.org/IDS";
    private static readonly XNamespace Xsd = "http://www.w3.org/2001/XMLSchema";

    private readonly LineTable _lines = new(file.Text);

    /// <exception cref="MalformedFileException">The file is not an IDS, or requires no property.</exception>
    public List<SetRow> Read()
    {
        XElement root = Load();
        if (root.Name != Ids + "ids")
        {
            throw Malformed(root, $"The root element must be 'ids' of {Ids}.");
        }

        List<SetRow> sets = [];
        List<XElement> specifications = [.. root.Elements(Ids + "specifications").Elements(Ids + "specification")];
        specifications.RemoveAll(specification => !RequiredProperties(specification).Any());
        if (specifications.Count == 0)
        {
            throw Malformed(root, "No specification of the file requires a property.");
        }

        foreach (XElement specification in specifications.Where(IsForRelease))
        {
            List<TargetRow> targets = TargetsOf(specification);
            if (targets.Count > 0)
            {
                sets.AddRange(RequiredProperties(specification).SelectMany(facet => SetsOf(facet, targets)));
            }
        }

        return sets;
    }

    private static IEnumerable<XElement> RequiredProperties(XElement specification) =>
        specification
            .Elements(Ids + "requirements")
            .Elements(Ids + "property")
            .Where(facet => (string?)facet.Attribute("cardinality") != "prohibited");

    private static IEnumerable<XElement> Restrictions(XElement? parameter, string kind) =>
        parameter?.Elements(Xsd + "restriction").Elements(Xsd + kind) ?? [];

    private static List<string> EnumerationOf(XElement? parameter) =>
        [.. Restrictions(parameter, "enumeration").Attributes("value").Select(value => value.Value).Distinct()];

    /// <summary>The names that a parameter spells out. A pattern spells out none.</summary>
    private static List<string> NamesOf(XElement parameter)
    {
        List<string> names = parameter.Element(Ids + "simpleValue") is { } simple
            ? [simple.Value]
            : EnumerationOf(parameter);
        names.RemoveAll(string.IsNullOrWhiteSpace);
        return names;
    }

    private XElement Load()
    {
        // Ignoring a DTD, unlike prohibiting it, gives a line for each use of its entities. None is ever expanded.
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new StringReader(file.Text), settings);
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException fault)
        {
            throw new MalformedFileException(_lines.OffsetOf(fault.LineNumber, fault.LinePosition), fault.Message);
        }
    }

    private bool IsForRelease(XElement specification)
    {
        string[] versions = ((string?)specification.Attribute("ifcVersion") ?? "").Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
        bool IsRelease(string version) =>
            version.Split('_')[0].Equals(file.Release.Name, StringComparison.OrdinalIgnoreCase);

        return versions.Length == 0 || file.Release.Name == ReleaseTypes.CoreName || versions.Any(IsRelease);
    }

    private List<TargetRow> TargetsOf(XElement specification)
    {
        XElement? entity = specification.Element(Ids + "applicability")?.Element(Ids + "entity");
        if (entity is null)
        {
            return [new TargetRow(ReleaseTypes.AnyOwner, PredefinedType: null)];
        }

        XElement name = Required(entity, "name");
        string? predefinedType = entity.Element(Ids + "predefinedType")?.Element(Ids + "simpleValue")?.Value;
        List<string> names = [.. NamesOf(name), .. Restrictions(name, "pattern").SelectMany(EntitiesMatching)];
        if (names.Count == 0)
        {
            file.Warn(OffsetOf(name), $"This names no entity of {file.Release.Name}, so its properties are left out.");
        }

        IEnumerable<TargetRow> targets = names.Select(named => new TargetRow(named.Trim(), predefinedType));
        return [.. targets.Select(target => file.Resolve(target, OffsetOf(name))).OfType<TargetRow>()];
    }

    private List<string> EntitiesMatching(XElement pattern)
    {
        try
        {
            var expression = new Regex($"^(?:{(string?)pattern.Attribute("value")})$", RegexOptions.NonBacktracking);
            return
            [
                .. file
                    .Release.EntityNames.Where(name => expression.IsMatch(name.ToUpperInvariant()))
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw Malformed(pattern, $"The pattern cannot be used: {fault.Message}");
        }
    }

    private List<SetRow> SetsOf(XElement facet, List<TargetRow> targets)
    {
        List<string> setNames = NamesOf(Required(facet, "propertySet"));
        List<string> names = NamesOf(Required(facet, "baseName"));
        if (setNames.Count == 0 || names.Count == 0)
        {
            file.Warn(OffsetOf(facet), "This does not spell out the names of its set and property, and is left out.");
            return [];
        }

        XAttribute? dataType = facet.Attribute("dataType");
        string? typeName = dataType is null
            ? null
            : file.ResolveType(dataType.Value, isEntity: false, OffsetOf(dataType));

        // An IDS does not tell how a property holds its value, so that is left to the model and the set's name.
        List<PropertyRow> properties = names.ConvertAll(name => new PropertyRow(name, Entity: null, typeName)
        {
            Items = EnumerationOf(facet.Element(Ids + "value")),
            Description = (string?)facet.Attribute("instructions"),
        });
        return setNames.ConvertAll(setName => new SetRow(setName, TemplateType: null, targets, properties));
    }

    private XElement Required(XElement parent, string name) =>
        parent.Element(Ids + name) ?? throw Malformed(parent, $"'{parent.Name.LocalName}' needs a '{name}'.");

    private MalformedFileException Malformed(XElement place, string message) => new(OffsetOf(place), message);

    private int OffsetOf(IXmlLineInfo place) => _lines.OffsetOf(place.LineNumber, place.LinePosition);
}
