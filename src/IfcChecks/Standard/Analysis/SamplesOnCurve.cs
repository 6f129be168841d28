using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class SamplesOnCurve : MeasuringRule<StepEntity>
{
    public override string Code => "IfcStructuralLoadConfiguration.IP2";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The samples of a load on a curve lie within its length.";

    public override string Explanation =>
        "A load or result lies beyond the member that it belongs to, so an analysis program may drop it. Check "
        + "its position and the unit of length.";

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        // The propositions of the activity report locations of the wrong form or order.
        if (AppliedLoad.Of(instance) is not { } load || !load.HasLocations(1))
        {
            return;
        }

        if (ReferenceShape.ItemsUnder(instance).ToList() is not [IfcEdge edge])
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(edge);
        double length = ReferenceShape.CurveOf(edge, reading).Length;
        double precision = reading.Tolerance.Coincidence;
        if (
            load.Locations.Find(location => location[0] < -precision || location[0] > length + precision)
            is [double distance]
        )
        {
            string where = Wording.Of($"at {distance}, on a curve of length {length:G9}");
            measurer.Context.Report(instance, $"{load.Record} of {instance} has a sample {where}.");
        }
    }

    protected override IEnumerable<StepEntity> Select(Measurer measurer) =>
        [
            .. measurer.Context.InstancesOf(AppliedLoad.CurveActions),
            .. measurer.Context.InstancesOf(AppliedLoad.CurveReactions),
        ];
}
