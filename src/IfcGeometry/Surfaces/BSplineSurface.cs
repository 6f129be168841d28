using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// A tensor product of two B-spline bases. Where two opposite sides coincide, it is periodic, whatever a file claims.
/// </summary>
internal sealed class BSplineSurface : Surface
{
    /// <summary>The intervals into which two opposite sides are divided to test whether they coincide.</summary>
    private const int ClosureIntervals = 11;

    private readonly BSplineBasis _basisU;
    private readonly BSplineBasis _basisV;
    private readonly Vector3d[] _points;
    private readonly double[]? _weights;
    private readonly double _coincidence;
    private SurfaceSearch? _search;

    /// <summary>The points, and the weights of a rational surface, come in one row for each function of U.</summary>
    public BSplineSurface(
        BSplineBasis basisU,
        BSplineBasis basisV,
        Vector3d[] points,
        double[]? weights,
        double coincidence
    )
    {
        bool weightsFit = weights is null || (weights.Length == points.Length && weights.All(weight => weight > 0));
        if (!weightsFit)
        {
            throw new GeometryException("It needs one positive weight for each control point.");
        }

        _basisU = basisU;
        _basisV = basisV;
        _points = points;
        _weights = weights;
        _coincidence = coincidence;

        // Closes evaluates the surface, which needs both ranges, and needs them open.
        U = new ParameterRange(basisU.Start, basisU.End);
        V = new ParameterRange(basisV.Start, basisV.End);
        bool closesInU = Closes(SurfaceAxis.U);
        bool closesInV = Closes(SurfaceAxis.V);
        U = U with { IsPeriodic = closesInU };
        V = V with { IsPeriodic = closesInV };
    }

    public override ParameterRange U { get; }

    public override ParameterRange V { get; }

    public override Vector3d PointAt(Vector2d parameters) => Evaluate(parameters).Point;

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters)
    {
        (_, Vector3d alongU, Vector3d alongV) = Evaluate(parameters);
        return (alongU, alongV);
    }

    public override IEnumerable<double> Joints(SurfaceAxis axis)
    {
        var joints = new List<double>();
        BSplineBasis basis = axis == SurfaceAxis.U ? _basisU : _basisV;
        basis.AddBreaks(Range(axis).Min, Range(axis).Max, joints);
        return joints;
    }

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null)
    {
        _search ??= new SurfaceSearch(this, _coincidence);
        return _search.Nearest(point, near);
    }

    private bool Closes(SurfaceAxis axis)
    {
        ParameterRange along = Range(axis);
        ParameterRange across = Range(axis.Other());
        for (int i = 0; i <= ClosureIntervals; i++)
        {
            double at = across.At((double)i / ClosureIntervals);
            Vector3d gap = PointAt(axis.Pair(along.Min, at)) - PointAt(axis.Pair(along.Max, at));
            bool coincides = gap.Length <= _coincidence;
            if (!coincides)
            {
                return false;
            }
        }

        return true;
    }

    private (Vector3d Point, Vector3d AlongU, Vector3d AlongV) Evaluate(Vector2d parameters)
    {
        Span<double> valuesU = stackalloc double[_basisU.Degree + 1];
        Span<double> slopesU = stackalloc double[_basisU.Degree + 1];
        Span<double> valuesV = stackalloc double[_basisV.Degree + 1];
        Span<double> slopesV = stackalloc double[_basisV.Degree + 1];
        int firstRow = _basisU.Evaluate(U.Limit(parameters.X), valuesU, slopesU);
        int firstColumn = _basisV.Evaluate(V.Limit(parameters.Y), valuesV, slopesV);
        int first = (firstRow * _basisV.Count) + firstColumn;

        // Summing offsets from one control point, and not the points, keeps precision far from the origin.
        Vector3d sum = default;
        Vector3d sumU = default;
        Vector3d sumV = default;
        double total = 0;
        double totalU = 0;
        double totalV = 0;
        for (int i = 0; i < valuesU.Length; i++)
        {
            for (int j = 0; j < valuesV.Length; j++)
            {
                int index = first + (i * _basisV.Count) + j;
                double weight = _weights?[index] ?? 1;
                double share = valuesU[i] * valuesV[j] * weight;
                double shareU = slopesU[i] * valuesV[j] * weight;
                double shareV = valuesU[i] * slopesV[j] * weight;
                Vector3d offset = _points[index] - _points[first];
                sum += offset * share;
                sumU += offset * shareU;
                sumV += offset * shareV;
                total += share;
                totalU += shareU;
                totalV += shareV;
            }
        }

        Vector3d mean = sum / total;

        // The quotient rule.
        Vector3d alongU = (sumU - (mean * totalU)) / total;
        Vector3d alongV = (sumV - (mean * totalV)) / total;
        return (_points[first] + mean, alongU, alongV);
    }
}
