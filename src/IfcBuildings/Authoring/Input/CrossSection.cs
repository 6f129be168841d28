using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// The profile of a column or beam, in metres. Its width lies along X, its depth along Y, and its origin on the axis.
/// </summary>
public sealed class CrossSection
{
    private CrossSection(Func<ShapeWriter, IfcProfileDef> write) => Write = write;

    internal Func<ShapeWriter, IfcProfileDef> Write { get; }

    /// <summary>A rectangle around the axis.</summary>
    public static CrossSection Rectangle(double width, double depth)
    {
        Require.Size(width);
        Require.Size(depth);
        return new CrossSection(shapes => shapes.Rectangle(default, width, depth));
    }

    /// <summary>A circle around the axis.</summary>
    public static CrossSection Circle(double diameter)
    {
        Require.Size(diameter);
        return new CrossSection(shapes => shapes.Circle(diameter / 2));
    }

    /// <summary>An I with sharp corners around the axis, whose web runs along its depth.</summary>
    public static CrossSection IShape(double width, double depth, double webThickness, double flangeThickness)
    {
        Require.Size(width);
        Require.Size(depth);
        Require.Size(webThickness);
        Require.Size(flangeThickness);
        if (width - webThickness < Require.MinSize)
        {
            throw Require.Refusal($"A web of {webThickness} m fills the width of {width} m.", nameof(webThickness));
        }

        if (depth - (2 * flangeThickness) < Require.MinSize)
        {
            throw Require.Refusal(
                $"Two flanges of {flangeThickness} m fill the depth of {depth} m.",
                nameof(flangeThickness)
            );
        }

        return new CrossSection(shapes => shapes.IShape(width, depth, webThickness, flangeThickness));
    }

    /// <summary>Any polygon, with its holes.</summary>
    public static CrossSection FromOutline(Outline outline)
    {
        ArgumentNullException.ThrowIfNull(outline);
        return new CrossSection(shapes => shapes.Polygon(outline, default));
    }
}
