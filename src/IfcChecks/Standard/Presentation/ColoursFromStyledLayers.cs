using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

internal sealed class ColoursFromStyledLayers : Proposition<IfcDraughtingPreDefinedColour>
{
    public override string Code => "IfcDraughtingPreDefinedColour.IP1";

    public override string Requirement => "An item whose colour is by layer is on a layer that has a colour.";

    public override string Explanation =>
        "Something takes its colour from its layer, but is on no layer that has one, so each program picks its "
        + "own. Give the layer a colour.";

    protected override void Check(IfcDraughtingPreDefinedColour instance, RuleContext context)
    {
        if (!IsByLayer(instance))
        {
            return;
        }

        HashSet<StepEntity> users = Referrers.Above(instance, user =>
            user is not (IfcRepresentation or IfcPresentationLayerAssignment)
        );
        context.CheckEach(users.OfType<IfcStyledItem>(), CheckStyledItem);

        void CheckStyledItem(IfcStyledItem styled)
        {
            // The style of a material has no item.
            if (styled.Item is { } item && !LayersOf(item).Any(HasColour))
            {
                context.Report(styled, $"{styled} colours {item} by layer, but it is on no layer with a colour.");
            }
        }
    }

    private static bool IsByLayer(IfcColour? colour) =>
        colour is IfcDraughtingPreDefinedColour { Name.Value: "by layer" };

    /// <summary>An item is also on the layers of the items and representations that hold it.</summary>
    private static IEnumerable<IfcPresentationLayerWithStyle> LayersOf(IfcRepresentationItem item)
    {
        static bool Holds(StepEntity user) =>
            user is IfcRepresentationItem or IfcRepresentation or IfcRepresentationMap or IfcPresentationLayerWithStyle;

        return Referrers.Above(item, Holds).OfType<IfcPresentationLayerWithStyle>();
    }

    // Surface, fill and text styles exist to give a colour, but a curve style may give a width alone.
    private static bool HasColour(IfcPresentationLayerWithStyle layer) =>
        layer.LayerStyles.Any(style =>
            style is not IfcCurveStyle curve || (curve.CurveColour is { } colour && !IsByLayer(colour))
        );
}
