using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Meshes faces that share their edges, so that a closed shell gives a closed mesh.</summary>
internal sealed class ShellMesher
{
    /// <summary>The most triangles in one shell.</summary>
    public const int MaxTriangles = 5_000_000;

    /// <summary>The work of laying a face flat, or of filling it, apart from its points.</summary>
    private const int StepsPerFace = 2000;

    private readonly TriangleMesh _mesh = new();
    private readonly Tolerance _tolerance;
    private readonly WorkMeter _work;
    private readonly List<Face> _faces = [];

    public ShellMesher(Tolerance tolerance, WorkMeter work)
    {
        _tolerance = tolerance;
        _work = work;
        Edges = new ShellEdges(_mesh.Vertices, tolerance);
    }

    public ShellEdges Edges { get; }

    /// <param name="outline">The face, on vertices of <see cref="Edges"/>.</param>
    /// <param name="onFailure">Told why, if the face has to be left out.</param>
    /// <param name="onMend">Told what was made of the face, if it was not clear or not sound.</param>
    public void Add(FaceOutline outline, Action<GeometryException> onFailure, Action<FaceMend>? onMend = null) =>
        _faces.Add(new Face(outline, onFailure, onMend));

    public TriangleMesh Finish()
    {
        // An edge is divided as finely as the most demanding of its faces needs, so all are laid flat first.
        var piecesByStep = new Dictionary<(int From, int To), int>();
        var laidFlat = new List<(Face Face, FacePatch? Patch)>();
        ILookup<int, Face> facesAt = _faces
            .SelectMany(face => face.Vertices.Select(vertex => (vertex, face)))
            .ToLookup(use => use.vertex, use => use.face);
        foreach (Face face in _faces)
        {
            if (IsSliver(face, facesAt))
            {
                face.OnMend?.Invoke(FaceMend.SliverDropped);
                continue;
            }

            Attempt(face, () =>
            {
                FacePatch? patch = LayFlat(face.Outline, piecesByStep);
                laidFlat.Add((face, patch));
                if (patch?.Mend is { } mend)
                {
                    face.OnMend?.Invoke(mend);
                }
            });
        }

        foreach (((int from, int to), int pieces) in piecesByStep)
        {
            Edges.Divide(from, to, pieces);
        }

        foreach ((Face face, FacePatch? patch) in laidFlat)
        {
            Attempt(face, () => Fill(face.Outline, patch));
            if (_mesh.Triangles.Count > MaxTriangles)
            {
                throw new GeometryException($"Its faces need more than {MaxTriangles} triangles.");
            }
        }

        // Seams and failed faces leave vertices behind.
        return _mesh.Compacted();
    }

    /// <summary>
    /// A face with nothing but seams is a whole closed surface if it stands alone. Among neighbours, it is thinner than
    /// a coincidence.
    /// </summary>
    private static bool IsSliver(Face face, ILookup<int, Face> facesAt) =>
        face.Vertices.Any(vertex => facesAt[vertex].Count() > 1)
        && SeamRemoval.Apply(face.Outline.Loops).Loops.Count == 0;

    /// <summary>Notes into how many pieces a curved face needs its steps divided. A flat face gets no patch.</summary>
    private FacePatch? LayFlat(FaceOutline outline, Dictionary<(int From, int To), int> piecesByStep)
    {
        if (outline.IsFlat)
        {
            return null;
        }

        var patch = new FacePatch(outline, _mesh, _tolerance);
        foreach ((int from, int to, int pieces) in patch.LongSteps())
        {
            (int From, int To) step = (Math.Min(from, to), Math.Max(from, to));
            piecesByStep[step] = Math.Max(pieces, piecesByStep.GetValueOrDefault(step));
        }

        return patch;
    }

    private void Attempt(Face face, Action step)
    {
        _work.Charge(StepsPerFace);
        try
        {
            step();
        }
        catch (GeometryException exception)
        {
            face.OnFailure(exception);
        }
    }

    private void Fill(FaceOutline outline, FacePatch? patch)
    {
        FaceOutline divided = outline with { Loops = [.. outline.Loops.Select(Edges.Divided)] };
        if (patch is null)
        {
            FillFlat(divided);
        }
        else
        {
            bool unchanged = divided.Loops.Sum(loop => loop.Length) == outline.Loops.Sum(loop => loop.Length);
            FacePatch current = unchanged ? patch : new FacePatch(divided, _mesh, _tolerance);
            current.Fill(_work);
        }
    }

    /// <summary>The loops give the plane, since a file's may be wrong. Several of them may be outer ones.</summary>
    private void FillFlat(FaceOutline outline)
    {
        List<int[]> loops = SeamRemoval.Apply(outline.Loops).Loops;
        if (loops is [var only])
        {
            FaceTriangulator.AddFace(_mesh, only, [], outline.Tag, _work);
        }
        else if (loops.Count > 0)
        {
            var plane = PlaneSurface.Through(loops.Select(loop => Array.ConvertAll(loop, Edges.PositionOf)));
            bool sameSense = true;
            if (outline.IgnoresLoopDirections)
            {
                bool planesAgree = Vector3d.Dot(plane.NormalAt(default), outline.Surface.NormalAt(default)) > 0;
                sameSense = planesAgree == outline.SameSense;
            }

            FaceOutline onPlane = outline with { Surface = plane, Loops = loops, SameSense = sameSense };
            new FacePatch(onPlane, _mesh, _tolerance).Fill(_work);
        }
    }

    private sealed record Face(FaceOutline Outline, Action<GeometryException> OnFailure, Action<FaceMend>? OnMend)
    {
        public IEnumerable<int> Vertices => Outline.Loops.SelectMany(loop => loop).Distinct();
    }
}
