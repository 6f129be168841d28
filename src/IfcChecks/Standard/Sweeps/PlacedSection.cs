using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>A cross-section of a sectioned shape, in its place.</summary>
internal sealed class PlacedSection(Profile profile, Transform3d frame)
{
    private readonly Transform3d _intoPlane = frame.InverseOrRefuse("One of its sections lies in no plane.");
    private readonly List<Chord> _edges = EdgesOf(profile, frame);

    /// <summary>A WHERE rule reports lists of different lengths, so only the pairs are read.</summary>
    public static List<PlacedSection> Of(IfcSectionedSpine spine, ShapeContext reading) =>
        [
            .. spine.CrossSections.Zip(spine.CrossSectionPositions, (section, position) =>
                new PlacedSection(ProfileReader.Read(section, reading), PlacementReader.Read(position, reading))
            ),
        ];

    public static List<PlacedSection> Along(SectionedShape shape, ShapeContext reading)
    {
        Curve directrix = CurveReader.Read(shape.Directrix, reading);
        List<PlacedSection> sections = [];
        foreach ((IfcProfileDef section, IfcAxis2PlacementLinear position) in shape.Sections.Zip(shape.Positions))
        {
            Transform3d placed = PlacementReader.Read(position, reading);
            double parameter = SectionedReader.ParameterOf(
                position,
                placed.Origin,
                shape.Directrix,
                directrix,
                reading
            );
            Transform3d frame = SectionedReader.ProfileFrame(placed, directrix.TangentAt(parameter));
            sections.Add(new PlacedSection(ProfileReader.Read(section, reading), frame));
        }

        return sections;
    }

    public bool LiesInPlaneOf(PlacedSection other, ShapeContext reading)
    {
        reading.Work.Charge(_edges.Count);
        bool IsInPlane(Vector3d point) => Math.Abs(other.HeightOf(point)) <= reading.Tolerance.Coincidence;
        return _edges.TrueForAll(edge => IsInPlane(edge.Start) && IsInPlane(edge.End));
    }

    public bool Meets(PlacedSection other, ShapeContext reading) =>
        Reaches(other, reading) || other.Reaches(this, reading);

    private static List<Chord> EdgesOf(Profile profile, Transform3d frame)
    {
        List<Chord> edges = [];
        foreach (Vector2d[] path in profile.Boundaries().Polylines)
        {
            for (int i = 1; i < path.Length; i++)
            {
                edges.Add(new Chord(frame.Apply(path[i - 1].At(0)), frame.Apply(path[i].At(0))));
            }
        }

        return edges;
    }

    private double HeightOf(Vector3d point) => _intoPlane.Apply(point).Z;

    /// <summary>Whether an edge of this section touches an edge of the other, or passes through its area.</summary>
    private bool Reaches(PlacedSection other, ShapeContext reading)
    {
        double precision = reading.Tolerance.Coincidence;
        reading.Work.Charge(_edges.Count);
        foreach (Chord edge in _edges)
        {
            double from = other.HeightOf(edge.Start);
            double to = other.HeightOf(edge.End);
            if (Math.Min(from, to) > precision || Math.Max(from, to) < -precision)
            {
                continue;
            }

            reading.Work.Charge(other._edges.Count);
            double part = from == to ? 0 : Math.Clamp(from / (from - to), 0, 1);
            bool touchesEdge = other._edges.Exists(otherEdge => edge.DistanceTo(otherEdge) < precision);
            if (touchesEdge || other.Covers(Vector3d.Lerp(edge.Start, edge.End, part)))
            {
                return true;
            }
        }

        return false;
    }

    private bool Covers(Vector3d point)
    {
        Vector2d inPlane = _intoPlane.Apply(point).XY;
        return profile.Regions.Any(region =>
            Loops.Encloses(region.Outline, inPlane) && !region.Holes.Any(hole => Loops.Encloses(hole, inPlane))
        );
    }
}
