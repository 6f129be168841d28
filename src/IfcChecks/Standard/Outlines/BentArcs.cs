using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class BentArcs : MeasuringRule<IfcIndexedPolyCurve>
{
    public override string Code => "GEM113";

    public override FindingKind Kind => FindingKind.Agreement;

    /// <summary>buildingSMART's service never gets as far as reporting it.</summary>
    public override Severity Severity => Severity.Warning;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The three points of an arc of an indexed curve do not lie on one line.";

    public override string Explanation =>
        "An arc is so flat that no circle can be fitted to it, so other programs may draw it wrongly. "
        + "Replace it with a straight line.";

    protected override void Check(IfcIndexedPolyCurve instance, Measurer measurer)
    {
        var points = new IndexedPoints(instance);
        foreach (IfcSegmentIndexSelect segment in instance.Segments ?? [])
        {
            long[] numbers = segment is IfcArcIndex ? IndexedPoints.NumbersOf(segment) : [];
            if (numbers.Length != 3 || !Array.TrueForAll(numbers, points.Has))
            {
                continue;
            }

            var chord = new Chord(points.At(numbers[0]), points.At(numbers[2]));
            Vector3d middle = points.At(numbers[1]);
            double precision = measurer.Context.GetPrecision(instance);

            // GEM112 reports a middle point that coincides with an end.
            if (IsOnLine(middle, chord, precision) && !chord.HasEndNear(middle, precision))
            {
                string message = $"{instance} has an arc {chord} whose middle point {middle} lies on the same line.";
                measurer.Context.Report(instance, message);
            }
        }
    }

    private static bool IsOnLine(Vector3d point, Chord chord, double precision)
    {
        double length = chord.Along.Length;
        return length == 0 || Vector3d.Cross(point - chord.Start, chord.Along).Length < precision * length;
    }
}
