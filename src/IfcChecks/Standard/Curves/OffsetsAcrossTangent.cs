using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class OffsetsAcrossTangent : MeasuringRule<IfcOffsetCurve3D>
{
    public override string Code => "IfcOffsetCurve3D.IP1";

    public override string Requirement => "The RefDirection of an offset curve is nowhere parallel to its basis curve.";

    public override string Explanation =>
        "At one place nothing says to which side a curve is offset, so it may jump there. Choose another "
        + "reference direction.";

    protected override void Check(IfcOffsetCurve3D instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve basis = CurveReader.Read(instance.BasisCurve, reading);
        if (Tangents.FindParallel(basis, PointReader.Direction(instance.RefDirection), reading) is { } point)
        {
            measurer.Context.Report(instance, $"The basis curve of {instance} runs along its RefDirection at {point}.");
        }
    }
}
