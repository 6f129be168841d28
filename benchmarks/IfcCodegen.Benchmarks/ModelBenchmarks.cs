using BenchmarkDotNet.Attributes;
using IfcCodegen.Geometry;

namespace IfcCodegen.Benchmarks;

/// <summary>Each case opens the model anew, because decoding happens once for a model.</summary>
public class ModelBenchmarks
{
    private byte[] _bytes = [];

    [Params(100, 1000)]
    public int Houses { get; set; }

    [GlobalSetup]
    public void MakeInput() => _bytes = Inputs.Street(Houses);

    [Benchmark]
    public int Scan() => Open().Count;

    [Benchmark]
    public int Decode() => Open().All<StepEntity>().Sum(entity => entity.RecordValues.Count);

    [Benchmark]
    public bool Validate() => Open().Validate().IsValid;

    [Benchmark]
    public int Write() => Open().Save(Stream.Null, new StepWriteOptions { Reformat = true }).Count;

    [Benchmark]
    public int Mesh() => Open().GetShapes().Sum(shape => shape.TriangleCount);

    private StepModel Open() => StepModel.Open(_bytes, Inputs.Schema);
}
