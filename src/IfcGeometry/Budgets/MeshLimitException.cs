namespace IfcCodegen.Geometry;

/// <summary>The budgets of a whole model.</summary>
public enum MeshLimit
{
    /// <summary><see cref="MeshOptions.MaxTriangles"/>.</summary>
    Triangles,

    /// <summary><see cref="MeshOptions.MaxWork"/>.</summary>
    Work,

    /// <summary><see cref="MeshOptions.MaxOutputBytes"/>.</summary>
    OutputBytes,

    /// <summary><see cref="MeshOptions.Timeout"/>.</summary>
    Timeout,
}

/// <summary>Meshing or exporting a model was stopped, because one of its budgets ran out.</summary>
public sealed class MeshLimitException : Exception
{
    internal MeshLimitException(MeshLimit limit, System.FormattableString message)
        : base(FormattableString.Invariant(message))
    {
        Limit = limit;
    }

    /// <summary>The budget that ran out.</summary>
    public MeshLimit Limit { get; }
}
