namespace IfcCodegen.Buildings;

/// <summary>A point or a direction. The geometry package has a fuller one, and lies beside this package.</summary>
internal readonly record struct Triple(double X, double Y, double Z)
{
    public static Triple UnitX => new(1, 0, 0);

    public static Triple UnitY => new(0, 1, 0);

    public static Triple UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public bool IsFinite => double.IsFinite(Length);

    /// <summary>Of length one. Not finite if this has no length.</summary>
    public Triple Normalized => this * (1 / Length);

    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Triple operator -(Triple a, Triple b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Triple operator *(Triple a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>Coordinates that are left out are zero.</summary>
    public static Triple Of(IEnumerable<double> coordinates)
    {
        double[] all = [.. coordinates, 0, 0, 0];
        return new Triple(all[0], all[1], all[2]);
    }

    public double Dot(Triple other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Triple Cross(Triple other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
