using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Nudges the second solid's faces off those of the first that they are flush with, to the side that leaves no skin.
/// The nudge only decides what crosses what: the result's positions come from the solids as they were given.
/// </summary>
internal sealed class FlushFaces : IDisposable
{
    /// <summary>In coincidences. The tip of a sharp wedge must go much farther than its faces.</summary>
    public const double MaxNudge = 16;

    /// <summary>The cosine of 2.6°. Triangles at a greater angle are not flush.</summary>
    private const double MinParallelCosine = 0.999;

    /// <summary>How far the corners of a long triangle may stray while its middle is flush, in coincidences.</summary>
    private const double MaxGapAtFarCorners = 100;

    /// <summary>How far a face is moved past the one that it is flush with, in coincidences.</summary>
    private const double Clearance = 0.25;

    /// <summary>By how much a vertex may fall short of its face's move, in coincidences.</summary>
    private const double MaxShortfall = 1.0 / 16;

    private const int MaxPasses = 100;
    private const int Outward = 1;
    private const int Inward = -1;

    private readonly Operand _first;
    private readonly Operand _second;
    private readonly double _coincidence;

    /// <summary>How far each of the second solid's triangles has to move.</summary>
    private readonly Scratch<(double Outward, double Inward)> _moves;

    /// <summary>The unit normals of the second solid's triangles, or zero where none has been needed.</summary>
    private readonly Scratch<Vector3d> _normals;

    private FlushFaces(Operand first, Operand second, double coincidence)
    {
        _first = first;
        _second = second;
        _coincidence = coincidence;
        _moves = new Scratch<(double, double)>(second.Triangles.Length);
        _normals = new Scratch<Vector3d>(second.Triangles.Length);
    }

    /// <summary>
    /// Sets the second solid's <see cref="Operand.Nudges"/>, given the pairs of triangles that are near.
    /// </summary>
    public static void Nudge(
        Operand first,
        Operand second,
        List<(int First, int Second)> pairs,
        BooleanOperation operation,
        double coincidence
    )
    {
        using var faces = new FlushFaces(first, second, coincidence);
        bool isAnyFlush = faces.PlanMoves(pairs, operation);
        if (!isAnyFlush)
        {
            return;
        }

        // Growing never leaves a skin in a difference or a union, and shrinking never does in an intersection. So those
        // moves go last, and prevail.
        int safeDirection = operation == BooleanOperation.Intersection ? Inward : Outward;
        faces.Push(-safeDirection);

        // A push for one face can undo part of that for its neighbour, so they are repeated until all hold.
        bool hasMoved = true;
        for (int pass = 1; hasMoved && pass < MaxPasses; pass++)
        {
            hasMoved = faces.Push(safeDirection);
        }
    }

    public void Dispose()
    {
        _moves.Dispose();
        _normals.Dispose();
    }

    /// <summary>Returns whether any pair is flush.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool PlanMoves(List<(int First, int Second)> pairs, BooleanOperation operation)
    {
        bool isUnion = operation == BooleanOperation.Union;
        bool isAnyFlush = false;
        int previous = -1;
        Vector3d firstNormal = default;
        foreach ((int first, int second) in pairs)
        {
            if (first != previous)
            {
                firstNormal = MeshMeasures.Normal(_first.Vertices, _first.Triangles[first]).Normalized();
                previous = first;
            }

            if (_normals[second] == default)
            {
                _normals[second] = MeshMeasures.Normal(_second.Vertices, _second.Triangles[second]).Normalized();
            }

            double cosine = Vector3d.Dot(firstNormal, _normals[second]);
            if (Math.Abs(cosine) < MinParallelCosine)
            {
                continue;
            }

            double gap = GapBetween(_first.Triangles[first], firstNormal, _second.Triangles[second], _normals[second]);
            if (gap <= _coincidence)
            {
                // Either way would do for some pairs. This one keeps the first solid's face, and with it its tag.
                bool faceTheSameWay = cosine > 0;
                bool movesOutward = isUnion ? !faceTheSameWay : faceTheSameWay;
                PlanMove(second, movesOutward, gap + (Clearance * _coincidence));
                isAnyFlush = true;
            }
        }

        return isAnyFlush;
    }

    private void PlanMove(int triangle, bool isOutward, double distance)
    {
        if (isOutward)
        {
            _moves[triangle].Outward = Math.Max(_moves[triangle].Outward, distance);
        }
        else
        {
            _moves[triangle].Inward = Math.Max(_moves[triangle].Inward, distance);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private double GapBetween(Triangle first, Vector3d firstNormal, Triangle second, Vector3d secondNormal)
    {
        double gap = Math.Min(
            TriangleGap.FromPlane(_second.Vertices, second, _first.Vertices[first.A], firstNormal),
            TriangleGap.FromPlane(_first.Vertices, first, _second.Vertices[second.A], secondNormal)
        );

        // Long triangles that are slightly askew can be flush where they overlap, though their far corners are not.
        if (gap > _coincidence && gap < MaxGapAtFarCorners * _coincidence)
        {
            return TriangleGap.WhereOverlapping(_first.Vertices, first, firstNormal, _second.Vertices, second);
        }

        return gap;
    }

    /// <summary>Makes up what each vertex lacks of its triangles' moves one way. Returns whether any moved.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool Push(int direction)
    {
        bool hasMoved = false;
        ReadOnlySpan<Triangle> triangles = _second.Triangles;
        for (int i = 0; i < triangles.Length; i++)
        {
            double distance = direction == Outward ? _moves[i].Outward : _moves[i].Inward;
            if (distance == 0)
            {
                continue;
            }

            for (int corner = 0; corner < 3; corner++)
            {
                ref Vector3d nudge = ref _second.Nudges[triangles[i].Side(corner).From];
                double shortfall = distance - (direction * Vector3d.Dot(nudge, _normals[i]));
                if (shortfall > MaxShortfall * _coincidence)
                {
                    nudge += _normals[i] * (direction * shortfall);
                    nudge *= Math.Min(1, MaxNudge * _coincidence / nudge.Length);
                    hasMoved = true;
                }
            }
        }

        return hasMoved;
    }
}
