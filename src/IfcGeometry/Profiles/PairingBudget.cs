namespace IfcCodegen.Geometry.Profiles;

/// <summary>
/// Bounds the pairing of sections. Each can gain the points of all the others, so the total can be quadratic.
/// </summary>
internal static class PairingBudget
{
    private const int MaxPoints = 4_000_000;
    private const int StepsPerPoint = 10;

    /// <summary>To be called before one path gets so many points in each of so many sections.</summary>
    public static void Reserve(long points, int sections, WorkMeter work)
    {
        Check(points, sections);
        work.Charge(points * sections * StepsPerPoint);
    }

    /// <summary>Refuses too many points, and charges nothing.</summary>
    public static void Check(long points, int sections)
    {
        if (points * sections > MaxPoints)
        {
            throw new GeometryException($"Pairing its sections would need more than {MaxPoints} points.");
        }
    }
}
