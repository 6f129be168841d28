using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

internal sealed class TexturedFacesOfStyledShape : Rule
{
    public override string Code => "IfcTextureMap.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The face of a texture map belongs to a shape that is styled with its textures.";

    public override string Explanation =>
        "A texture is laid out for a face of another shape than the one that carries it, so it may not show. "
        + "Report it to the maker of the exporter.";

    public override void Check(RuleContext context)
    {
        // Thousands of faces share one texture.
        Dictionary<StepEntity, HashSet<StepEntity>> shapesByTexture = [];
        context.CheckEach(context.InstancesOf("IfcTextureMap"), CheckMap);

        void CheckMap(StepEntity map)
        {
            if (map.LinkOf("MappedTo")?.As<IfcFace>() is not { } face)
            {
                return;
            }

            HashSet<StepEntity> users = Referrers.Above(face, IsShape);
            foreach (StepEntity texture in map.Linked("Maps"))
            {
                if (!shapesByTexture.TryGetValue(texture, out HashSet<StepEntity>? shapes))
                {
                    IEnumerable<IfcStyledItem> styled = Referrers.StyledItemsOf(texture.InView(context.Model.Schema));
                    shapes = [.. styled.Select(item => item.Item).OfType<StepEntity>()];
                    shapesByTexture[texture] = shapes;
                }

                if (shapes.Count > 0 && !shapes.Overlaps(users))
                {
                    context.Report(map, $"{map} maps {texture} to {face}, which is in no shape styled with it.");
                    return;
                }
            }
        }
    }

    private static bool IsShape(StepEntity user) =>
        user is IfcRepresentationItem or IfcRepresentation or IfcRepresentationMap;
}
