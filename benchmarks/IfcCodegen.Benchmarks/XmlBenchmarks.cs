using System.Xml;
using BenchmarkDotNet.Attributes;

namespace IfcCodegen.Benchmarks;

/// <summary>
/// Opening ifcXML, beside the least that any reader must do. IFC_XML_FILE names an IFC4 file to use in place of ours.
/// </summary>
public class XmlBenchmarks
{
    private const int Houses = 300;

    private byte[] _xml = [];

    [GlobalSetup]
    public void MakeInput()
    {
        if (Environment.GetEnvironmentVariable("IFC_XML_FILE") is { } path)
        {
            _xml = File.ReadAllBytes(path);
            return;
        }

        using var model = StepModel.Open(Inputs.Street(Houses), Inputs.Schema);
        using var stream = new MemoryStream();
        model.Save(stream, new StepWriteOptions { Format = StepFileFormat.Xml });
        _xml = stream.ToArray();
    }

    [Benchmark(Baseline = true)]
    public int BareXmlReader()
    {
        using var reader = XmlReader.Create(new MemoryStream(_xml));
        int nodes = 0;
        while (reader.Read())
        {
            nodes++;
        }

        return nodes;
    }

    [Benchmark]
    public int Open() => StepModel.Open(_xml, Inputs.Schema).Count;
}
