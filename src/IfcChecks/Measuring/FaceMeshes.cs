using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The shells, face sets and faces of a model, each read once for all rules.</summary>
internal sealed class FaceMeshes
{
    private readonly ConcurrentDictionary<StepEntity, FaceMesh> _meshes = new();
    private readonly IReadOnlyList<IfcConnectedFaceSet> _shells;
    private readonly Lazy<List<StepEntity>> _ownersOfFaces;
    private int _shellsTaken;

    private FaceMeshes(StepModel model)
    {
        _shells = model.All<IfcConnectedFaceSet>();
        _ownersOfFaces = new(() => [.. _shells, .. LooseFaces(model)]);
    }

    /// <summary>Every shell, and every face that is in no readable shell.</summary>
    public IReadOnlyList<StepEntity> OwnersOfFaces => _ownersOfFaces.Value;

    /// <summary>Rules that arrive while the shells are being read take a share of them, rather than wait.</summary>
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

    private FaceMesh Read(StepEntity owner, ShapeContext reading)
    {
        FaceMesh mesh = owner switch
        {
            IfcConnectedFaceSet shell => FaceMeshReader.Read(shell, shell.CfsFaces, reading),
            IfcFace face => FaceMeshReader.Read(face, [face], reading),
            IfcTriangulatedFaceSet triangles => IndexedMeshReader.Read(triangles, reading.Work),
            IfcPolygonalFaceSet polygons => IndexedMeshReader.Read(polygons, reading.Work),
            _ => throw new GeometryException("This kind of face set is not supported.", owner),
        };
        return _meshes.GetOrAdd(owner, mesh);
    }

    private void ReadShells(ShapeContext reading)
    {
        while (true)
        {
            int next = Interlocked.Increment(ref _shellsTaken) - 1;
            if (next >= _shells.Count)
            {
                return;
            }

            try
            {
                Read(_shells[next], reading);
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                // Of() reads it again, and so throws the same in each rule that needs this shell.
            }
        }
    }

    /// <summary>A face whose shell another thread is still reading counts as loose, and is merely read twice.</summary>
    private List<IfcFace> LooseFaces(StepModel model)
    {
        IReadOnlyList<IfcFace> faces = model.All<IfcFace>();
        var inShells = new HashSet<StepEntity>(faces.Count, ReferenceEqualityComparer.Instance);
        foreach (FaceMesh mesh in _meshes.Values)
        {
            if (mesh.Owner is IfcConnectedFaceSet)
            {
                inShells.UnionWith(mesh.Faces.Select(face => face.Source));
            }
        }

        return [.. faces.Where(face => !inShells.Contains(face))];
    }
}
