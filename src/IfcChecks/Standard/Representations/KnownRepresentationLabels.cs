using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class KnownRepresentationLabels : Rule<IfcProduct>
{
    public override string Code => "GEM004";

    public override FindingKind Kind => FindingKind.Proposition;

    public override Severity Severity => Severity.Error;

    public override string Requirement =>
        "The identifier and the type of a product's representation are among those that the release defines.";

    public override string Explanation =>
        "Programs choose a shape by its labels, and may pass over one whose label they do not know. Have the "
        + "exporter use a standard label.";

    protected override void Check(IfcProduct instance, RuleContext context)
    {
        foreach (IfcRepresentation representation in instance.Representations())
        {
            IReadOnlyList<string>? types = representation switch
            {
                IfcShapeRepresentation => RepresentationLabels.ShapeTypes(context.Release),
                IfcTopologyRepresentation => RepresentationLabels.TopologyTypes,
                _ => null,
            };
            IReadOnlyList<string>? identifiers = RepresentationLabels.Identifiers(context.Release);
            CheckLabel(representation, "identifier", representation.Identifier(), identifiers);
            CheckLabel(representation, "type", representation.TypeLabel(), types);
        }

        void CheckLabel(IfcRepresentation representation, string noun, string? label, IReadOnlyList<string>? known)
        {
            if (known is null || string.IsNullOrEmpty(label) || known.Contains(label))
            {
                return;
            }

            string hint = RepresentationLabels.SpellingHint(label, known);
            context.Report(instance, $"{representation} of {instance} has the unknown {noun} '{label}'.{hint}");
        }
    }
}
