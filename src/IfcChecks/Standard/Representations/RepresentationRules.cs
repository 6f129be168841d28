namespace IfcCodegen.Checks.Standard.Representations;

/// <summary>The rules on the labels and contexts of representations.</summary>
internal static class RepresentationRules
{
    public static IEnumerable<Rule> All =>
        [
            new BoundingBoxLabels(),
            new SpaceBody(),
            new DistinctRepresentationIdentifiers(),
            new KnownRepresentationLabels(),
            new ProjectContexts(),
            new SubContexts(),
            new MappedItemLabels(),
        ];
}
