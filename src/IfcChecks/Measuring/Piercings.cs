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
internal sealed class Piercings : IDisposable
{
    /// <summary>Up to this many, testing a face's plane against all vertices costs less than finding its neighbours.</summary>
    private const int MaxVerticesForPlaneTest = 512;

    private readonly FaceMesh[] _meshes;
    private readonly bool _skipsOwnMesh;
    private readonly double _precision;
    private readonly WorkMeter _work;
    private readonly Scratch<FlatFace> _faces;
    private readonly Scratch<Bounds3d> _boxes;
    private int _count;
    private bool _mayAnyBePierced;
    private Piercing? _inside;
    private Piercing? _onBoundary;

    private Piercings(FaceMesh[] meshes, bool skipsOwnMesh, double precision, WorkMeter work)
    {
        _meshes = meshes;
        _skipsOwnMesh = skipsOwnMesh;
        _precision = precision;
        _work = work;
        int faceCount = meshes.Sum(mesh => mesh.Faces.Count);
        _faces = new Scratch<FlatFace>(faceCount);
        _boxes = new Scratch<Bounds3d>(faceCount);
    }

    /// <summary>A piercing among the faces of one mesh. One through the inside of a face is preferred.</summary>
    public static Piercing? Within(FaceMesh mesh, double precision, WorkMeter work)
    {
        using var search = new Piercings([mesh], skipsOwnMesh: false, precision, work);
        search.Run();
        return search._inside ?? search._onBoundary;
    }

    /// <summary>A piercing through the inside of a face by an edge of another mesh.</summary>
    public static Piercing? Between(IEnumerable<FaceMesh> meshes, double precision, WorkMeter work)
    {
        using var search = new Piercings([.. meshes], skipsOwnMesh: true, precision, work);
        search.Run();
        return search._inside;
    }

    public void Dispose()
    {
        _faces.Dispose();
        _boxes.Dispose();
    }

    private void Run()
    {
        for (int mesh = 0; mesh < _meshes.Length; mesh++)
        {
            AddFlatFaces(mesh);
        }

        if (!_mayAnyBePierced)
        {
            return;
        }

        ReadOnlySpan<Bounds3d> boxes = _boxes.Span[.._count];
        if (_count > BoxPairs.MaxWithoutTree && BoxSweep.RulesOut(boxes, slack: 0, FindsAny, _work))
        {
            return;
        }

        // The sweep may have met a piercing other than the first.
        _inside = null;
        _onBoundary = null;
        BoxPairs.FindInOrder(boxes, slack: 0, FindsInside, _work);
    }

    private void AddFlatFaces(int meshNumber)
    {
        FaceMesh mesh = _meshes[meshNumber];
        if (!mesh.HasPositions)
        {
            return;
        }

        foreach (MeshFace face in mesh.Faces)
        {
            if (face.IsPolygon && face.LoopCount > 0 && LoopPlane.Of(mesh, mesh.Loops[face.FirstLoop]) is { } plane)
            {
                AddIfFlat(mesh, new FlatFace(meshNumber, face, plane, MayBePierced(mesh, plane)));
            }
        }
    }

    /// <summary>No edge crosses a plane that has the whole mesh on one side, as each of a convex shell has.</summary>
    private bool MayBePierced(FaceMesh mesh, in LoopPlane plane)
    {
        if (_skipsOwnMesh || mesh.Vertices.Count > MaxVerticesForPlaneTest)
        {
            return true;
        }

        const int VerticesInStep = 8;
        _work.Charge(mesh.Vertices.Count / VerticesInStep);
        return plane.Parts(CollectionsMarshal.AsSpan(mesh.Vertices), _precision);
    }

    private void AddIfFlat(FaceMesh mesh, in FlatFace flat)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Bounds3d box = Bounds3d.Empty;
        foreach (int vertex in mesh.CornersOf(flat.Face))
        {
            // A warped face has no one surface to pierce. BRP003 reports it.
            if (Math.Abs(flat.Plane.HeightOf(vertices[vertex])) > _precision)
            {
                return;
            }

            box = box.Including(vertices[vertex]);
        }

