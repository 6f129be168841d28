using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class TypedAccessTests
{
    private const string Records = """
        #1=BOLT('b',8.,.T.,#2,('m8'));
        #2=WASHER('w',*,$,$);
        #3=(ITEM('c')POINT((1.,2.,3.))TAGGED(('here')));
        #4=KIT((#1,#3));
        #5=CARTON(#4);
        #6=GRID(1,(1.,$),((1.,2.),(3.)));
        #7=SAMPLE($,$,$,.T.,.U.,"3A",INDEX_PAIR((1,2)),(LABEL('x'),FINISH(.SMOOTH.),POSITIVE_LENGTH(2.),#3),'abc');
        #8=ANGLE_SAMPLE($,$,$,$,$,$,ANGLE_MEASURE(0.5),$,$);
        """;

    [Fact]
    public void The_records_are_valid_and_reformat_to_themselves()
    {
        using StepModel model = Open(Records);

        Assert.Equal("", model.Summary());
        Assert.Equal(FileOf(Records.Replace("\"3A\"", "\"30\"", StringComparison.Ordinal)), model.Text(reformat: true));
    }

    [Fact]
    public void An_instance_is_found_by_any_of_its_types()
    {
        using StepModel model = Open(Records);

        Assert.Equal([1, 2, 3], model.All<Item>().Select(item => item.InstanceId));
        Assert.Equal(["m8", "here"], model.All<Tagged>().Select(tagged => tagged.Tags[0].Value));
        Assert.Equal(3, Assert.Single(model.All<Point>()).Dim);
        Assert.Equal(3, model.All<Anything>().Count);
        Assert.Equal(1, model.CountByEntity()["item+point+tagged"]);
    }

    [Fact]
    public void A_second_supertype_is_the_same_instance()
    {
        using StepModel model = Open(Records);
        Bolt bolt = model.Get<Bolt>(1);
        Tagged tagged = bolt;

        tagged.Name = "renamed";

        Assert.Equal("renamed", bolt.Name.Value);
        Assert.True(tagged == bolt && tagged.GetHashCode() == bolt.GetHashCode());
        Assert.Same(bolt, tagged.As<Bolt>());
        Assert.Null(bolt.As<Point>());
    }

    [Fact]
    public void Renamed_derived_and_inverse_attributes_are_read()
    {
        using StepModel model = Open(Records);
        Bolt bolt = model.Get<Bolt>(1);

        Assert.Same(bolt.Spare, bolt.Nut);
        Assert.Equal((Finish.T, 2.0, 1L), (bolt.Surface, bolt.Nut!.Size.Value, bolt.Depth));
        Assert.Equal(5, Assert.Single(bolt.Kits).Box!.InstanceId);
        Assert.Empty(bolt.Nut.Kits);
        Assert.Equal([4, 7], model.Get<Item>(3).GetReferrers().Select(referrer => referrer.InstanceId));
    }

    [Fact]
    public void Values_have_their_generated_types()
    {
        using StepModel model = Open(Records);
        Sample sample = model.Get<Sample>(7);

        Assert.Equal((true, Logical.Unknown, "0"), (sample.Flag, sample.Maybe, sample.Bits!.ToBits()));
        Assert.Equal([1, 2], Assert.IsType<IndexPair>(sample.Choice).Value);
        Assert.Equal(
            [new Label("x"), new FinishValue(Finish.Smooth), new PositiveLength(2), model.Get<Item>(3)],
            sample.Choices!
        );
        Assert.Equal(new AngleMeasure(0.5), model.Get<AngleSample>(8).Choice);
        Assert.Equal([1, null], model.Get<Grid>(6).Cells);
        Assert.Equal(3, model.Get<Grid>(6).Rows![1][0].Value);
    }

    [Fact]
    public void An_unknown_entity_is_kept_with_its_values()
    {
        using StepModel model = Open("#1=WIDGET(LABEL('a'),OTHER(.X.),(#1));");
        StepEntity widget = model.Find(1)!;

        Assert.Equal(("WIDGET", false), (widget.EntityName, widget.EntityType.IsKnown));
        Assert.Equal(["label", "OTHER", null], widget.RecordValues.Select(value => value.Type?.ToString()));
        Assert.Same(widget, widget.RecordValues[2][0].AsEntity());
    }

    [Fact]
    public void Asking_for_what_is_not_there_says_so()
    {
        using StepModel model = Open(Records);

        Assert.Null(model.Find(99));
        Assert.Throws<KeyNotFoundException>(() => model.Get<Part>(99));
        Assert.Throws<InvalidCastException>(() => model.Get<Part>(4));
        Assert.Throws<ArgumentException>(model.All<string>);
        Assert.Throws<ArgumentException>(() => model.Find(1)!.GetValue("colour"));
    }

    [Fact]
    public void Threads_that_read_at_once_get_the_same_objects()
    {
        using StepModel model = Open(
            string.Concat(Enumerable.Range(1, 5000).Select(id => $"#{id}=PART('p{id}',1.,$,#{(id % 5000) + 1});"))
        );

        Item?[][] seen =
        [
            .. ParallelEnumerable
                .Range(0, 4)
                .WithDegreeOfParallelism(4)
                .Select(_ => model.All<Part>().Select(part => part.Spare).ToArray()),
        ];

        Assert.All(seen, spares => Assert.True(spares.SequenceEqual(seen[0], ReferenceEqualityComparer.Instance)));
        Assert.Equal("p2", seen[0][0]!.Name.Value);
    }

    [Theory]
    [InlineData("0000000000000000000000", "00000000-0000-0000-0000-000000000000")]
    [InlineData("3$$$$$$$$$$$$$$$$$$$$$", "ffffffff-ffff-ffff-ffff-ffffffffffff")]
    [InlineData("0100000000000000000010", "01000000-0000-0000-0000-000000000040")]
    public void A_GlobalId_is_a_Guid_in_base_64(string globalId, string uuid)
    {
        Assert.Equal(Guid.Parse(uuid), IfcGuid.ToGuid(globalId));
        Assert.Equal(globalId, IfcGuid.FromGuid(Guid.Parse(uuid)));
    }

    [Theory]
    [InlineData("4000000000000000000000")]
    [InlineData("000000000000000000000-")]
    [InlineData("0")]
    public void Other_text_is_no_GlobalId(string text) => Assert.Throws<FormatException>(() => IfcGuid.ToGuid(text));
}
