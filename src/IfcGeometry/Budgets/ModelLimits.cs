namespace IfcCodegen.Geometry;

/// <summary>What meshing and exporting one model may cost.</summary>
internal sealed record ModelLimits(long MaxTriangles, long MaxWork, long MaxOutputBytes, TimeSpan? Timeout)
{
    // No fixed number lies both above a railway's needs and below what a few kilobytes can ask for. So each default is
    // an allowance that any file gets, and more for each of its bytes. docs/geometry.md has the needs of real models.
    private const long BaseTriangles = 100_000_000;
    private const long TrianglesPerByte = 100;
    private const long BaseWork = 300_000_000;
    private const long WorkPerByte = 5000;
    private const long BaseOutputBytes = 100_000_000;
    private const long OutputBytesPerByte = 4000;

    public static ModelLimits None { get; } = new(long.MaxValue, long.MaxValue, long.MaxValue, Timeout: null);

    public static ModelLimits ForFileOf(long bytes) =>
        new(
            BaseTriangles + (TrianglesPerByte * bytes),
            BaseWork + (WorkPerByte * bytes),
            BaseOutputBytes + (OutputBytesPerByte * bytes),
            Timeout: null
        );
}
