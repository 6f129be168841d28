using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class SpineSectionsInOwnPlanes : MeasuringRule<IfcSectionedSpine>
{
    public override string Code => "IfcSectionedSpine.IP2";

    public override string Requirement => "No two cross-sections of a sectioned spine lie in one plane.";

    public override string Explanation =>
        "Two cross-sections of a shape lie in one plane, so the shape between them may be flat. Turn each to face "
        + "along the spine.";

    protected override void Check(IfcSectionedSpine instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<PlacedSection> sections = PlacedSection.Of(instance, reading);
        for (int later = 1; later < sections.Count; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (sections[earlier].LiesInPlaneOf(sections[later], reading))
                {
                    measurer.Context.Report(
                        instance,
                        $"Cross-sections {earlier + 1} and {later + 1} of {instance} lie in one plane."
                    );
                    return;
                }
            }
        }
    }
}
