using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Grids;

/// <summary>An axis of a grid, followed by chords.</summary>
/// <param name="Axis">The axis.</param>
/// <param name="Row">UAxes, VAxes or WAxes.</param>
/// <param name="Chords">Of an endless axis, which must be straight, one short chord.</param>
/// <param name="IsEndless">Whether it goes on beyond its chord.</param>
/// <param name="IsStraight">Whether all its chords lie on one line.</param>
internal sealed record GridLine(IfcGridAxis Axis, string Row, List<Chord> Chords, bool IsEndless, bool IsStraight)
{
    public Vector3d Direction => Chords[0].Along.Normalized();

    /// <summary>The axes of a grid, but for those of no length, which the rules on curves report.</summary>
    public static List<GridLine> Of(IfcGrid grid, ShapeContext reading)
    {
        List<GridLine> lines =
        [
            .. grid.UAxes.Select(axis => Read(axis, nameof(grid.UAxes), reading)),
            .. grid.VAxes.Select(axis => Read(axis, nameof(grid.VAxes), reading)),
            .. (grid.WAxes ?? []).Select(axis => Read(axis, nameof(grid.WAxes), reading)),
        ];
        return lines.FindAll(line => line.Chords.Count > 0);
    }

    /// <summary>Its chords. An endless axis is drawn out as far as another reaches.</summary>
    public List<Chord> ChordsPast(GridLine other)
    {
        if (!IsEndless)
        {
            return Chords;
        }

        Vector3d origin = Chords[0].Start;
        double reach = other.Chords.Max(chord => (chord.Start - origin).Length + chord.Along.Length);
        return [new Chord(origin - (Direction * reach), origin + (Direction * reach))];
    }

    private static GridLine Read(IfcGridAxis axis, string row, ShapeContext reading)
    {
        Curve curve = CurveReader.Read(axis.AxisCurve, reading);
        if (!curve.IsBounded && Tangents.AreParallel(curve.TangentAt(0), curve.TangentAt(1)))
        {
            var chord = new Chord(curve.PointAt(0), curve.PointAt(1));
            return new GridLine(axis, row, [chord], IsEndless: true, IsStraight: true);
        }

        Vector3d[] points = [.. curve.Tessellate(reading.Tolerance, reading.Work)];
        bool isStraight = CurveChecks.AreInLine(points, reading.Tolerance.Coincidence);
        return new GridLine(axis, row, CurveChecks.ChordsThrough(points, reading), IsEndless: false, isStraight);
    }
}
