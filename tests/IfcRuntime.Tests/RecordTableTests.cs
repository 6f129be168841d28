using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Tests;

public sealed class RecordTableTests
{
    private const string TwoPoints = "#1=POINT('a',(0.,0.));#2=POINT('b',(1.,1.));";

    [Theory]
    [InlineData("#3=POINT($,(1.5,-2.E1));", new[] { 1.5, -20 })]
    [InlineData("#3= POINT($, (1.5, 2., 3.));", new[] { 1.5, 2, 3 })]
    [InlineData("#3=POINT('a,(9.,9.)',(1,2));", new[] { 1.0, 2 })]
    [InlineData("#3 = /* ($,(9.,9.)) */ point ($,( .5 , 2. ) );", new[] { 0.5, 2 })]
    [InlineData("#3=POINT($,(1.,2\n5.));", new[] { 1.0, 25 })]
    [InlineData("#3=POINT($,());", new double[0])]
    [InlineData("#3=POINT($,(1.,2.,3.,4.));", null)]
    [InlineData("#3=POINT($,(1.,'2'));", null)]
    [InlineData("#3=POINT($,(1.,2.)x);", null)]
    [InlineData("#3=POINT($,1.);", null)]
    [InlineData("#3=POINT($);", null)]
    public void Numbers_are_read_however_they_are_written(string record, double[]? expected)
    {
        using StepModel model = Models.Open(record);
        (RecordTable table, int row, EntityAttribute attribute) = Locate(model, 3, "coordinates");
        var numbers = new double[3];

        bool isRead = table.TryReadNumbers(row, attribute, numbers, out int count);

        Assert.Equal(expected, isRead ? numbers[..count] : null);
    }

    [Theory]
    [InlineData("#3=KIT((#2,#1));", new long[] { 2, 1 })]
    [InlineData("#3=KIT( ( #2 , #1 ) );", new long[] { 2, 1 })]
    [InlineData("#3=KIT(());", new long[0])]
    [InlineData("#3=KIT((#1,#99));", null)]
    [InlineData("#3=KIT((#1,$));", null)]
    [InlineData("#3=KIT(#1);", null)]
    public void References_lead_to_their_instances(string record, long[]? expected)
    {
        using StepModel model = Models.Open(TwoPoints + record);
        (RecordTable table, int row, EntityAttribute attribute) = Locate(model, 3, "members");
        List<int> rows = [7];

        bool isRead = table.TryReadRows(row, attribute, rows);

        Assert.Equal(expected, isRead ? rows.Select(member => table.InstanceAt(member).InstanceId).ToArray() : null);
    }

    [Theory]
    [InlineData("#2", true, 1)]
    [InlineData("$", true, RecordTable.NoRow)]
    [InlineData("#99", false, RecordTable.NoRow)]
    [InlineData("2", false, RecordTable.NoRow)]
    public void A_single_reference_may_be_unset(string value, bool isSound, int expected)
    {
        using StepModel model = Models.Open($"{TwoPoints}#3=PART($,1.,$,{value});");
        (RecordTable table, int row, EntityAttribute attribute) = Locate(model, 3, "spare");

        Assert.Equal(isSound, table.TryReadRow(row, attribute, out int target));
        Assert.Equal(expected, target);
        Assert.Equal(expected == 1, table.HasReferrers(1, attribute));
    }

    [Theory]
    [InlineData(".T.", true)]
    [InlineData(".F.", false)]
    [InlineData(" .T. ", true)]
    [InlineData(".U.", null)]
    [InlineData("$", null)]
    [InlineData("1", null)]
    public void A_boolean_is_true_or_false(string value, bool? expected)
    {
        using StepModel model = Models.Open($"#3=SAMPLE($,1.,2,{value},$,$,$,$,$);");
        (RecordTable table, int row, EntityAttribute attribute) = Locate(model, 3, "flag");

        bool isRead = table.TryReadBoolean(row, attribute, out bool flag);

        Assert.Equal(expected, isRead ? flag : null);
    }

    [Fact]
    public void An_edit_is_seen_in_place_of_the_text()
    {
        using StepModel model = Models.Open("#3=POINT($,(1.,2.));");
        (RecordTable table, int row, EntityAttribute attribute) = Locate(model, 3, "coordinates");
        model.Find(3)!.SetValue("coordinates", StepValue.FromElements([5.0, 6.0]));
        var numbers = new double[2];

        Assert.True(table.TryReadNumbers(row, attribute, numbers, out _));
        Assert.Equal([5, 6], numbers);
    }

    [Fact]
    public void An_instance_in_no_model_has_no_row()
    {
        var entity = (EntityType)WorkshopSchema.Instance.FindType("point")!;

        Assert.False(RecordTable.TryLocate(entity.CreateInstance(), out _, out _));
    }

    private static (RecordTable Table, int Row, EntityAttribute Attribute) Locate(StepModel model, int id, string name)
    {
        Assert.True(RecordTable.TryLocate(model.Find(id)!, out RecordTable table, out int row));
        return (table, row, table.TypeAt(row).FindAttribute(name)!);
    }
}
