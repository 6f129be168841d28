using System.Xml.Linq;
using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;

namespace IfcCodegen.Checks.Ids.Reading;

/// <summary>Reads the six facets.</summary>
internal static class FacetReader
{
    public static readonly string[] Names = ["entity", "partOf", "classification", "attribute", "property", "material"];

    /// <summary>Reads a facet of an applicability.</summary>
    public static Facet ReadSelector(XElement element)
    {
        element.AllowAttributes(OwnAttributesOf(element));
        return Read(element);
    }

    public static Requirement ReadRequirement(XElement element)
    {
        element.AllowAttributes([.. OwnAttributesOf(element), "cardinality", "instructions"]);
        return new Requirement(Read(element), ReadCardinality(element), element.TrimmedAttribute("instructions"));
    }

    private static string[] OwnAttributesOf(XElement element) =>
        element.Name.LocalName switch
        {
            "partOf" => ["relation"],
            "property" => ["dataType", "uri"],
            "classification" or "material" => ["uri"],
            _ => [],
        };

    private static Usage ReadCardinality(XElement element)
    {
        string facet = element.Name.LocalName;
        string cardinality = element.Attribute("cardinality")?.Value ?? "required";
        return cardinality switch
        {
            "required" => Usage.Required,
            "prohibited" when facet != "entity" => Usage.Prohibited,
            "optional" when facet is not ("entity" or "partOf") => Usage.Optional,
            "prohibited" or "optional" => throw element.Fault($"<{facet}> cannot be {cardinality}."),
            _ => throw element.Fault(
                $"The cardinality is {Quoting.Quote(cardinality)}, not required, optional or prohibited."
            ),
        };
    }

    private static Facet Read(XElement element) =>
        element.Name.LocalName switch
        {
            "entity" => ReadEntity(element),
            "partOf" => ReadPartOf(element),
            "classification" => ReadClassification(element),
            "attribute" => ReadAttribute(element),
            "property" => ReadProperty(element),
            _ => ReadMaterial(element),
        };

    private static EntityFacet ReadEntity(XElement element)
    {
        element.AllowChildren("name", "predefinedType");
        return new EntityFacet(Required(element, "name"), Optional(element, "predefinedType"))
        {
            Line = element.Line(),
        };
    }

    private static PartOfFacet ReadPartOf(XElement element)
    {
        element.AllowChildren("entity");
        XElement whole = element.RequiredChild("entity");
        whole.AllowAttributes();
        return new PartOfFacet(ReadEntity(whole), ReadRelations(element)) { Line = element.Line() };
    }

    private static IReadOnlyList<PartRelation> ReadRelations(XElement partOf)
    {
        if (partOf.TrimmedAttribute("relation") is not { } words)
        {
            return PartRelation.All;
        }

        List<PartRelation> relations = [];
        foreach (string word in IdsXml.Words(words).Distinct())
        {
            PartRelation? relation = PartRelation.All.FirstOrDefault(relation => relation.Name == word);
            if (relation is null)
            {
                string allowed = Quoting.List(PartRelation.All.Select(each => each.Name), "or");
                throw partOf.Fault($"The relation is {Quoting.Quote(word)}, not {allowed}.");
            }

            relations.Add(relation);
        }

        return relations;
    }

    private static ClassificationFacet ReadClassification(XElement element)
    {
        element.AllowChildren("value", "system");
        return new ClassificationFacet(Required(element, "system"), Optional(element, "value"))
        {
            Line = element.Line(),
        };
    }

    private static AttributeFacet ReadAttribute(XElement element)
    {
        element.AllowChildren("name", "value");
        return new AttributeFacet(Required(element, "name"), Optional(element, "value")) { Line = element.Line() };
    }

    private static PropertyFacet ReadProperty(XElement element)
    {
        element.AllowChildren("propertySet", "baseName", "value");
        string? dataType = element.TrimmedAttribute("dataType");
        if (dataType is not null && !dataType.All(char.IsAsciiLetterUpper))
        {
            throw element.Fault($"The dataType {Quoting.Quote(dataType)} must be in capitals, as IFCLABEL is.");
        }

        Constraint setName = Required(element, "propertySet");
        Constraint name = Required(element, "baseName");
        return new PropertyFacet(setName, name, dataType, Optional(element, "value")) { Line = element.Line() };
    }

    private static MaterialFacet ReadMaterial(XElement element)
    {
        element.AllowChildren("value");
        return new MaterialFacet(Optional(element, "value")) { Line = element.Line() };
    }

    private static Constraint Required(XElement facet, string name) => ConstraintReader.Read(facet.RequiredChild(name));

    private static Constraint? Optional(XElement facet, string name) =>
        facet.OptionalChild(name) is { } parameter ? ConstraintReader.Read(parameter) : null;
}
