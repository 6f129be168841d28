using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Meshes a face set. A face is first tried without objects, and read through the typed lists if it has holes or a
/// value that is out of the ordinary.
/// </summary>
internal sealed class FaceSetReader
{
    private const int MaxPlainCorners = 64;

    private static readonly EntityType PlainFace = CoreNames.Entity(nameof(IfcIndexedPolygonalFace));
    private static readonly EntityAttribute Corners = PlainFace.Attribute(nameof(IfcIndexedPolygonalFace.CoordIndex));
    private static readonly EntityAttribute Faces = CoreNames
        .Entity(nameof(IfcPolygonalFaceSet))
        .Attribute(nameof(IfcPolygonalFaceSet.Faces));

    private readonly IfcTessellatedFaceSet _set;
    private readonly ShapeContext _context;
    private readonly FaceSetVertices _vertices;
    private readonly int[] _tags;
    private readonly FaceLoops _loops;
    private readonly double[] _indices = new double[MaxPlainCorners];

    private FaceSetReader(
        IfcTessellatedFaceSet set,
        IList<IfcPositiveInteger>? pointNumbers,
        int faceCount,
        ShapeContext context,
        FacePalette? palette
    )
    {
        _set = set;
        _context = context;
        _loops = new FaceLoops(context);
        _vertices = new FaceSetVertices(set, pointNumbers, faceCount, context.Metres);
        _tags = palette is null ? [] : StyleReader.FaceTagsOf(set, palette, context);
    }

    public static RepairResult Read(IfcTriangulatedFaceSet set, ShapeContext context, FacePalette? palette)
    {
        IList<IList<IfcPositiveInteger>> triangles = set.CoordIndex;
        StepValue values = set.GetValue(nameof(set.CoordIndex));
        IList<IfcInteger>? flags = (set as IfcTriangulatedIrregularNetwork)?.Flags;
        IList<IfcPositiveInteger>? pointNumbers = HasNormalIndex(set) ? null : set.PnIndex;
        var reader = new FaceSetReader(set, pointNumbers, triangles.Count, context, palette);
        return reader.ReadFaces(triangles.Count, set.Closed?.Value == true, AddTriangle);

        [MethodImpl(Jit.OptimizeAtOnce)]
        void AddTriangle(int face)
        {
            // In a terrain, a negative flag marks a hole or a void.
            if (flags is not null && face < flags.Count && flags[face].Value < 0)
            {
                return;
            }

            bool isAdded = reader.TryAddLoop(values[face]);
            if (!isAdded)
            {
                reader.AddLoop(triangles[face]);
            }
        }
    }

    public static RepairResult Read(IfcPolygonalFaceSet set, ShapeContext context, FacePalette? palette)
    {
        IList<IfcIndexedPolygonalFace> faces = set.Faces;
        List<int> rows = [];
        bool hasRows =
            RecordTable.TryLocate(set, out RecordTable records, out int row) && records.TryReadRows(row, Faces, rows);
        var reader = new FaceSetReader(set, set.PnIndex, faces.Count, context, palette);
        return reader.ReadFaces(faces.Count, set.Closed?.Value == true, AddPolygon);

        [MethodImpl(Jit.OptimizeAtOnce)]
        void AddPolygon(int face)
        {
            bool isAdded = hasRows && reader.TryAddLoop(records, rows[face]);
            if (!isAdded)
            {
                reader.AddLoops(faces[face]);
            }
        }
    }

    /// <summary>The first edition of IFC4 had NormalIndex, a list of triples, where PnIndex is now.</summary>
    private static bool HasNormalIndex(IfcTriangulatedFaceSet set)
    {
        StepValue value = set.GetValue(nameof(set.PnIndex));
        return value.Kind == StepValueKind.Aggregate && value is [{ Kind: StepValueKind.Aggregate }, ..];
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private RepairResult ReadFaces(int count, bool isSaidClosed, Action<int> addLoops)
    {
        Exception? firstFault = null;
        int faults = 0;
        for (int face = 0; face < count; face++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                _loops.Clear();
                addLoops(face);
                _loops.AddTo(_vertices.Mesh, face < _tags.Length ? _tags[face] : FacePalette.NoColour, _set);
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                firstFault ??= exception;
                faults++;
                if (faults > FaceRepair.MaxBrokenFaces)
                {
                    throw;
                }
            }
        }

        if (firstFault is not null)
        {
            _context.Report(
                _set,
                firstFault,
                FormattableString.Invariant($"That leaves out {faults} of {count} faces.")
            );
        }

        return isSaidClosed && firstFault is null
            ? FaceRepair.AsSolid(_vertices.Mesh, _set, _context)
            : FaceRepair.AsSurface(_vertices.Mesh, _set, _context);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryAddLoop(in StepValue indices)
    {
        if (indices.Kind != StepValueKind.Aggregate)
        {
            return false;
        }

        Span<int> corners = _loops.Add(indices.Count);
        for (int i = 0; i < corners.Length; i++)
        {
            StepValue index = indices[i];
            if (index.Kind != StepValueKind.Integer)
            {
                _loops.Clear();
                return false;
            }

            corners[i] = _vertices.VertexOf(index.AsInteger());
        }

        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryAddLoop(RecordTable records, int face)
    {
        if (records.TypeAt(face) != PlainFace || !records.TryReadNumbers(face, Corners, _indices, out int count))
        {
            return false;
        }

        Span<int> corners = _loops.Add(count);
        for (int i = 0; i < count; i++)
        {
            int index = (int)_indices[i];
            if (index != _indices[i])
            {
                _loops.Clear();
                return false;
            }

            corners[i] = _vertices.VertexOf(index);
        }

        return true;
    }

    private void AddLoops(IfcIndexedPolygonalFace face)
    {
        AddLoop(face.CoordIndex);
        if (face is IfcIndexedPolygonalFaceWithVoids holed)
        {
            foreach (IList<IfcPositiveInteger> hole in holed.InnerCoordIndices)
            {
                AddLoop(hole);
            }
        }
    }

    private void AddLoop(IList<IfcPositiveInteger> indices)
    {
        Span<int> corners = _loops.Add(indices.Count);
        for (int i = 0; i < corners.Length; i++)
        {
            corners[i] = _vertices.VertexOf(indices[i].Value);
        }
    }
}
