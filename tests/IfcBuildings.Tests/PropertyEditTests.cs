using IfcCodegen.Core;
using IfcCodegen.Metadata;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class PropertyEditTests
{
    private const string Common = "Pset_WallCommon";

    public static TheoryData<string, string, object?, string> Refusals =>
        new()
        {
            { Common, "IsExternal", "yes", "IfcBoolean" },
            { Common, "Span", -1, "above zero" },
            { Common, "Span", double.NaN, "finite" },
            { Common, "FireRating", new string('x', 256), "255 characters" },
            { Common, "", 1, "need names" },
            { "Kinds", "Status", "LOST", "not among" },
            { "Kinds", "Finish", 1, "complex" },
            { "Kinds", "Finish.Coats", 1.5, "IfcInteger" },
            { "Kinds", "Range", 3, "PropertyBounds" },
            { "Kinds", "Sag", 3, "through its record" },
            { "BaseQuantities", "Length", -3, "zero or more" },
            { "BaseQuantities", "Length", null, "needs a value" },
            { "BaseQuantities", "Girth", 3, "SetQuantity" },
            { "Qto_WallBaseQuantities", "Girth", 3, "SetQuantity" },
        };

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void One_element_changes_and_only_what_it_shared_is_copied(string release)
    {
        using StepModel model = Open(release);
        int before = model.Count;

        model.At(NorthWall).SetProperty(Common, "IsExternal", true);

        Assert.Equal([true, false, false], Walls(model).Select(wall => wall.GetProperty(Common, "IsExternal")!.Value));
        Assert.Equal(model.At(71), model.At(NorthWall).GetProperty(Common, "Span")!.Definition);
        Assert.Equal((before + 3, ""), (model.Count, model.Errors()));
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Nothing_is_copied_when_all_users_change_alike(string release)
    {
        using StepModel model = Open(release);
        long[] before = model.All<StepEntity>().Ids();

        Walls(model).SetProperty(Common, "IsExternal", true);

        Assert.Equal(".T.", model.At(70).GetValue("NominalValue").ToString());
        Assert.Equal(before, model.All<StepEntity>().Ids());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Setting_what_is_there_changes_no_byte(string release)
    {
        using StepModel model = Open(release);
        byte[] before = model.Bytes();
        StepEntity wall = model.At(NorthWall);

        foreach (
            PropertyValue property in wall.GetAllProperties()
                .Where(found => !found.IsFromType && found.Kind != PropertyKind.Table)
        )
        {
            wall.SetProperty(property.SetName, property.Name, property.Value);
        }

        Assert.Equal(before, model.Bytes());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void An_occurrence_overrides_its_type_and_a_type_reaches_its_occurrences(string release)
    {
        using StepModel model = Open(release);

        model.At(NorthWall).SetProperty(Common, "FireRating", "EI90");
        model.At(WallType).SetProperty(Common, "FireRating", "EI60");
        new[] { model.At(WallType), model.At(OtherWallType) }.SetProperty("Acme", "Maker", "Us");

        Assert.Equal(
            ["EI90", "EI60", null],
            Walls(model).Select(wall => wall.GetProperty(Common, "FireRating")?.Value)
        );
        Assert.Equal("Us", model.ValueOf(SouthWall, "Acme", "Maker"));
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Every_kind_is_written_and_the_other_owner_keeps_its_own(string release)
    {
        using StepModel model = Open(release);
        string[] ofDoor = [.. model.At(Door).GetAllProperties().Select(property => $"{property}")];
        StepEntity wall = model.At(NorthWall);

        wall.SetProperty("Kinds", "Status", "OLD");
        wall.SetProperty("Kinds", "Gaps", new[] { 1, 2, 3 });
        wall.SetProperty("Kinds", "Range", new PropertyBounds(new InSI(0.5), null));
        wall.SetProperty("Kinds", "Facing", model.At(Wool));
        wall.SetProperty("Kinds", "Finish.Coats", 3);

        Assert.Equal(
            [
                "Status = ('OLD')",
                "Gaps = (1.,2.,3.)",
                "Range = (500.,$)",
                "Sag = (7)",
                "Facing = #101",
                "Finish.Coats = 3",
            ],
            wall.GetAllProperties("Kinds").Select(property => $"{property}"["Kinds.".Length..])
        );
        Assert.Equal(ofDoor, model.At(Door).GetAllProperties().Select(property => $"{property}"));
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_number_keeps_the_type_and_unit_unless_it_brings_its_own(string release)
    {
        using StepModel model = Open(release);

        model.At(EastWall).SetProperty(Common, "Span", 5);
        model.At(NorthWall).SetProperty(Common, "Span", new InSI(3));
        model.At(SouthWall).SetProperty(Common, "Span", new IfcAreaMeasure(4));

        Assert.Equal(
            [
                (300.0, "IfcPositiveLengthMeasure", "centimetre"),
                (4.0, "IfcAreaMeasure", "square metre"),
                (5.0, "IfcPositiveLengthMeasure", "millimetre"),
            ],
            Walls(model)
                .Select(wall => wall.GetProperty(Common, "Span")!)
                .Select(span => (span.Value, span.TypeName, span.Unit?.Name))
        );
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Quantities_are_set_and_added(string release)
    {
        using StepModel model = Open(release);

        model.At(NorthWall).SetProperty("BaseQuantities", "Length", new InSI(15));
        model.At(SouthWall).SetProperty("BaseQuantities", "Length", 9000);
        Walls(model).SetQuantity("BaseQuantities", "Doors", QuantityKind.Count, 2);

        Assert.Equal(
            [15.0, 9.0, 14.0],
            Walls(model).Select(wall => wall.GetProperty("BaseQuantities", "Length")!.SIValue)
        );
        Assert.All(Walls(model), wall =>
            Assert.Equal("IfcQuantityCount", wall.GetProperty("BaseQuantities", "Doors")!.Definition.EntityName)
        );
        Assert.Throws<ArgumentException>(() =>
            model.At(NorthWall).SetQuantity("BaseQuantities", "Length", QuantityKind.Area, 2)
        );
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(Refusals))]
    public void A_refusal_names_the_place_and_cause_and_changes_nothing(
        string set,
        string name,
        object? value,
        string cause
    )
    {
        using StepModel model = Open("IFC4");
        byte[] before = model.Bytes();

        string message = Assert.Throws<ArgumentException>(() => Walls(model).SetProperty(set, name, value)).Message;

        Assert.Contains($"#40 IfcWallStandardCase, {set}.{name}", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.Equal(before, model.Bytes());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Removing_takes_away_what_is_left_unused(string release)
    {
        using StepModel model = Open(release);
        long[] before = model.All<StepEntity>().Ids();

        Assert.Equal(3, Walls(model).RemoveProperty(Common, "IsExternal"));
        Assert.Equal(2, Walls(model).RemoveProperty(Common, "Span"));
        Assert.False(model.At(NorthWall).RemoveProperty(Common, "FireRating"));
        new[] { model.At(NorthWall), model.At(Door) }.RemoveProperty("Kinds", "Finish.Coats");

        Assert.Equal([12, 70, 71, 73, 74, 75, 76, 86, 87], before.Except(model.All<StepEntity>().Ids()));
        Assert.Equal((true, ""), (model.ValueOf(NorthWall, Common, "IsExternal"), model.Errors()));
    }

    [Fact]
    public void A_bundle_of_sets_is_opened_and_a_copy_keeps_its_template()
    {
        using StepModel model = Open(
            "IFC4",
            """
            #200=IFCPROPERTYSINGLEVALUE('X',$,IFCINTEGER(1));
            #201=IFCPROPERTYSET(@,'A',$,(#200));
            #202=IFCPROPERTYSET(@,'B',$,(#200));
            #203=IFCRELDEFINESBYPROPERTIES(@,$,$,(#44,#45),IFCPROPERTYSETDEFINITIONSET((#201,#202)));
            #204=IFCSIMPLEPROPERTYTEMPLATE(@,'X');
            #205=IFCPROPERTYSETTEMPLATE(@,'A',$,$,$,(#204));
            #206=IFCRELDEFINESBYTEMPLATE(@,$,$,(#201),#205);
            """
        );

        model.At(Door).SetProperty("A", "X", 2);

        Assert.Equal(
            (2L, 1L, 1L),
            (model.ValueOf(Door, "A", "X"), model.ValueOf(Door, "B", "X"), model.ValueOf(Stair, "A", "X"))
        );
        Assert.Equal((2, ""), (model.At(206).GetValue("RelatedPropertySets").Count, model.Errors()));

        new[] { model.At(Door), model.At(Stair) }.RemoveProperty("A", "X");

        Assert.Equal((null, 205, ""), (model.Find(206), model.At(205).InstanceId, model.Errors()));
    }

    [Fact]
    public void A_set_that_an_element_has_twice_changes_in_both_and_a_missing_element_is_kept()
    {
        using StepModel model = Open(
            "IFC2X3",
            """
            #200=IFCPROPERTYSET(@,'Pset_WallCommon',$,(#70));
            #201=IFCRELDEFINESBYPROPERTIES(@,$,$,(#999,#42,#44),#200);
            """
        );

        model.At(EastWall).SetProperty(Common, "IsExternal", true);

        Assert.Equal([true, true], model.At(EastWall).GetAllProperties(Common).Select(property => property.Value));
        Assert.Equal("(#999,#44)", model.At(201).GetValue("RelatedObjects").ToString());
    }

    [Fact]
    public void Elements_leave_a_long_relationship_one_by_one()
    {
        int[] ids = [.. Enumerable.Range(1000, 100)];
        string members = string.Join(',', ids.Select(id => $"#{id}"));
        using StepModel model = Open(
            "IFC4",
            string.Concat(ids.Select(id => $"#{id}=IFCWALL(@);\n"))
                + $"#200=IFCRELDEFINESBYPROPERTIES(@,$,$,({members}),#74);"
        );

        foreach (int id in ids.Where(id => id % 2 == 0))
        {
            model.At(id).SetProperty(Common, "IsExternal", true);
        }

        Assert.All(ids, id => Assert.Equal(id % 2 == 0, model.ValueOf(id, Common, "IsExternal")));
        Assert.Equal("", model.Errors());
    }

    [Fact]
    public void IFC2X3_gets_an_owner_history_where_the_model_has_none()
    {
        using StepModel model = Releases.Open("IFC2X3", "#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$);");

        model.At(1).SetProperty("Acme", "Note", "new");

        Assert.Equal([1], model.Validate().Findings.Select(finding => finding.InstanceId));
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_number_is_refused_exactly_where_validation_would_object(string release)
    {
        using StepModel model = Open(release);
        StepEntity span = model.At(71);
        NamedType values = model.Schema.FindType("IfcValue")!;
        NamedType[] limited =
        [
            .. model.Schema.Types.Where(type =>
                type.Is(values) && type.Rules.Count > 0 && type.Kind is ExpressTypeKind.Real or ExpressTypeKind.Integer
            ),
        ];

        Assert.NotEmpty(limited);
        foreach (
            StepValue value in limited.SelectMany(type =>
                new long[] { -1, 0, 1, 2, 15 }.Select(number => ((StepValue)number).WithType(type))
            )
        )
        {
            bool isRefused =
                Record.Exception(() => model.At(Door).SetProperty("Acme", "X", value)) is ArgumentException;
            span.SetValue("NominalValue", value);

            Assert.True(isRefused == (model.Errors() != ""), $"{value.Type}({value})");
        }
    }

    private static StepEntity[] Walls(StepModel model) =>
        [model.At(NorthWall), model.At(SouthWall), model.At(EastWall)];
}
