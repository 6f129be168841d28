namespace IfcCodegen.Geometry.Profiles;

/// <summary>Thickens a polyline evenly to both sides, with mitred corners.</summary>
internal static class CentreLine
{
    /// <summary>One plus the cosine of the sharpest turn. A mitre grows without bound as this nears zero.</summary>
    private const double MinSpread = 1e-6;

    /// <summary>
    /// The band around an open polyline. Its ends are square to the given tangents, which chords only approach.
    /// </summary>
    public static Region Open(Vector2d[] line, Vector2d startTangent, Vector2d endTangent, double thickness)
    {
        Vector2d[] Side(double offset) =>
            [
                line[0] + (startTangent.Left * offset),
                .. Enumerable.Range(1, line.Length - 2).Select(i => Mitre(line, i, offset)),
                line[^1] + (endTangent.Left * offset),
            ];

        return new([.. Side(-thickness / 2), .. Enumerable.Reverse(Side(thickness / 2))], []);
    }

    /// <summary>The band around a loop that does not repeat its first point.</summary>
    public static Region Closed(Vector2d[] loop, double thickness)
    {
        Vector2d[] line = Region.SignedArea(loop) < 0 ? Profile.Reversed(loop) : loop;
        Vector2d[] Side(double offset) => [.. Enumerable.Range(0, line.Length).Select(i => Mitre(line, i, offset))];

        return new(Side(-thickness / 2), [Profile.Reversed(Side(thickness / 2))]);
    }

    private static Vector2d Mitre(Vector2d[] line, int corner, double offset)
    {
        Vector2d before = (line[corner] - line[(corner + line.Length - 1) % line.Length]).Normalized();
        Vector2d after = (line[(corner + 1) % line.Length] - line[corner]).Normalized();
        double spread = 1 + Vector2d.Dot(before, after);
        if (spread is not > MinSpread)
        {
            throw new GeometryException("The centre line turns back on itself.");
        }

        return line[corner] + ((before + after).Left * (offset / spread));
    }
}
