namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>A relationship, and the attribute by which it names the instances that a facet starts from.</summary>
internal sealed record Link(string Entity, string Attribute = "RelatedObjects")
{
    public static Link Typing { get; } = new("IfcRelDefinesByType");
}
