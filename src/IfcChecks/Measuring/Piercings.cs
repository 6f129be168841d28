using System.Runtime.InteropServices;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A place where a straight edge passes through a flat face.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="EdgeOwner">The face that it bounds.</param>
/// <param name="Face">The face that it passes through.</param>
/// <param name="Point">Where it does.</param>
/// <param name="IsOnBoundary">Whether it passes through an edge of that face, and not its inside.</param>
internal sealed record Piercing(Chord Edge, StepEntity EdgeOwner, StepEntity Face, Vector3d Point, bool IsOnBoundary)
{
    public override string ToString() =>
        $"the edge {Edge} of {EdgeOwner} passes through {(IsOnBoundary ? "an edge of " : "")}{Face} at {Point}";
}

/// <summary>
/// Finds flat faces that pass through each other, since an edge of one then pierces the other. Faces that only touch
/// or lie on each other do not count.
/// </summary>
internal sealed class Piercings
{
    private readonly List<FlatFace> _faces = [];
    private readonly List<Bounds3d> _boxes = [];
    private readonly double _precision;
    private readonly WorkMeter _work;
    private Piercing? _inside;
    private Piercing? _onBoundary;

    private Piercings(IEnumerable<FaceMesh> meshes, double precision, WorkMeter work)
    {
        _precision = precision;
        _work = work;
        foreach (FaceMesh mesh in meshes.Where(mesh => mesh.HasPositions))
        {
            _faces.EnsureCapacity(_faces.Count + mesh.Faces.Count);
            _boxes.EnsureCapacity(_faces.Capacity);
            foreach (MeshFace face in mesh.Faces)
            {
                AddIfFlat(mesh, face);
            }
        }
    }

    /// <summary>A piercing among the faces of one mesh. One through the inside of a face is preferred.</summary>
    public static Piercing? Within(FaceMesh mesh, double precision, WorkMeter work)
    {
        var search = new Piercings([mesh], precision, work);
        search.Run(skipsOwnMesh: false);
        return search._inside ?? search._onBoundary;
    }

    /// <summary>A piercing through the inside of a face by an edge of another mesh.</summary>
    public static Piercing? Between(IEnumerable<FaceMesh> meshes, double precision, WorkMeter work)
    {
        var search = new Piercings(meshes, precision, work);
        search.Run(skipsOwnMesh: true);
        return search._inside;
    }

    private void AddIfFlat(FaceMesh mesh, MeshFace face)
    {
        if (!face.IsPolygon || face.LoopCount == 0 || LoopPlane.Of(mesh, mesh.Loops[face.FirstLoop]) is not { } plane)
        {
            return;
        }

        Bounds3d box = Bounds3d.Empty;
        foreach (int vertex in mesh.CornersOf(face))
        {
            // A warped face has no one surface to pierce. BRP003 reports it.
            Vector3d point = mesh.Vertices[vertex];
            if (Math.Abs(plane.HeightOf(point)) > _precision)
            {
                return;
            }

            box = box.Including(point);
        }

        _faces.Add(new FlatFace(mesh, face, plane));
        _boxes.Add(box);
    }

    private void Run(bool skipsOwnMesh)
    {
        bool EndsSearch(int earlier, int later)
        {
            ReadOnlySpan<FlatFace> faces = CollectionsMarshal.AsSpan(_faces);
            if (!skipsOwnMesh || faces[earlier].Mesh != faces[later].Mesh)
            {
                TryEdges(faces[earlier], faces[later]);
                TryEdges(faces[later], faces[earlier]);
            }

            return _inside is not null;
        }

        BoxPairs.Find(CollectionsMarshal.AsSpan(_boxes), slack: 0, EndsSearch, _work);
    }

    private void TryEdges(in FlatFace owner, in FlatFace target)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(owner.Mesh.Vertices);
        foreach (MeshLoop loop in owner.Mesh.LoopsOf(owner.Face))
        {
            ReadOnlySpan<int> corners = owner.Mesh.CornersOf(loop);
            if (corners.IsEmpty)
            {
                continue;
            }

            _work.Charge(corners.Length);
            Vector3d start = vertices[corners[^1]];
            double startHeight = target.Plane.HeightOf(start);
            foreach (int vertex in corners)
            {
                Vector3d end = vertices[vertex];
                double endHeight = target.Plane.HeightOf(end);
                bool crossesPlane =
                    (startHeight > _precision && endHeight < -_precision)
                    || (startHeight < -_precision && endHeight > _precision);
                if (crossesPlane)
                {
                    Vector3d point = start + ((end - start) * (startHeight / (startHeight - endHeight)));
                    TryPoint(point, new Chord(start, end), owner, target);
                }

                start = end;
                startHeight = endHeight;
            }
        }
    }

    /// <summary>Locates a point of a face's plane by the even-odd rule.</summary>
    private void TryPoint(Vector3d point, Chord edge, in FlatFace owner, in FlatFace target)
    {
        bool isInside = false;
        foreach (MeshLoop loop in target.Mesh.LoopsOf(target.Face))
        {
            _work.Charge(loop.CornerCount);
            for (int corner = 0; corner < loop.CornerCount; corner++)
            {
                Chord side = target.Mesh.SideOf(loop, corner);
                if (side.DistanceTo(point) <= _precision)
                {
                    // An edge that runs past a vertex is a T-junction, which leaves edges unpaired and is reported so.
                    bool isEndOnEdge = Math.Min(edge.DistanceTo(side.Start), edge.DistanceTo(side.End)) <= _precision;
                    if (!isEndOnEdge && !side.HasEndNear(point, 2 * _precision))
                    {
                        _onBoundary ??= new Piercing(edge, owner.Face.Source, target.Face.Source, point, true);
                    }

                    return;
                }

                isInside ^= CrossesRay(side, point, target.Plane.Normal);
            }
        }

        if (isInside)
        {
            _inside ??= new Piercing(edge, owner.Face.Source, target.Face.Source, point, IsOnBoundary: false);
        }
    }

    private static bool CrossesRay(Chord side, Vector3d origin, Vector3d normal)
    {
        Vector2d start = FaceTriangulator.Project(side.Start - origin, normal);
        Vector2d end = FaceTriangulator.Project(side.End - origin, normal);
        if ((start.Y > 0) == (end.Y > 0))
        {
            return false;
        }

        return start.X + ((end.X - start.X) * start.Y / (start.Y - end.Y)) > 0;
    }

    private readonly record struct FlatFace(FaceMesh Mesh, MeshFace Face, LoopPlane Plane);
}
