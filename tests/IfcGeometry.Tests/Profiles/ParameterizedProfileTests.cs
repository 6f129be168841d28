using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Profiles;

public class ParameterizedProfileTests
{
    /// <summary>The area between a square corner and its fillet of radius one.</summary>
    private const double Spandrel = 1 - (Math.PI / 4);

    [Theory]
    [InlineData("RECTANGLE", "4.,2.", 8, 4, 2)]
    [InlineData("ROUNDEDRECTANGLE", "4.,2.,1.", 4 + Math.PI, 4, 2)]
    [InlineData("RECTANGLEHOLLOW", "10.,8.,1.,1.,2.", 32 - (12 * Spandrel), 10, 8)]
    [InlineData("CIRCLE", "2.", 4 * Math.PI, 4, 4)]
    [InlineData("CIRCLEHOLLOW", "2.,0.001", (4 - (1.999 * 1.999)) * Math.PI, 4, 4)]
    [InlineData("ELLIPSE", "3.,1.", 3 * Math.PI, 6, 2)]
    [InlineData("TRAPEZIUM", "4.,2.,3.,1.", 9, 4, 3)]
    [InlineData("TRAPEZIUM", "4.,2.,3.,-1.", 9, 5, 3)]
    [InlineData("ISHAPE", "10.,20.,1.,2.,1.,0.5,$", 56 + (3 * Spandrel), 10, 20)]
    [InlineData("ASYMMETRICISHAPE", "10.,20.,1.,2.,1.,6.,1.,2.,$,$,$,$", 43 + (10 * Spandrel), 10, 20)]
    [InlineData("LSHAPE", "10.,6.,1.,1.,0.5,$", 15 + (0.5 * Spandrel), 6, 10)]
    [InlineData("LSHAPE", "10.,$,1.,$,$,$", 19, 10, 10)]
    [InlineData("TSHAPE", "10.,8.,1.,2.,1.,0.5,0.5,$,$", 24 + Spandrel, 8, 10)]
    [InlineData("USHAPE", "10.,5.,1.,2.,1.,0.5,$", 26 + (1.5 * Spandrel), 5, 10)]
    [InlineData("ZSHAPE", "10.,5.,1.,2.,1.,0.5", 26 + (1.5 * Spandrel), 9, 10)]
    [InlineData("CSHAPE", "20.,10.,1.,4.,1.", 44 - (12 * Spandrel), 10, 20)]
    [InlineData("CRANERAILASHAPE", "10.,12.,$,6.,3.,2.,2.,8.,3.,2.,1.,$", 12 + 10 + 5 + 8 + 4 + 12, 12, 10)]
    [InlineData("CRANERAILFSHAPE", "10.,6.,1.,3.,2.,2.,1.,2.,$", 6 + 4 + 10 + 4 + 12 - (2 * Spandrel), 6, 10)]
    public void A_profile_has_its_area_and_is_centred(
        string kind,
        string dimensions,
        double area,
        double width,
        double depth
    )
    {
        Profile profile = Profile($"#1=IFC{kind}PROFILEDEF(.AREA.,$,$,{dimensions});");

        Assert.Equal(area, Assert.Single(profile.Regions).Area, area * 0.001);
        AssertBounds(
            new(-width / 2, -depth / 2, 0),
            new(width / 2, depth / 2, 0),
            profile.Points.Select(point => point.At(0))
        );
    }

    [Theory]
    [InlineData("ISHAPE", "10.,20.,1.,2.,$,$,5.", 2.5, -8)]
    [InlineData("USHAPE", "20.,8.,1.,2.,$,$,5.", 0, -8)]
    [InlineData("LSHAPE", "20.,10.,2.,$,$,5.", 0, -8)]
    [InlineData("LSHAPE", "20.,10.,2.,$,$,5.", -3, 0)]
    [InlineData("TSHAPE", "20.,10.,3.,2.,$,$,$,5.,5.", 2.5, 8)]
    [InlineData("TSHAPE", "20.,10.,3.,2.,$,$,$,5.,5.", 1.5, 0)]
    public void A_sloping_face_passes_where_its_thickness_is_stated(string kind, string dimensions, double x, double y)
    {
        Vector2d[] loop = Profile($"#1=IFC{kind}PROFILEDEF(.AREA.,$,$,{dimensions});").Regions[0].Outline;

        IEnumerable<(Vector2d Start, Vector2d Direction)> edges = loop.Select(
            (point, i) => (point, (loop[(i + 1) % loop.Length] - point).Normalized())
        );
        (_, Vector2d along) = Assert.Single(edges, edge =>
            Math.Abs(Vector2d.Cross(edge.Direction, new Vector2d(x, y) - edge.Start)) < 1e-9
        );
        Assert.Equal(double.SinPi(5.0 / 180), Math.Min(Math.Abs(along.X), Math.Abs(along.Y)), 9);
    }

    [Fact]
    public void A_profile_lies_at_its_position()
    {
        Profile profile = Profile(
            "#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,#2,4.,2.);#2=IFCAXIS2PLACEMENT2D(#3,#4);"
                + "#3=IFCCARTESIANPOINT((10.,0.));#4=IFCDIRECTION((0.,1.));"
        );

        AssertBounds(new(9, -2, 0), new(11, 2, 0), profile.Points.Select(point => point.At(0)));
    }

    [Fact]
    public void Fillets_too_large_for_their_edge_shrink_until_they_meet() =>
        Assert.Equal(
            Math.PI,
            Profile("#1=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.,50.);").Regions[0].Area,
            0.003
        );

    [Fact]
    public void A_wall_too_thick_for_a_hole_is_noted()
    {
        ShapeContext context = Context();

        Assert.Equal(
            4,
            Profile("#1=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,2.,2.,1.5,$,$);", context).Regions[0].Area,
            9
        );
        Assert.Contains("taken as solid", Assert.Single(context.Notes).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CIRCLE", "0.", "must be positive")]
    [InlineData("RECTANGLE", "1.E300,1.", "past the limit")]
    [InlineData("USHAPE", "10.,5.,1.,6.,$,$,30.", "crosses itself")]
    public void Impossible_dimensions_are_refused(string kind, string dimensions, string cause)
    {
        GeometryException error = Assert.Throws<GeometryException>(() =>
            Profile($"#1=IFC{kind}PROFILEDEF(.AREA.,$,$,{dimensions});")
        );

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.StartsWith("#1", error.Message, StringComparison.Ordinal);
    }
}
