using System.Text;
using System.Text.RegularExpressions;
using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests.Restructuring;

public partial class ComparisonTests
{
    [Theory]
    [InlineData("'East'", "'West'", "42 Attribute Name East West")]
    [InlineData("#42=IFCWALL", "#42=IFCBEAM", "42 Entity IfcWall IfcBeam")]
    [InlineData(
        "IFCPOSITIVELENGTHMEASURE(250.)",
        "IFCPOSITIVELENGTHMEASURE(251.)",
        "40 Property Pset_WallCommon.Span 2.5 2.51"
    )]
    [InlineData("(#45),#24)", "(#45),#23)", "45 Storey Ground Upper")]
    [InlineData("(#40,#41),#60)", "(#40,#41,#42),#60)", "42 Type Cavity")]
    [InlineData("(#42,#46),#100)", "(#42,#46),#101)", "42 Material Brick Wool")]
    [InlineData("'EF_25_10'", "'EF_25_30'", "40 Classification Uniclass EF_25_10 Uniclass EF_25_30")]
    [InlineData(
        "#261=IFCLOCALPLACEMENT(#31,",
        "#261=IFCLOCALPLACEMENT($,",
        "270 Placement at (0.1, 0.2, 3), x (0.6, 0.8, 0), z (0, 0, 1) at (0, 0, 0), x (1, 0, 0), z (0, 0, 1)"
    )]
    [InlineData("#34,2900.", "#34,2900.01", "230 Shape")]
    [InlineData("IFCLOCALPLACEMENT(#203,#37)", "IFCLOCALPLACEMENT(#203,#7)", "230 Shape")]
    public void Each_kind_of_difference_is_named(string old, string replacement, string expected)
    {
        using StepModel before = Furnished.Open("IFC4");
        using StepModel after = before.With(old, replacement);

        ModelChanges changes = before.Compare(after);

        IEnumerable<string> found = changes.Changed.SelectMany(change =>
            change.Differences.Select(difference => TextOf(before, change, difference))
        );
        Assert.Contains(expected, found);
        Assert.Equal((0, 0), (changes.Added.Count, changes.Removed.Count));
    }

    [Theory]
    [InlineData("IFCAXIS2PLACEMENT3D(#38,$,$)", "IFCAXIS2PLACEMENT3D(#38,#34,$)")]
    [InlineData("(3.,4.,0.)", "(0.6,8.E-1,0.)")]
    [InlineData("#34,2900.", "#34,2900.0000001")]
    [InlineData("IFCPOSITIVELENGTHMEASURE(250.),#12", "IFCPOSITIVELENGTHMEASURE(2500.),$")]
    [InlineData("(#81,#82,#83,", "(#83,#82,#81,")]
    [InlineData(".NOCHANGE.,$,$,$,0", ".NOCHANGE.,$,$,$,1234")]
    public void Another_way_to_write_the_same_is_no_difference(string old, string replacement)
    {
        using StepModel before = Furnished.Open("IFC4");
        using StepModel after = before.With(old, replacement);

        Assert.Empty(before.Compare(after).Changed.Lines());
    }

    [Fact]
    public void Ids_and_the_order_of_records_and_of_sets_do_not_count()
    {
        IEnumerable<string> solids = Enumerable
            .Range(400, 50)
            .Select(id => $"#{id}=IFCEXTRUDEDAREASOLID(#211,#7,#34,{id % 20 + 1}.);");
        string[] items = [.. Enumerable.Range(400, 50).Select(id => $"#{id}")];
        using StepModel before = Furnished
            .Open("IFC4", string.Join('\n', solids))
            .With("(#212));", $"({string.Join(',', items)}));");
        using StepModel reordered = before.With(string.Join(',', items), string.Join(',', items.Reverse()));
        IEnumerable<string> records = reordered.All<StepEntity>().Select(record => record.GetRecordText()).Reverse();
        using StepModel after = Releases.Open("IFC4", Id().Replace(string.Join('\n', records), "#9$1"));

        Assert.True(before.Compare(after).IsEmpty);
        Assert.Single(before.Compare(reordered.With("#34,20.", "#34,20.5")).Changed);
    }

    [Fact]
    public void Added_and_removed_objects_are_listed()
    {
        using StepModel before = Open("IFC4");
        using StepModel after = Open("IFC4");
        after.RemoveElements([after.At(Stair)]);
        StepEntity wall = after.Duplicate(after.At(EastWall));

        ModelChanges changes = before.Compare(after.View(CoreSchema.Instance));

        Assert.Equal([wall.GlobalId()], changes.Added.Select(change => change.GlobalId));
        Assert.Equal(["Stair", "Stringer"], changes.Removed.Select(change => change.Name));
        Assert.Empty(changes.Changed);
    }

    [Fact]
    public void A_very_long_chain_and_a_cycle_are_compared_to_their_end()
    {
        const int Links = 20_000;
        var chain = new StringBuilder("#1000=IFCBOOLEANRESULT(.UNION.,#1000,#212);\n");
        for (int id = 1001; id <= 1000 + Links; id++)
        {
            chain.AppendLine(FormattableString.Invariant($"#{id}=IFCBOOLEANRESULT(.UNION.,#{id - 1},#213);"));
        }

        using StepModel before = Furnished.Open("IFC4", chain.ToString()).With("(#212));", $"(#{1000 + Links}));");

        Assert.True(before.Compare(before.With("'Walls'", "'Other'").With("#34,2900.", "#34,2900.0")).IsEmpty);
        Assert.Single(before.Compare(before.With("#34,2900.", "#34,3000.")).Changed);
    }

    private static string TextOf(StepModel model, ObjectChange change, Difference difference)
    {
        object?[] words =
        [
            model.FindByGlobalId(change.GlobalId)!.InstanceId,
            difference.Kind,
            difference.Name,
            difference.OldValue,
            difference.NewValue,
        ];
        return string.Join(' ', words.OfType<object>());
    }

    [GeneratedRegex(@"#(\d+)")]
    private static partial Regex Id();
}
