using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class SpineSectionsApart : MeasuringRule<IfcSectionedSpine>
{
    public override string Code => "IfcSectionedSpine.IP1";

    public override string Requirement => "No two cross-sections of a sectioned spine meet.";

    public override string Explanation =>
        "Two cross-sections of a shape cut through each other, so the shape folds over between them. Move them "
        + "apart, or turn them less.";

    protected override void Check(IfcSectionedSpine instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<PlacedSection> sections = PlacedSection.Of(instance, reading);
        for (int later = 1; later < sections.Count; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                // IP2 reports sections in one plane.
                bool areCoplanar = sections[earlier].LiesInPlaneOf(sections[later], reading);
                if (!areCoplanar && sections[earlier].Meets(sections[later], reading))
                {
                    measurer.Context.Report(
                        instance,
                        $"Cross-sections {earlier + 1} and {later + 1} of {instance} intersect."
                    );
                    return;
                }
            }
        }
    }
}
