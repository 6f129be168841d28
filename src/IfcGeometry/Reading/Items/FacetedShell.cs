using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>One bound of a face, with its polygon.</summary>
/// <param name="BoundRow">The row of the IfcFaceBound.</param>
/// <param name="LoopRow">The row of its IfcPolyLoop.</param>
/// <param name="FirstCorner">Where it starts in <see cref="FacetedShell.Corners"/>.</param>
/// <param name="CornerCount">The number of its points.</param>
/// <param name="IsOuter">Whether it is an IfcFaceOuterBound.</param>
/// <param name="IsForward">The bound's Orientation.</param>
internal readonly record struct FacetLoop(
    int BoundRow,
    int LoopRow,
    int FirstCorner,
    int CornerCount,
    bool IsOuter,
    bool IsForward
);

/// <summary>
/// A shell of plain IfcFace and IfcPolyLoop, read without an object for any face, bound, loop or point. Its lists serve
/// shell after shell. <see cref="Records"/> gives the object for a row where a message needs it.
/// </summary>
internal sealed class FacetedShell
{
    private static readonly EntityType Shell = CoreNames.Entity(nameof(IfcConnectedFaceSet));
    private static readonly EntityType Face = CoreNames.Entity(nameof(IfcFace));
    private static readonly EntityType FaceBound = CoreNames.Entity(nameof(IfcFaceBound));
    private static readonly EntityType OuterBound = CoreNames.Entity(nameof(IfcFaceOuterBound));
    private static readonly EntityType PolyLoop = CoreNames.Entity(nameof(IfcPolyLoop));
    private static readonly EntityAttribute Faces = Shell.Attribute(nameof(IfcConnectedFaceSet.CfsFaces));
    private static readonly EntityAttribute Bounds = Face.Attribute(nameof(IfcFace.Bounds));
    private static readonly EntityAttribute Bound = FaceBound.Attribute(nameof(IfcFaceBound.Bound));
    private static readonly EntityAttribute Orientation = FaceBound.Attribute(nameof(IfcFaceBound.Orientation));
    private static readonly EntityAttribute Polygon = PolyLoop.Attribute(nameof(IfcPolyLoop.Polygon));

    private readonly Numbering _pointNumbers = new();
    private readonly List<int> _boundRows = [];
    private readonly List<int> _cornerRows = [];
    private RecordTable _records;

    public RecordTable Records => _records;

    public List<int> FaceRows { get; } = [];

    /// <summary>For each face, where its loops end in <see cref="Loops"/>.</summary>
    public List<int> LoopEnds { get; } = [];

    public List<FacetLoop> Loops { get; } = [];

    /// <summary>Indices of <see cref="Points"/>. A loop whose bound is not forward is reversed already.</summary>
    public List<int> Corners { get; } = [];

    /// <summary>Each IfcCartesianPoint once, in the order that the file's loops first name them.</summary>
    public List<Vector3d> Points { get; } = [];

    public List<int> PointRows { get; } = [];

    /// <summary>
    /// False if any record is of another entity, such as IfcAdvancedFace, or has a broken value. The caller then reads
    /// the shell through its objects, which name the fault.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryRead(IfcConnectedFaceSet shell, WorkMeter work)
    {
        Clear();
        if (!RecordTable.TryLocate(shell, out _records, out int row) || !_records.TryReadRows(row, Faces, FaceRows))
        {
            return false;
        }

        foreach (int face in CollectionsMarshal.AsSpan(FaceRows))
        {
            if (_records.TypeAt(face) != Face || !_records.TryReadRows(face, Bounds, _boundRows))
            {
                return false;
            }

            foreach (int bound in CollectionsMarshal.AsSpan(_boundRows))
            {
                if (!TryAddLoop(bound))
                {
                    return false;
                }

                // Faces may share one long loop, so the corners are not bounded by the size of the file.
                work.Charge(_cornerRows.Count + 1);
            }

            LoopEnds.Add(Loops.Count);
        }

        return true;
    }

    /// <summary>Empties the lists, and lets go of the model.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Clear()
    {
        _records = default;
        _pointNumbers.Clear();
        FaceRows.Clear();
        LoopEnds.Clear();
        Loops.Clear();
        Corners.Clear();
        Points.Clear();
        PointRows.Clear();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryAddLoop(int bound)
    {
        EntityType type = _records.TypeAt(bound);
        if (type != OuterBound && type != FaceBound)
        {
            return false;
        }

        if (!_records.TryReadRow(bound, Bound, out int loop) || loop == RecordTable.NoRow)
        {
            return false;
        }

        if (_records.TypeAt(loop) != PolyLoop || !_records.TryReadBoolean(bound, Orientation, out bool isForward))
        {
            return false;
        }

        int firstCorner = Corners.Count;
        if (!_records.TryReadRows(loop, Polygon, _cornerRows) || !TryAddCorners())
        {
            return false;
        }

        if (!isForward)
        {
            Corners.Reverse(firstCorner, _cornerRows.Count);
        }

        Loops.Add(new FacetLoop(bound, loop, firstCorner, _cornerRows.Count, type == OuterBound, isForward));
        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryAddCorners()
    {
        foreach (int row in CollectionsMarshal.AsSpan(_cornerRows))
        {
            int number = _pointNumbers.NumberOf(row);
            if (number == Points.Count)
            {
                if (!PointRecords.TryReadPoint(_records, row, out Vector3d point))
                {
                    return false;
                }

                Points.Add(point);
                PointRows.Add(row);
            }

            Corners.Add(number);
        }

        return true;
    }
}
