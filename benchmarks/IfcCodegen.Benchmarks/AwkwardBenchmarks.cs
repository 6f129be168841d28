using BenchmarkDotNet.Attributes;
using IfcCodegen.Geometry;

namespace IfcCodegen.Benchmarks;

public enum AwkwardShape
{
    Relationship,
    FaceSet,
    Openings,
    Corners,
    Elements,
}

/// <summary>Each shape at its full size and at a tenth of it, to show how the cost grows.</summary>
public class AwkwardBenchmarks
{
    private static readonly (AwkwardShape Shape, int Size)[] FullSizes =
    [
        (AwkwardShape.Relationship, 200_000),
        (AwkwardShape.FaceSet, 1_000_000),
        (AwkwardShape.Openings, 1000),
        (AwkwardShape.Corners, 50_000),
    ];

    private readonly Dictionary<(AwkwardShape, int), byte[]> _inputs = [];

    public static IEnumerable<object[]> Sizes()
    {
        foreach ((AwkwardShape shape, int size) in FullSizes)
        {
            yield return [shape, size / 10];
            yield return [shape, size];
        }
    }

    [Benchmark]
    [ArgumentsSource(nameof(Sizes))]
    public int ValidateAndMesh(AwkwardShape shape, int size)
    {
        using StepModel model = StepModel.Open(InputOf(shape, size), Inputs.Schema);
        List<Shape> shapes = [.. model.GetShapes()];
        ValidationReport report = model.Validate();

        // Work that fails may stop early, and its time would mean nothing.
        if (report.Findings.FirstOrDefault(finding => finding.Severity == Severity.Error) is { } error)
        {
            throw new InvalidOperationException(error.ToString());
        }

        if (shapes.SelectMany(made => made.Problems).FirstOrDefault() is { } problem)
        {
            throw new InvalidOperationException(problem.ToString());
        }

        return shapes.Sum(made => made.TriangleCount);
    }

    /// <summary>The first call, which makes the input, is not among those that are timed.</summary>
    private byte[] InputOf(AwkwardShape shape, int size)
    {
        if (!_inputs.TryGetValue((shape, size), out byte[]? bytes))
        {
            bytes = Inputs.Awkward(shape, size);
            _inputs[(shape, size)] = bytes;
        }

        return bytes;
    }
}
