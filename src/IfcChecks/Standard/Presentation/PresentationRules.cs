namespace IfcCodegen.Checks.Standard.Presentation;

/// <summary>The informal propositions on mapped items and textures.</summary>
internal static class PresentationRules
{
    public static IEnumerable<Rule> All =>
        [
            new AcyclicMappedItems(),
            new MappingsInOneDimension(),
            new OneSetOfTextures(),
            new TexturedFacesOfStyledShape(),
        ];
}
