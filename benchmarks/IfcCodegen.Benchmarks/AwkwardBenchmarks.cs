using BenchmarkDotNet.Attributes;
using IfcCodegen.Geometry;

namespace IfcCodegen.Benchmarks;

public enum AwkwardShape
{
    Relationship,
    FaceSet,
    Openings,
    Corners,
}

/// <summary>Each shape at its full size and at a tenth of it, to show how the cost grows.</summary>
public class AwkwardBenchmarks
{
    private readonly Dictionary<(AwkwardShape, int), byte[]> _inputs = [];

    public static IEnumerable<object[]> Sizes() =>
        new[]
        {
            (AwkwardShape.Relationship, 200_000),
            (AwkwardShape.FaceSet, 1_000_000),
            (AwkwardShape.Openings, 1000),
            (AwkwardShape.Corners, 50_000),
        }.SelectMany(full => new object[][] { [full.Item1, full.Item2 / 10], [full.Item1, full.Item2] });

    [Benchmark]
    [ArgumentsSource(nameof(Sizes))]
    public int ValidateAndMesh(AwkwardShape shape, int size)
    {
        // The first call, which makes the input, is not among those that are timed.
        byte[] bytes = _inputs.GetValueOrDefault((shape, size))
            ?? (_inputs[(shape, size)] = Inputs.Awkward(shape, size));
        using StepModel model = StepModel.Open(bytes, Inputs.Schema);
        List<Shape> shapes = [.. model.GetShapes()];
        string? fault = model
            .Validate()
            .Findings.FirstOrDefault(finding => finding.Severity == Severity.Error)
            ?.ToString()
            ?? shapes.SelectMany(made => made.Problems).FirstOrDefault()?.ToString();
        return fault is null ? shapes.Sum(made => made.TriangleCount) : throw new InvalidOperationException(fault);
    }
}
