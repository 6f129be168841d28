namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>What a facet is used for: as a requirement with one of IDS's cardinalities, or to select.</summary>
internal enum Usage
{
    Required,
    Optional,
    Prohibited,
    Applicability,
}
