namespace IfcCodegen.Geometry.Tests.Products;

public sealed class BudgetTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Each_use_of_a_map_counts_towards_the_triangles_of_the_model()
    {
        string map = _sketch.Map(_sketch.Block(1, 1, 1));
        for (int i = 0; i < 10; i++)
        {
            _sketch.Wall(_sketch.Mapped(map, i));
        }

        Assert.Equal(10, _sketch.Shapes(new MeshOptions { MaxTriangles = 120 }).Count);
        AssertRunsOut(MeshLimit.Triangles, "119 triangles", new MeshOptions { MaxTriangles = 119 });
    }

    [Fact]
    public void Work_adds_up_over_products()
    {
        string first = _sketch.Wall(Sphere(1));
        var options = new MeshOptions { MaxWork = 3 * _sketch.WorkOf(first) };
        _sketch.Wall(Sphere(1));
        _sketch.Wall(Sphere(1));
        Assert.Equal(3, _sketch.Shapes(options).Count);

        _sketch.Wall(Sphere(1));
        AssertRunsOut(MeshLimit.Work, "steps of work", options);
    }

    [Fact]
    public void The_default_budgets_stop_a_small_file_that_asks_for_billions_of_triangles()
    {
        string map = _sketch.Map(Sphere(30));
        string hundred = _sketch.Map([.. Enumerable.Repeat(_sketch.Mapped(map), 100)]);
        string body = _sketch.Body([.. Enumerable.Repeat(_sketch.Mapped(hundred), 10)]);
        for (int i = 0; i < 100; i++)
        {
            _sketch.Product("IFCWALL", [body]);
        }

        AssertRunsOut(MeshLimit.Triangles, "triangles", new MeshOptions());
    }

    [Fact]
    public void Each_call_of_a_mesher_has_a_budget_of_its_own()
    {
        string wall = _sketch.Wall(_sketch.Block(1, 1, 1));
        using StepModel model = _sketch.Open();
        var mesher = new Mesher(model, new MeshOptions { MaxTriangles = 12 });
        for (int i = 0; i < 3; i++)
        {
            ShapeAssert.Solid(
                1,
                mesher.GetShape(model.Find(Sketch.IdOf(wall))!, TestContext.Current.CancellationToken)
            );
            Assert.Single(mesher.GetShapes(TestContext.Current.CancellationToken));
        }
    }

    [Fact]
    public void A_time_out_is_told_apart_from_cancellation()
    {
        string wall = _sketch.Wall(Sphere(10));
        var options = new MeshOptions { Timeout = TimeSpan.FromTicks(1) };
        AssertRunsOut(MeshLimit.Timeout, "longer than", options);

        using StepModel model = _sketch.Open();
        var cancelled = new CancellationToken(canceled: true);
        var stop = Assert.Throws<OperationCanceledException>(() =>
            model.Find(Sketch.IdOf(wall))!.GetShape(options, cancelled)
        );
        Assert.Equal(cancelled, stop.CancellationToken);
    }

    [Fact]
    public void A_loop_that_charges_work_sees_cancellation()
    {
        WorkMeter work = WorkMeter.Unlimited(new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => work.ChargeTriangles(1000));
    }

    [Fact]
    public void A_budget_must_be_positive()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeshOptions { MaxWork = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new MeshOptions { Timeout = TimeSpan.Zero });
    }

    private string Sphere(double radius) => _sketch.Add($"IFCSPHERE({_sketch.Origin},{radius:F1})");

    private void AssertRunsOut(MeshLimit limit, string words, MeshOptions options)
    {
        var exception = Assert.Throws<MeshLimitException>(() => _sketch.Shapes(options));
        Assert.Equal(limit, exception.Limit);
        Assert.Contains(words, exception.Message, StringComparison.Ordinal);
    }
}
