using System.Xml.Linq;
using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;

namespace IfcCodegen.Checks.Ids.Reading;

/// <summary>Reads an IDS down to its facets. The order of elements is free, as it changes no meaning.</summary>
internal static class DocumentReader
{
    public static IdsDocument Read(XElement root)
    {
        if (root.Name != IdsXml.IdsNamespace + "ids")
        {
            throw root.Fault($"This is no IDS, whose root is <ids> in the namespace {IdsXml.IdsNamespace}.");
        }

        root.AllowChildren("info", "specifications");
        string title = root.RequiredChild("info").RequiredChild("title").Value.Trim();
        XElement list = root.RequiredChild("specifications");
        list.AllowChildren("specification");
        if (!list.HasElements)
        {
            throw list.Fault("<specifications> lacks <specification>.");
        }

        return new IdsDocument(title, [.. list.Elements().Select(ReadSpecification)]);
    }

    private static IdsSpecification ReadSpecification(XElement element)
    {
        element.AllowAttributes("name", "ifcVersion", "identifier", "description", "instructions");
        element.AllowChildren("applicability", "requirements");
        string name = element.RequiredAttribute("name");
        if (string.IsNullOrWhiteSpace(name))
        {
            name = FormattableString.Invariant($"Specification on line {element.Line()}");
        }

        XElement applicability = element.RequiredChild("applicability");
        return new IdsSpecification(name)
        {
            Line = element.Line(),
            Identifier = element.TrimmedAttribute("identifier"),
            Description = element.TrimmedAttribute("description"),
            Instructions = element.TrimmedAttribute("instructions"),
            Releases = ReadReleases(element),
            Occurrence = ReadOccurrence(applicability),
            Applicability = ReadApplicability(applicability),
            Requirements = ReadRequirements(element.OptionalChild("requirements")),
        };
    }

    private static IfcReleases ReadReleases(XElement specification)
    {
        IfcReleases releases = IfcReleases.None;
        foreach (string word in IdsXml.Words(specification.RequiredAttribute("ifcVersion")))
        {
            releases |= word switch
            {
                "IFC2X3" => IfcReleases.Ifc2x3,
                "IFC4" => IfcReleases.Ifc4,
                "IFC4X3_ADD2" => IfcReleases.Ifc4x3,
                _ => throw specification.Fault(
                    $"ifcVersion has {Quoting.Quote(word)}, and can have only IFC2X3, IFC4 and IFC4X3_ADD2."
                ),
            };
        }

        return releases;
    }

    private static Usage ReadOccurrence(XElement applicability)
    {
        applicability.AllowAttributes("minOccurs", "maxOccurs");
        string min = applicability.TrimmedAttribute("minOccurs") ?? "1";
        string max = applicability.TrimmedAttribute("maxOccurs") ?? "unbounded";
        return (min, max) switch
        {
            ("1", "unbounded") => Usage.Required,
            ("0", "unbounded") => Usage.Optional,
            ("0", "0") => Usage.Prohibited,
            _ => throw applicability.Fault(
                $"minOccurs and maxOccurs are {Quoting.Quote(min)} and {Quoting.Quote(max)}. IDS allows 1 and "
                    + "unbounded (required), 0 and unbounded (optional), or 0 and 0 (prohibited)."
            ),
        };
    }

    private static Facet[] ReadApplicability(XElement applicability)
    {
        applicability.AllowChildren(FacetReader.Names);
        if (!applicability.HasElements)
        {
            throw applicability.Fault("<applicability> has no facet, so it selects nothing.");
        }

        // The entity comes first, since it is the cheapest to test.
        XElement? entity = applicability.OptionalChild("entity");
        return [.. applicability.Elements().OrderBy(facet => facet != entity).Select(FacetReader.ReadSelector)];
    }

    private static Requirement[] ReadRequirements(XElement? requirements)
    {
        if (requirements is null)
        {
            return [];
        }

        requirements.AllowAttributes("description");
        requirements.AllowChildren(FacetReader.Names);
        return [.. requirements.Elements().Select(FacetReader.ReadRequirement)];
    }
}
