using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class DistinctRepresentationIdentifiers : Rule<IfcProduct>
{
    public override string Code => "GEM003";

    public override FindingKind Kind => FindingKind.Proposition;

    public override Severity Severity => Severity.Error;

    public override string Requirement => "No two representations of a product have the same identifier.";

    public override string Explanation =>
        "The object has two shapes for one purpose, and programs differ in whether they show the first, the last "
        + "or both. Have the exporter join them or label them apart.";

    protected override void Check(IfcProduct instance, RuleContext context)
    {
        IList<IfcRepresentation> representations = instance.Representations();
        if (representations.Count < 2)
        {
            return;
        }

        HashSet<string?> seen = [];
        foreach (IfcRepresentation representation in representations)
        {
            string? identifier = representation.Identifier();
            bool isNew = seen.Add(identifier);
            if (!isNew)
            {
                IfcRepresentation first = representations.First(other => other.Identifier() == identifier);
                string shared = ProductShapes.Describe("identifier", identifier);
                context.Report(instance, $"{first} and {representation} of {instance} both have {shared}.");
                return;
            }
        }
    }
}
