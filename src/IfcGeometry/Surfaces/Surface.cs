namespace IfcCodegen.Geometry.Surfaces;

/// <summary>A map from two parameters to space. Angular parameters are in radians.</summary>
internal abstract class Surface
{
    /// <summary>
    /// The ratio of the tangents' squared lengths up to which the shorter one has vanished, as at a pole.
    /// </summary>
    private const double MaxPoleTangentRatio = 1e-24;

    /// <summary>The share of the way to the middle of the surface at which a pole's normal is taken.</summary>
    private const double BesidePoleShare = 1e-7;

    /// <summary>The further points along a side that must coincide with its first for it to be a pole.</summary>
    private const int PoleSamples = 7;

    public abstract ParameterRange U { get; }

    public abstract ParameterRange V { get; }

    public ParameterRange Range(SurfaceAxis axis) => axis == SurfaceAxis.U ? U : V;

    public abstract Vector3d PointAt(Vector2d parameters);

    /// <summary>The derivatives by each parameter.</summary>
    public abstract (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters);

    /// <summary>The parameters of the nearest point, within their ranges.</summary>
    /// <param name="point">A point on the surface or near it.</param>
    /// <param name="near">The parameters of a neighbouring point, to start a search from.</param>
    public abstract Vector2d ParametersOf(Vector3d point, Vector2d? near = null);

    /// <summary>The distance from a point to the nearest point of the surface.</summary>
    public double DistanceTo(Vector3d point) => (PointAt(ParametersOf(point)) - point).Length;

    /// <summary>
    /// Converts the angles among a file's parameters to radians, given the radians in the file's unit.
    /// </summary>
    public virtual Vector2d FromAngleUnit(Vector2d parameters, double radians) => parameters;

    /// <summary>The values within a parameter's range where smooth pieces meet, in order.</summary>
    public virtual IEnumerable<double> Joints(SurfaceAxis axis) => [];

    /// <summary>The same shape and side, with the parameters that best suit a face bounded by these points.</summary>
    public virtual Surface FittedTo(IReadOnlyList<Vector3d> boundary) => this;

    /// <summary>The unit normal. At a pole, it is the normal just beside it.</summary>
    public Vector3d NormalAt(Vector2d parameters)
    {
        (Vector3d alongU, Vector3d alongV) = TangentsAt(parameters);
        double shorter = Math.Min(alongU.LengthSquared, alongV.LengthSquared);
        double longer = Math.Max(alongU.LengthSquared, alongV.LengthSquared);
        if (shorter <= MaxPoleTangentRatio * longer)
        {
            (alongU, alongV) = TangentsAt(new Vector2d(Inward(U, parameters.X), Inward(V, parameters.Y)));
        }

        return Vector3d.Cross(alongU, alongV).Normalized();

        static double Inward(ParameterRange range, double value) =>
            range.IsBounded ? value + ((range.At(0.5) - value) * BesidePoleShare) : value;
    }

    /// <summary>
    /// The one point that the surface has where a parameter takes this value, or null where it has a curve.
    /// </summary>
    public Vector3d? PoleAt(SurfaceAxis axis, double value, double coincidence)
    {
        ParameterRange across = Range(axis.Other());
        if (!double.IsFinite(value) || !across.IsBounded)
        {
            return null;
        }

        Vector3d pole = PointAt(axis.Pair(value, across.Min));
        for (int i = 1; i <= PoleSamples; i++)
        {
            Vector3d point = PointAt(axis.Pair(value, across.At((double)i / PoleSamples)));
            bool coincides = (point - pole).Length <= coincidence;
            if (!coincides)
            {
                return null;
            }
        }

        return pole;
    }
}
