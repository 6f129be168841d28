using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Cuts a mesh with a plane.</summary>
internal sealed class PlaneClipper : IDisposable
{
    private const int NotCut = -1;

    private readonly TriangleMesh _mesh;
    private readonly Vector3d _normal;
    private readonly FaceAssembler _assembler;
    private readonly EdgeTable _edges;
    private readonly PlanarFaces _faces;

    /// <summary>Of each vertex above the plane. It is zero for one within the coincidence.</summary>
    private readonly Scratch<double> _heights;

    /// <summary>For each edge, the new vertex where it goes through the plane.</summary>
    private readonly Scratch<int> _cuts;

    private PlaneClipper(TriangleMesh mesh, Vector3d point, Vector3d normal, double coincidence, WorkMeter work)
    {
        _mesh = mesh;
        _normal = normal;
        _assembler = new FaceAssembler(coincidence, work);
        _assembler.Vertices.AddRange(mesh.Vertices);
        _edges = new EdgeTable(mesh);
        _faces = new PlanarFaces(mesh, _edges, _assembler, coincidence);
        _cuts = new Scratch<int>(_edges.Count, NotCut);
        _heights = new Scratch<double>(mesh.Vertices.Count);
        for (int i = 0; i < mesh.Vertices.Count; i++)
        {
            double height = Vector3d.Dot(mesh.Vertices[i] - point, normal);
            _heights[i] = Math.Abs(height) <= coincidence ? 0 : height;
        }
    }

    /// <summary>
    /// Removes what lies on the side that the normal points to, and caps the cut wherever its rim closes. A mesh that
    /// loses nothing is returned itself.
    /// </summary>
    public static TriangleMesh Clip(
        TriangleMesh mesh,
        Vector3d point,
        Vector3d normal,
        double coincidence,
        WorkMeter work
    )
    {
        normal = normal.Normalized();
        if (normal == default || !point.IsFinite)
        {
            throw new GeometryException("The clipping plane has no direction or no finite position.");
        }

        work.Charge(mesh.Vertices.Count);
        if (mesh.Vertices.TrueForAll(vertex => Vector3d.Dot(vertex - point, normal) <= coincidence))
        {
            return mesh;
        }

        work.ChargeTriangles(mesh.Triangles.Count);

        // Solids that overlap each need a cap of their own.
        List<TriangleMesh> parts = Shells.Solids(mesh);
        if (parts.Count > 1 && !MeshMeasures.IsClosed(mesh))
        {
            parts = [mesh];
        }

        var clipped = new List<TriangleMesh>(parts.Count);
        foreach (TriangleMesh part in parts)
        {
            using var clipper = new PlaneClipper(part, point, normal, coincidence, work);
            clipped.Add(clipper.Run());
        }

        return Shells.Join(clipped);
    }

    public void Dispose()
    {
        _edges.Dispose();
        _faces.Dispose();
        _heights.Dispose();
        _cuts.Dispose();
    }

    private TriangleMesh Run()
    {
        int? capTag = null;
        for (int index = 0; index < _mesh.Triangles.Count; index++)
        {
            Triangle triangle = _mesh.Triangles[index];
            if (!ReachesAbove(triangle))
            {
                continue;
            }

            capTag ??= triangle.Tag;
            if (ReachesBelow(triangle))
            {
                _faces.Gather(index);
            }
        }

        int cap = _assembler.AddFace(_normal, capTag ?? 0);

        // A plane leaves at most four corners of a triangle.
        Span<Corner> outline = stackalloc Corner[4];
        for (int index = 0; index < _mesh.Triangles.Count; index++)
        {
            if (IsKept(_mesh.Triangles[index]))
            {
                int count = TraceKeptPart(index, outline);
                AddKeptPart(index, outline[..count], cap);
            }
        }

        return _assembler.Build();
    }

    /// <summary>Writes the corners of what stays of a triangle, and returns their number.</summary>
    private int TraceKeptPart(int triangle, Span<Corner> outline)
    {
        int count = 0;
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = _mesh.Triangles[triangle].Side(corner);
            if (_heights[from] <= 0)
            {
                outline[count++] = new Corner(from, IsOnPlane: _heights[from] == 0);
            }

            if (_heights[from] * _heights[to] < 0)
            {
                int edge = _edges.EdgeOf((3 * triangle) + corner);
                outline[count++] = new Corner(CutOf(edge, from, to), IsOnPlane: true);
            }
        }

        return count;
    }

    private int CutOf(int edge, int from, int to)
    {
        if (_cuts[edge] == NotCut)
        {
            double part = _heights[from] / (_heights[from] - _heights[to]);
            _cuts[edge] = _assembler.AddVertex(Vector3d.Lerp(_mesh.Vertices[from], _mesh.Vertices[to], part));
        }

        return _cuts[edge];
    }

    private void AddKeptPart(int triangle, ReadOnlySpan<Corner> outline, int cap)
    {
        bool isInCutFace = _faces.IsGathered(triangle);
        if (!isInCutFace)
        {
            _assembler.Keep(_mesh.Triangles[triangle]);
        }

        for (int i = 0; i < outline.Length; i++)
        {
            Corner from = outline[i];
            Corner to = outline[(i + 1) % outline.Length];
            if (isInCutFace)
            {
                _assembler.AddEdge(_faces[triangle], from.Vertex, to.Vertex);
            }

            if (from.IsOnPlane && to.IsOnPlane)
            {
                _assembler.AddEdge(cap, to.Vertex, from.Vertex);
            }
        }
    }

    private bool ReachesAbove(Triangle triangle) =>
        _heights[triangle.A] > 0 || _heights[triangle.B] > 0 || _heights[triangle.C] > 0;

    private bool ReachesBelow(Triangle triangle) =>
        _heights[triangle.A] < 0 || _heights[triangle.B] < 0 || _heights[triangle.C] < 0;

    private bool IsKept(Triangle triangle)
    {
        if (ReachesBelow(triangle))
        {
            return true;
        }

        // A triangle in the plane stays if its solid lies on the side that stays.
        bool isInPlane = _heights[triangle.A] + _heights[triangle.B] + _heights[triangle.C] == 0;
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(_mesh.Vertices);
        return isInPlane && Vector3d.Dot(MeshMeasures.Normal(vertices, triangle), _normal) > 0;
    }

    private readonly record struct Corner(int Vertex, bool IsOnPlane);
}
