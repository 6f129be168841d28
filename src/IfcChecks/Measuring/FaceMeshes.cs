using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The shells, face sets and faces of a model, each read once for all rules.</summary>
internal sealed class FaceMeshes
{
    private readonly ConcurrentDictionary<StepEntity, FaceMesh> _meshes = new();
    private readonly ConcurrentDictionary<(StepEntity Instance, string Attribute), bool> _brokenAttributes = new();
    private readonly IReadOnlyList<IfcConnectedFaceSet> _shells;
    private readonly Lazy<List<StepEntity>> _ownersOfFaces;
    private int _shellsTaken;
    private int _shellsDone;

    private FaceMeshes(StepModel model)
    {
        _shells = model.All<IfcConnectedFaceSet>();
        _ownersOfFaces = new(() => [.. _shells, .. LooseFaces(model)]);
    }

    /// <summary>Every shell, and every face that is in no readable shell.</summary>
    public IReadOnlyList<StepEntity> OwnersOfFaces => _ownersOfFaces.Value;

    /// <summary>The meshes of the shells that could be read.</summary>
    public IEnumerable<FaceMesh> OfShells => _meshes.Values.Where(mesh => mesh.Owner is IfcConnectedFaceSet);

    /// <summary>Rules that arrive while the shells are being read take a share of them.</summary>
    public static FaceMeshes For(RuleContext context, ShapeContext reading)
    {
        FaceMeshes meshes = context.Checked.Shared(model => new FaceMeshes(model.Core));
        meshes.ReadShells(reading);
        return meshes;
    }

    /// <param name="owner">A connected face set, a tessellated face set or a face.</param>
    /// <param name="measurer">Pays for the reading, if it is the first to ask.</param>
    public FaceMesh Of(StepEntity owner, Measurer measurer) =>
        _meshes.TryGetValue(owner, out FaceMesh? mesh) ? mesh : Read(owner, measurer.ReadingFor(owner));

    /// <summary>Whether a broken attribute is the one that keeps some shell from being read.</summary>
    public bool BreaksShell(StepAttributeException fault) =>
        _brokenAttributes.ContainsKey((fault.Instance, fault.AttributeName));

    private FaceMesh Read(StepEntity owner, ShapeContext reading)
    {
        FaceMesh mesh = owner switch
        {
            IfcConnectedFaceSet shell => new FaceMeshReader(reading).Read(shell),
            IfcFace face => new FaceMeshReader(reading).Read(face),
            IfcTriangulatedFaceSet triangles => IndexedMeshReader.Read(triangles, reading.Work),
            IfcPolygonalFaceSet polygons => IndexedMeshReader.Read(polygons, reading.Work),
            _ => throw new GeometryException("This kind of face set is not supported.", owner),
        };
        return _meshes.GetOrAdd(owner, mesh);
    }

    private void ReadShells(ShapeContext reading)
    {
        var reader = new FaceMeshReader(reading);
        int next = Interlocked.Increment(ref _shellsTaken) - 1;
        while (next < _shells.Count)
        {
            ReadShell(next, reader);
            next = Interlocked.Increment(ref _shellsTaken) - 1;
        }

        // Each other thread has one shell at most left. Waiting keeps the findings independent of timing.
        SpinWait.SpinUntil(() => Volatile.Read(ref _shellsDone) == _shells.Count);
    }

    /// <summary>Of() reads a shell that fails here again, and so throws the same in each rule that needs it.</summary>
    private void ReadShell(int index, FaceMeshReader reader)
    {
        try
        {
            IfcConnectedFaceSet shell = _shells[index];
            _meshes.TryAdd(shell, reader.Read(shell));
        }
        catch (StepAttributeException fault)
        {
            _brokenAttributes.TryAdd((fault.Instance, fault.AttributeName), true);
        }
        catch (GeometryException)
        {
            // With the shell's own precision, which Of() uses, it may yet be readable.
        }
        finally
        {
            Interlocked.Increment(ref _shellsDone);
        }
    }

    private IEnumerable<StepEntity> LooseFaces(StepModel model)
    {
        var inShells = new RowMarks();
        foreach (FaceMesh mesh in OfShells)
        {
            foreach (MeshFace face in mesh.Faces)
            {
                inShells.Add(face.Row);
            }
        }

        return inShells.UnmarkedOf(model.All<IfcFace>());
    }
}
