using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class PrimitiveTests
{
    [Theory]
    [InlineData("BLOCK(#904,1.,2.,3.)", 6, 0, 0, 0, 1, 2, 3)]
    [InlineData("RECTANGULARPYRAMID(#904,4.,2.,3.)", 8, -2, -1, 0, 2, 1, 3)]
    [InlineData("RIGHTCIRCULARCONE(#904,3.,2.)", 4 * Math.PI, -2, -2, 0, 2, 2, 3)]
    [InlineData("RIGHTCIRCULARCYLINDER(#904,3.,2.)", 12 * Math.PI, -2, -2, 0, 2, 2, 3)]
    [InlineData("SPHERE(#904,0.3)", 0.036 * Math.PI, -0.3, -0.3, -0.3, 0.3, 0.3, 0.3)]
    public void A_primitive_has_its_volume_and_bounds(
        string record,
        double volume,
        double minX,
        double minY,
        double minZ,
        double maxX,
        double maxY,
        double maxZ
    ) => AssertBounds(new(minX, minY, minZ), new(maxX, maxY, maxZ), AssertSolid(volume, $"#1=IFC{record};").Vertices);

    [Fact]
    public void A_huge_sphere_has_a_bounded_mesh() =>
        Assert.InRange(Mesh("#1=IFCSPHERE(#904,1.E7);").Triangles.Count, 1000, 300_000);

    [Fact]
    public void An_absurd_size_is_refused() =>
        Assert.Throws<GeometryException>(() => Mesh("#1=IFCSPHERE(#904,1.E200);"));
}
