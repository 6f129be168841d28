using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class ReferencesAcrossPath : MeasuringRule<IfcFixedReferenceSweptAreaSolid>
{
    public override string Code => "IfcFixedReferenceSweptAreaSolid.IP2";

    public override string Requirement => "The FixedReference of a sweep is nowhere parallel to its directrix.";

    public override string Explanation =>
        "At one place nothing says how a cross-section is turned about its path, so the solid may twist there. "
        + "Choose another reference direction.";

    protected override void Check(IfcFixedReferenceSweptAreaSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Vector3d reference = PointReader.Direction(instance.FixedReference);
        if (Tangents.FindParallel(SweptPath.Of(instance, reading), reference, reading) is { } point)
        {
            measurer.Context.Report(instance, $"The directrix of {instance} runs along its FixedReference at {point}.");
        }
    }
}
