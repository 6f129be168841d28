using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class SimpleEdgeCurves : MeasuringRule<IfcEdgeCurve>
{
    public override string Code => "IfcEdgeCurve.IP3";

    public override string Requirement => "An edge curve does not cross or touch itself between its vertices.";

    public override string Explanation =>
        "A curved edge loops through itself, so the faces beside it are not well defined. Redraw the curve.";

    protected override void Check(IfcEdgeCurve instance, Measurer measurer)
    {
        bool cannotCross = FaceMeshReader.IsStraight(instance) || instance.EdgeGeometry is IfcConic;
        if (cannotCross || instance is not { EdgeStart: IfcVertexPoint, EdgeEnd: IfcVertexPoint })
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        List<Chord> chords = [];
        Chord.AddCurve(chords, EdgeReader.Read(instance, reading), reading);
        if (measurer.CrossingsAt(reading.Tolerance.Coincidence).InBoundary(chords) is { } crossing)
        {
            measurer.Context.Report(instance, $"{instance} intersects itself: {crossing}.");
        }
    }
}
