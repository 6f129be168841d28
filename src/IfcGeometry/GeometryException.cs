namespace IfcCodegen.Geometry;

/// <summary>A shape is unsupported, broken or past a limit.</summary>
public sealed class GeometryException : Exception
{
    internal GeometryException(string cause, StepEntity? instance = null, Exception? innerException = null)
        : base(instance is null ? cause : $"{instance}: {cause}", innerException)
    {
        Cause = cause;
        Instance = instance;
    }

    /// <summary>The instance at fault, where one is known.</summary>
    public StepEntity? Instance { get; }

    /// <summary>What is wrong, without the instance.</summary>
    internal string Cause { get; }
}
