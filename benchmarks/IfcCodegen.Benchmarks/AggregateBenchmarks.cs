using BenchmarkDotNet.Attributes;
using IfcCodegen.Benchmarks.Tallies;

namespace IfcCodegen.Benchmarks;

/// <summary>A schema's function on long aggregates, at two sizes, to show how the cost grows.</summary>
public class AggregateBenchmarks
{
    [Params(20_000, 200_000)]
    public int Size { get; set; }

    [Benchmark]
    public long? BuildAndSubtract() => new Tally { Size = Size }.Halves;
}
