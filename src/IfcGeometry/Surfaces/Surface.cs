namespace IfcCodegen.Geometry.Surfaces;

/// <summary>A map from two parameters to space. Angular parameters are in radians.</summary>
internal abstract class Surface
{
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

    /// <summary>The parameters that a pair stands for where angles are counted in units of so many radians.</summary>
    public virtual Vector2d FromAngleUnit(Vector2d parameters, double radians) => parameters;

    /// <summary>The values within a parameter's range where smooth pieces meet, in order.</summary>
    public virtual IEnumerable<double> Joints(SurfaceAxis axis) => [];

    /// <summary>The same shape and side, with the parameters that best suit a face bounded by these points.</summary>
    public virtual Surface FittedTo(IReadOnlyList<Vector3d> boundary) => this;

    /// <summary>The unit normal. At a pole, it is the normal just beside it.</summary>
    public Vector3d NormalAt(Vector2d parameters)
    {
        (Vector3d alongU, Vector3d alongV) = TangentsAt(parameters);
        if (
            Math.Min(alongU.LengthSquared, alongV.LengthSquared)
            <= 1e-24 * Math.Max(alongU.LengthSquared, alongV.LengthSquared)
        )
        {
            (alongU, alongV) = TangentsAt(new Vector2d(Inward(U, parameters.X), Inward(V, parameters.Y)));
        }

        return Vector3d.Cross(alongU, alongV).Normalized();

        static double Inward(ParameterRange range, double value) =>
            range.IsBounded ? value + ((range.At(0.5) - value) * 1e-7) : value;
    }

    /// <summary>The one point that the surface has where a parameter takes this value, or null where it has a curve.</summary>
    public Vector3d? PoleAt(SurfaceAxis axis, double value, double coincidence)
    {
        const int Samples = 7;
        ParameterRange across = Range(axis.Other());
        if (!double.IsFinite(value) || !across.IsBounded)
        {
            return null;
        }

        Vector3d pole = PointAt(axis.Pair(value, across.Min));
        return Enumerable
            .Range(1, Samples)
            .All(i => (PointAt(axis.Pair(value, across.At((double)i / Samples))) - pole).Length <= coincidence)
            ? pole
            : null;
    }
}
