using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

internal sealed class AcyclicMappedItems : Rule
{
    public override string Code => "IfcMappedItem.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override string Requirement =>
        "A mapped item is no part of the representation that it maps, directly or not.";

    public override string Explanation =>
        "A shape contains a copy of itself, so it cannot be drawn and may hang other programs. Report it to the "
        + "maker of the exporter.";

    public override void Check(RuleContext context)
    {
        var search = new CycleSearch<IfcRepresentation>(SourcesOf);
        context.CheckEach(context.Model.All<IfcRepresentationMap>(), CheckMap);

        void CheckMap(IfcRepresentationMap map)
        {
            foreach ((StepEntity item, IfcRepresentation source) in search.From(map.MappedRepresentation))
            {
                context.Report(item, $"{item} maps {source}, of which it is itself a part.");
            }
        }
    }

    private static IEnumerable<(StepEntity, IfcRepresentation)> SourcesOf(IfcRepresentation representation)
    {
        foreach (IfcMappedItem item in representation.Items.OfType<IfcMappedItem>())
        {
            yield return (item, item.MappingSource.MappedRepresentation);
        }
    }
}
