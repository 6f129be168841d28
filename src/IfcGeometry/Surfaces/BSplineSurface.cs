using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Surfaces;

/// <summary>A tensor product of two B-spline bases. Where two opposite sides coincide, it is periodic, whatever a file claims.</summary>
internal sealed class BSplineSurface : Surface
{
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
        if (weights is not null && (weights.Length != points.Length || !weights.All(weight => weight > 0)))
        {
            throw new GeometryException("It needs one positive weight for each control point.");
        }

        (_basisU, _basisV, _points, _weights, _coincidence) = (basisU, basisV, points, weights, coincidence);
        (U, V) = (new ParameterRange(basisU.Start, basisU.End), new ParameterRange(basisV.Start, basisV.End));
        (U, V) = (U with { IsPeriodic = Closes(SurfaceAxis.U) }, V with { IsPeriodic = Closes(SurfaceAxis.V) });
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
        (axis == SurfaceAxis.U ? _basisU : _basisV).AddBreaks(Range(axis).Min, Range(axis).Max, joints);
        return joints;
    }

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null) =>
        (_search ??= new SurfaceSearch(this, _coincidence)).Nearest(point, near);

    private bool Closes(SurfaceAxis axis)
    {
        const int Samples = 11;
        (ParameterRange along, ParameterRange across) = (Range(axis), Range(axis.Other()));
        return Enumerable
            .Range(0, Samples + 1)
            .Select(i => across.At((double)i / Samples))
            .All(at => (PointAt(axis.Pair(along.Min, at)) - PointAt(axis.Pair(along.Max, at))).Length <= _coincidence);
    }

    private (Vector3d Point, Vector3d AlongU, Vector3d AlongV) Evaluate(Vector2d parameters)
    {
        Span<double> valuesU = stackalloc double[_basisU.Degree + 1];
        Span<double> slopesU = stackalloc double[_basisU.Degree + 1];
        Span<double> valuesV = stackalloc double[_basisV.Degree + 1];
        Span<double> slopesV = stackalloc double[_basisV.Degree + 1];
        int first =
            (_basisU.Evaluate(U.Limit(parameters.X), valuesU, slopesU) * _basisV.Count)
            + _basisV.Evaluate(V.Limit(parameters.Y), valuesV, slopesV);

        // Offsets from one control point keep their digits far from the origin.
        (Vector3d sum, Vector3d sumU, Vector3d sumV, double total, double totalU, double totalV) = (
            default,
            default,
            default,
            0,
            0,
            0
        );
        for (int i = 0; i < valuesU.Length; i++)
        {
            for (int j = 0; j < valuesV.Length; j++)
            {
                int index = first + (i * _basisV.Count) + j;
                double weight = _weights?[index] ?? 1;
                (double share, double shareU, double shareV) = (
                    valuesU[i] * valuesV[j] * weight,
                    slopesU[i] * valuesV[j] * weight,
                    valuesU[i] * slopesV[j] * weight
                );
                Vector3d offset = _points[index] - _points[first];
                (sum, sumU, sumV) = (sum + (offset * share), sumU + (offset * shareU), sumV + (offset * shareV));
                (total, totalU, totalV) = (total + share, totalU + shareU, totalV + shareV);
            }
        }

        Vector3d mean = sum / total;
        return (_points[first] + mean, (sumU - (mean * totalU)) / total, (sumV - (mean * totalV)) / total);
    }
}
