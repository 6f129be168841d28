using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class AxesAcrossMembers : MeasuringRule<StepEntity>
{
    public override string Code => "IfcStructuralCurveMember.IP1";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The Axis of a curve member is nowhere parallel to its reference curve.";

    public override string Explanation =>
        "Nothing says how a beam or column of the analysis model is turned about its length, so its strong axis "
        + "may be wrong. Give it an axis across its length.";

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        if (instance.LinkOf("Axis")?.As<IfcDirection>() is not { } axis)
        {
            return;
        }

        foreach (IfcEdge edge in ReferenceShape.ItemsOf(instance).OfType<IfcEdge>())
        {
            ShapeContext reading = measurer.ReadingFor(edge);
            if (
                Tangents.FindParallel(ReferenceShape.CurveOf(edge, reading), PointReader.Direction(axis), reading) is
                { } point
            )
            {
                measurer.Context.Report(instance, $"{instance} runs along its Axis at {point}.");
                return;
            }
        }
    }

    protected override IEnumerable<StepEntity> Select(Measurer measurer) =>
        measurer.Context.InstancesOf("IfcStructuralCurveMember", "IfcStructuralCurveMemberVarying");
}
