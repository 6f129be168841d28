using IfcCodegen.Core;

namespace IfcCodegen.Tests;

public class CrossViewTests
{
    private const string Wall = "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,$);";

    [Fact]
    public void Objects_for_one_instance_are_equal_whatever_their_views()
    {
        using StepModel model = Releases.Open("IFC4", Wall);
        using StepModel other = Releases.Open("IFC4", Wall);
        StepEntity native = model.Find(1)!;

        IfcWall? core = native.As<IfcWall>();

        Assert.True(core == native);
        Assert.Equal(native.GetHashCode(), core!.GetHashCode());
        Assert.False(core == other.Find(1));
        Assert.Null(native.As<IfcSlab>());
#if IFC_SCHEMA_IFC4 && IFC_SCHEMA_IFC2X3
        Assert.Same(native, core.As<Ifc4.IfcElement>());
        Assert.Null(native.As<Ifc2x3.IfcWall>());
#endif
    }

    [Theory]
    [InlineData("IFC2X3", "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$);")]
    [InlineData("IFC4", "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,$);")]
    [InlineData("IFC4X3_ADD2", "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,$);")]
    public void A_core_instance_is_added_as_a_record_of_the_release(string release, string record)
    {
        using StepModel model = Releases.Open(release, "");
        var wall = new IfcWall { GlobalId = "0000000000000000000001", Name = "North" };

        model.Add(wall);

        Assert.Equal(record, wall.GetRecordText());
        Assert.Same(model.View(CoreSchema.Instance), wall.Model);
        Assert.Same(wall, wall.Model!.Find(1));
        Assert.Equal("North", wall.Name!.Value.Value);
    }

    [Fact]
    public void The_lists_of_a_core_instance_stay_its_own_when_it_is_added()
    {
        using StepModel model = Releases.Open("IFC2X3", "");
        var set = new IfcPropertySet { GlobalId = "0000000000000000000001", HasProperties = [] };
        IList<IfcProperty> properties = set.HasProperties;
        properties.Add(new IfcPropertySingleValue { Name = "a", NominalValue = new IfcLabel("x") });

        model.Add(set);
        properties.Add(new IfcPropertySingleValue { Name = "b", Specification = "why" });

        Assert.Equal(
            [
                "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCLABEL('x'),$);",
                "#2=IFCPROPERTYSET('0000000000000000000001',$,$,$,(#1,#3));",
                "#3=IFCPROPERTYSINGLEVALUE('b','why',$,$);",
            ],
            model.All<StepEntity>().Select(entity => entity.GetRecordText())
        );
        Assert.Equal(set, Assert.Single(properties[1].GetReferrers()));
    }

    [Fact]
    public void What_a_release_cannot_hold_is_refused_and_nothing_is_added()
    {
        using StepModel model = Releases.Open("IFC2X3", "");
        var wall = new IfcWall
        {
            GlobalId = "0000000000000000000001",
            PredefinedType = IfcWallTypeEnum.SHEAR,
            ObjectPlacement = new IfcLocalPlacement
            {
                RelativePlacement = new IfcAxis2Placement3D
                {
                    Location = new IfcCartesianPoint { Coordinates = [0, 0, 0] },
                },
            },
        };
        var points = new IfcCartesianPointList3D { CoordList = [] };

        ArgumentException attribute = Assert.Throws<ArgumentException>(() => model.Add(wall));
        ArgumentException entity = Assert.Throws<ArgumentException>(() => model.Add(points));

        Assert.Equal("A new IfcWall has a PredefinedType, which it cannot have in IFC2X3.", attribute.Message);
        Assert.Equal(
            "A new IfcCartesianPointList3D cannot be added, because IFC2X3 has no such entity.",
            entity.Message
        );
        Assert.Equal(0, model.Count);

        wall.PredefinedType = null;
        model.Add(wall);
        Assert.Equal(4, model.Count);
    }
}
