using System.Xml.Linq;
using IfcCodegen.Cli.Diagrams;
using IfcCodegen.Metadata;
using Workshop;

namespace IfcCodegen.Cli.Tests;

public sealed class DiagramTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("part", "size", "*part --o *positive_length")]
    [InlineData("part", "surface", "*part ..o finish")]
    [InlineData("part", "(DER) depth", "*part --o INTEGER")]
    [InlineData("part", "(INV) kits S[0:1]", "(ABS) item o-- kit")]
    [InlineData("part", "members", "(ABS) item o-- kit")]
    [InlineData("bolt", "(RT) nut", "bolt ..o *part")]
    [InlineData("washer", "(DER) (RT) size", "washer --o *positive_length")]
    [InlineData("grid", "cells A[0:last]", "grid --o REAL")]
    [InlineData("grid", "rows L[0:?] L[1:?]", "grid ..o *positive_length")]
    public void An_attribute_is_a_line_from_the_entity_that_declares_it(string entity, string label, string line) =>
        Assert.Equal(line, Draw(entity).LineUnder(label));

    [Theory]
    [InlineData("part", "*part", "solid")]
    [InlineData("part", "INTEGER", "solid, bar right")]
    [InlineData("part", "*positive_length", "dashed")]
    [InlineData("part", "finish", "dashed, bar right")]
    [InlineData("anything", "anything", "dashed, bar left")]
    public void Each_kind_of_type_has_its_box(string type, string label, string style) =>
        Assert.Equal(style, Draw(type).StyleOf(label));

    [Fact]
    public void Every_supertype_is_drawn_once_and_joined_to_each_of_its_subtypes()
    {
        string[] expected = ["(ABS) item > *part", "(ABS) item > tagged", "*part > bolt", "tagged > bolt"];

        Assert.Equal(expected, Draw("bolt").Inheritances().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Subtypes_are_marked_with_1_only_if_they_all_exclude_each_other()
    {
        Assert.Equal(["1", "bolt", "washer"], Draw("part").Texts.TakeLast(3));
        Assert.Equal(
            ["part", "point", "tagged"],
            Draw("item").Texts.TakeLast(3).Select(name => name.Trim('*')).Order()
        );
        Assert.DoesNotContain("1", Draw("item").Texts);
    }

    [Fact]
    public void No_two_boxes_touch_and_all_lie_in_the_picture()
    {
        foreach (NamedType type in WorkshopSchema.Instance.Types.Concat(Schemas.All[0].Types))
        {
            var picture = new Picture(type);
            Box[] boxes = [.. picture.Boxes];
            for (int i = 0; i < boxes.Length; i++)
            {
                Box box = boxes[i];
                Assert.True(box.Right < picture.Size.Right && box.Bottom < picture.Size.Bottom, type.Name);
                Assert.False(boxes.Skip(i + 1).Any(other => Touch(box, other)), type.Name);
            }
        }
    }

    [Fact]
    public void Describe_writes_the_picture_and_still_prints()
    {
        string path = _folder.PathOf("wall.svg");

        ToolRun run = ToolRun.Of("describe", "ifcwall", "--svg", path, "--json");

        Assert.Equal((0, "IfcWall"), (run.ExitCode, (string)run.Json["name"]!));
        XElement svg = XElement.Load(path);
        Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name.ToString());
        Assert.Contains(svg.Descendants(), element => element.Value == "GlobalId");
    }

    [Theory]
    [InlineData("IfcWall", "house.ifc", "not a model's")]
    [InlineData("IfcWall", "missing/wall.svg", "wall.svg")]
    [InlineData("IfcWal", "wall.svg", "IfcWall")]
    [InlineData("Pset_WallCommon", "wall.svg", "is a property set")]
    public void A_picture_that_cannot_be_made_is_an_error_and_no_file(string name, string file, string cause)
    {
        ToolRun run = ToolRun.Of("describe", name, "--svg", _folder.PathOf(file), "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, (string)run.Json["error"]!, StringComparison.Ordinal);
        Assert.False(File.Exists(_folder.PathOf(file)));
    }

    private static Picture Draw(string type) => new(WorkshopSchema.Instance.FindType(type)!);

    private static bool Touch(Box first, Box second) =>
        first.Left <= second.Right
        && second.Left <= first.Right
        && first.Top <= second.Bottom
        && second.Top <= first.Bottom;
}
