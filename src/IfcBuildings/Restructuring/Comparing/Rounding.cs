namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Tells whether two numbers in SI differ by more than rounding.</summary>
internal static class Rounding
{
    /// <summary>In metres, radians, or a direction's ratio. Exporters write about six decimals.</summary>
    public const double MaxInGeometry = 1e-6;

    /// <summary>Relative. Far from the origin, the 15 digits that a conversion keeps are coarser than that.</summary>
    private const double MaxInDigits = 1e-13;

    /// <summary>Other values may be of any size, so this is relative.</summary>
    private const double MaxInData = 1e-7;

    public static bool IsGeometry(RecordKind kind) => kind.Is("IfcRepresentationItem") || kind.Is("IfcProfileDef");

    public static bool AreClose(double first, double second, bool isGeometry)
    {
        double size = Math.Max(Math.Abs(first), Math.Abs(second));
        double allowed = isGeometry ? Math.Max(MaxInGeometry, MaxInDigits * size) : MaxInData * size;
        return Math.Abs(first - second) <= allowed;
    }

    public static bool AreClose(Frame first, Frame second) =>
        AreClose(first.Origin, second.Origin) && AreClose(first.X, second.X) && AreClose(first.Z, second.Z);

    private static bool AreClose(Triple first, Triple second) => (first - second).Length <= 2 * MaxInGeometry;
}
