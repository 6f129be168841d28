namespace IfcCodegen.Checks.Standard.Presentation;

/// <summary>The informal propositions on mapped items, colours and textures.</summary>
internal static class PresentationRules
{
    public static IEnumerable<Rule> All =>
        [
            new AcyclicMappedItems(),
            new MappingsInOneDimension(),
            new ColoursFromStyledLayers(),
            new OneSetOfTextures(),
            new TexturedFacesOfStyledShape(),
        ];
}