        _faces[_count] = flat;
        _boxes[_count] = box;
        _count++;
        _mayAnyBePierced |= flat.MayBePierced;
    }

    private bool FindsAny(int earlier, int later) =>
        FindsInside(earlier, later) || (!_skipsOwnMesh && _onBoundary is not null);

    private bool FindsInside(int earlier, int later)
    {
        if (!_skipsOwnMesh || _faces[earlier].Mesh != _faces[later].Mesh)
        {
            TryEdges(earlier, later);
            TryEdges(later, earlier);
        }

        return _inside is not null;
    }

    private void TryEdges(int ownerNumber, int targetNumber)
    {
        ref readonly FlatFace owner = ref _faces[ownerNumber];
        ref readonly FlatFace target = ref _faces[targetNumber];
        if (!target.MayBePierced)
        {
            return;
        }

        LoopPlane plane = target.Plane;
        FaceMesh mesh = _meshes[owner.Mesh];
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        foreach (MeshLoop loop in mesh.LoopsOf(owner.Face))
        {
            ReadOnlySpan<int> corners = mesh.CornersOf(loop);
            if (corners.IsEmpty)
            {
                continue;
            }

            _work.Charge(corners.Length);
            int start = corners[^1];
            double startHeight = plane.HeightOf(vertices[start]);
            foreach (int end in corners)
            {
                double endHeight = plane.HeightOf(vertices[end]);
                bool crossesPlane =
                    (startHeight > _precision && endHeight < -_precision)
                    || (startHeight < -_precision && endHeight > _precision);
                if (crossesPlane)
                {
                    var edge = new Chord(vertices[start], vertices[end]);
                    Vector3d point = edge.Start + (edge.Along * (startHeight / (startHeight - endHeight)));
                    if (IsNearBox(point, targetNumber))
                    {
                        TryPoint(point, edge, owner, target);
                    }
                }

                start = end;
                startHeight = endHeight;
            }
        }
    }

    /// <summary>False for a point of a face's plane that is surely neither in the face nor on its boundary.</summary>
    private bool IsNearBox(Vector3d point, int face)
    {
        // A corner may lie a precision off the plane, and so up to √3 precisions along an axis. The rest is for rounding.
        const double Precisions = 4;
        const double PartOfCoordinates = 1e-9;
        ref readonly Bounds3d box = ref _boxes[face];
        double slack = (Precisions * _precision) + (PartOfCoordinates * point.Length);
        return box.Overlaps(Bounds3d.Around(point), slack);
    }

    /// <summary>Locates a point of a face's plane by the even-odd rule.</summary>
    private void TryPoint(Vector3d point, Chord edge, in FlatFace owner, in FlatFace target)
    {
        FaceMesh mesh = _meshes[target.Mesh];
        bool isInside = false;
        foreach (MeshLoop loop in mesh.LoopsOf(target.Face))
        {
            _work.Charge(loop.CornerCount);
            for (int corner = 0; corner < loop.CornerCount; corner++)
            {
                Chord side = mesh.SideOf(loop, corner);
                if (side.DistanceTo(point) <= _precision)
                {
                    // An edge that runs past a vertex is a T-junction, which leaves edges unpaired and is reported so.
                    bool isEndOnEdge = Math.Min(edge.DistanceTo(side.Start), edge.DistanceTo(side.End)) <= _precision;
                    if (!isEndOnEdge && !side.HasEndNear(point, 2 * _precision))
                    {
                        _onBoundary ??= new Piercing(edge, SourceOf(owner), SourceOf(target), point, true);
                    }

                    return;
                }

                isInside ^= CrossesRay(side, point, target.Plane.Normal);
            }
        }

        if (isInside)
        {
            _inside ??= new Piercing(edge, SourceOf(owner), SourceOf(target), point, IsOnBoundary: false);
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

    private StepEntity SourceOf(in FlatFace flat) => _meshes[flat.Mesh].SourceOf(flat.Face);

    /// <summary>Its members are fields, since a property would copy the plane in the innermost loop.</summary>
    private readonly struct FlatFace(int mesh, MeshFace face, LoopPlane plane, bool mayBePierced)
    {
        public readonly int Mesh = mesh;
        public readonly MeshFace Face = face;
        public readonly LoopPlane Plane = plane;
        public readonly bool MayBePierced = mayBePierced;
    }
}
