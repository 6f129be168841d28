using System.Text.Json;
using System.Text.Json.Serialization;
using IfcCodegen.Core;

namespace IfcCodegen.Tests;

/// <summary>
/// Defined types through a generated context, which is how a program under Native AOT must serialise.
/// </summary>
public partial class JsonContextTests
{
    [Fact]
    public void Defined_types_go_to_json_and_back_without_reflection()
    {
        const string Json = """{"Name":"a","Height":2.5,"Depth":null,"Widths":{"b":1}}""";
        var row = new Row("a", 2.5, null, new() { ["b"] = 1 });

        Row read = JsonSerializer.Deserialize(Json, Context.Default.Row)!;

        Assert.Equal(Json, JsonSerializer.Serialize(row, Context.Default.Row));
        Assert.Equal((row.Name, row.Height, row.Depth), (read.Name, read.Height, read.Depth));
        Assert.Equal(row.Widths, read.Widths);
    }

    [Fact]
    public void A_member_of_a_select_is_written_as_its_value()
    {
        IfcValue[] values = [new IfcLabel("a"), new IfcBoolean(true), new IfcLengthMeasure(0.5)];

        Assert.Equal("""["a",true,0.5]""", JsonSerializer.Serialize(values, Context.Default.IfcValueArray));
    }

    internal sealed record Row(
        IfcLabel Name,
        IfcLengthMeasure? Height,
        IfcLengthMeasure? Depth,
        Dictionary<IfcLabel, IfcLengthMeasure> Widths
    );

    [JsonSerializable(typeof(Row))]
    [JsonSerializable(typeof(IfcValue[]))]
    internal sealed partial class Context : JsonSerializerContext;
}
