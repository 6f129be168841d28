using IfcCodegen.Geometry.Products;

namespace IfcCodegen.Geometry.Tests.Products;

public sealed class RehearsalTests
{
    // It runs on a thread of its own, where an exception would end the user's process.
    [Fact]
    public void The_rehearsal_makes_its_solids()
    {
        const double Slab = 24 - 2;
        const double Wall = 15 - 1 - 0.5;
        const double Block = 1;

        Assert.Equal(Slab + Wall + Block, Rehearsal.Run(), 1e-9);
    }
}
