using IfcCodegen.Core;

namespace IfcCodegen.Tests;

/// <summary>A broken record costs a query only itself, and is reported.</summary>
public class BrokenRecordTests
{
    private const string WallOnStorey = """
        #10=IFCWALL('0000000000000000000010',$,'A',$,$,$,$,$,$);
        #30=IFCBUILDINGSTOREY('0000000000000000000030',$,'Ground',$,$,$,$,$,.ELEMENT.,$);
        #31=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000031',$,$,$,(#99,#10),#30);
        #32=IFCPROJECT('0000000000000000000032',$,'P',$,$,$,$,$,$);
        #33=IFCRELAGGREGATES('0000000000000000000033',$,$,$,#32,(#30));
        """;

    [Fact]
    public void The_sound_properties_remain()
    {
        using StepModel model = Open(
            WallOnStorey
                + """
                #11=IFCPROPERTYSINGLEVALUE('X',$,IFCINTEGER(1),$);
                #12=IFCPROPERTYSINGLEVALUE($,$,IFCINTEGER(2),$);
                #13=IFCPROPERTYSINGLEVALUE('Z',$,IFCINTEGER('three'),$);
                #14=IFCPROPERTYSET('0000000000000000000014',$,'Data',$,(#98,#11,#12,#13));
                #18=IFCRELDEFINESBYPROPERTIES('0000000000000000000018',$,$,$,(#10),$);
                #19=IFCRELDEFINESBYPROPERTIES('0000000000000000000019',$,$,$,(#10),#14);
                #20=IFCRELDEFINESBYTYPE('0000000000000000000020',$,$,$,(#10),#97);
                """
        );

        Assert.Equal(["Data.X = 1", "Data.Z = $"], model.Find(10)!.GetProperties().Select(property => $"{property}"));
        Assert.Equal(
            [12, 13, 14, 18, 20],
            model.GetQueryProblems().Select(problem => problem.Instance.InstanceId).Order()
        );
    }

    [Fact]
    public void A_missing_element_leaves_the_others_in_the_tree_and_is_reported_once()
    {
        using StepModel model = Open(WallOnStorey);
        SpatialNode storey = Assert.Single(model.GetSpatialTree()!.Children);

        Assert.Equal(10, Assert.Single(storey.Elements).InstanceId);
        Assert.Contains("#99", Assert.Single(model.GetQueryProblems()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_unit_is_not_taken_for_SI()
    {
        using StepModel model = Open(
            """
            #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #2=IFCUNITASSIGNMENT((#99,#1));
            #3=IFCPROJECT('0000000000000000000003',$,'P',$,$,$,$,$,#2);
            """
        );

        Assert.Equal(0.001, model.GetUnits().Metres);
        Assert.Throws<StepAttributeException>(() => model.GetUnits().Radians);
    }

    private static StepModel Open(string records) => Releases.Open("IFC4", records, withCoreAlone: true);
}
