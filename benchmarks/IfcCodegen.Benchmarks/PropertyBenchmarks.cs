using System.Text;
using BenchmarkDotNet.Attributes;
using IfcCodegen.Buildings;
using IfcCodegen.Core;

namespace IfcCodegen.Benchmarks;

/// <summary>
/// Changes a property on walls that all share one record of it, at two sizes to show how the cost grows.
/// </summary>
public class PropertyBenchmarks
{
    private const string SetName = "Pset_WallCommon";
    private const string Name = "IsExternal";
    private const int FirstWallId = 10;

    /// <summary>A wall, its set and their relationship.</summary>
    private const int IdsPerWall = 3;

    private byte[] _input = [];

    [Params(10_000, 100_000)]
    public int Walls { get; set; }

    [Params(false, true)]
    public bool ShareOneSet { get; set; }

    [GlobalSetup]
    public void MakeInput()
    {
        int[] walls = [.. Enumerable.Range(0, Walls).Select(wall => FirstWallId + (wall * IdsPerWall))];
        var text = new StringBuilder("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n");
        text.Append($"#1=IFCPROPERTYSINGLEVALUE('{Name}',$,IFCBOOLEAN(.F.),$);\n");
        text.AppendJoin('\n', walls.Select(id => $"#{id}=IFCWALL('{id:D22}',$,$,$,$,$,$,$,$);"));
        text.AppendJoin('\n', walls.Chunk(ShareOneSet ? Walls : 1).Select(SetFor));
        _input = Encoding.ASCII.GetBytes(text.Append("ENDSEC;END-ISO-10303-21;").ToString());
    }

    /// <summary>One wall is left out, so that the shared records must be split.</summary>
    [Benchmark]
    public int InOneCall()
    {
        using StepModel model = StepModel.Open(_input, Inputs.Schema);
        model.View(CoreSchema.Instance).All<IfcWall>().Skip(1).SetProperty(SetName, Name, true);
        return model.Count;
    }

    [Benchmark]
    public int InALoop()
    {
        using StepModel model = StepModel.Open(_input, Inputs.Schema);
        foreach (IfcWall wall in model.View(CoreSchema.Instance).All<IfcWall>())
        {
            wall.SetProperty(SetName, Name, true);
        }

        return model.Count;
    }

    private static string SetFor(int[] walls)
    {
        int set = walls[0] + 1;
        int relation = walls[0] + 2;
        string members = string.Join(',', walls.Select(id => $"#{id}"));
        return $"#{set}=IFCPROPERTYSET('{set:D22}',$,'{SetName}',$,(#1));"
            + $"#{relation}=IFCRELDEFINESBYPROPERTIES('{relation:D22}',$,$,$,({members}),#{set});";
    }
}
