using IfcCodegen.Geometry;

namespace IfcCodegen.Migration.Tests;

public class MapTests
{
    private const string Project = """
        #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
        #4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#5=IFCUNITASSIGNMENT((#4));
        #6=IFCPROJECT('0000000000000000000006',$,'P',$,$,$,$,(#3),#5);
        """;

    private const string Conversion = """
        #7=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#8=IFCPROJECTEDCRS('EPSG:25832',$,'ETRS89',$,$,$,#7);
        #9=IFCMAPCONVERSION(#3,#8,500.,600.,7.,0.6,0.8,0.001);
        """;

    private const int Digits = 9;

    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void ARoundTripKeepsThePlaceOnTheMapAndOnePairOfSets(string release)
    {
        using var down = Migrated.From("IFC4", "IFC2X3", Project + Conversion);
        using var up = new Migrated(down.Model, release);
        using var downAgain = new Migrated(up.Model, "IFC2X3");

        Transform3d before = Assert.NotNull(down.Source.GetMapConversion());
        Transform3d after = Assert.NotNull(up.Model.GetMapConversion());
        Assert.Equal(0, (before.Origin - after.Origin).Length, Digits);
        Assert.Equal(0, (before.AxisX - after.AxisX).Length, Digits);
        Assert.Equal("ETRS89", up.Single("IfcProjectedCRS").GetValue("GeodeticDatum").AsString());
        Assert.Equal("", up.Model.Errors());
        Assert.Equal(down.All("IfcProperty").Count, up.All("IfcProperty").Count);
        Assert.Equal(2, downAgain.All("IfcPropertySet").Count);
        Assert.DoesNotContain(downAgain.Changes, IsLossOfProject);
    }

    [Fact]
    public void SetsThatContradictTheConversionAreListed()
    {
        using var down = Migrated.From("IFC4", "IFC2X3", Project + Conversion + Sets("Northings", "METRE"));

        Assert.Contains(down.Changes, IsLossOfProject);
    }

    [Fact]
    public void SetsInMetresStayInMetres()
    {
        using var up = Migrated.From("IFC2X3", "IFC4", Project + Sets("Northings", "METRE"));

        Assert.Equal(new Vector3d(10, 20, 0), Assert.NotNull(up.Model.GetMapConversion()).Origin);
    }

    [Theory]
    [InlineData("Other", "METRE")]
    [InlineData("Northings", "CHAIN")]
    public void SetsThatGiveNoPlaceAreListed(string secondNumber, string unit)
    {
        using var up = Migrated.From("IFC2X3", "IFC4", Project + Sets(secondNumber, unit));

        Assert.Empty(up.All("IfcMapConversion"));
        Assert.Contains(up.Changes, change => change is { Kind: MigrationChangeKind.Lost, InstanceId: 22 });
    }

    private static bool IsLossOfProject(MigrationChange change) =>
        change is { Kind: MigrationChangeKind.Lost, EntityName: "IfcProject" };

    private static string Sets(string secondNumber, string unit) =>
        $"""
            #20=IFCPROPERTYSINGLEVALUE('Eastings',$,IFCLENGTHMEASURE(10.),$);
            #21=IFCPROPERTYSINGLEVALUE('{secondNumber}',$,IFCLENGTHMEASURE(20.),$);
            #22=IFCPROPERTYSET('0000000000000000000022',$,'EPset_MapConversion',$,(#20,#21));
            #23=IFCRELDEFINESBYPROPERTIES('0000000000000000000023',$,$,$,(#6),#22);
            #24=IFCPROPERTYSINGLEVALUE('MapUnit',$,IFCLABEL('{unit}'),$);
            #25=IFCPROPERTYSET('0000000000000000000025',$,'EPset_ProjectedCRS',$,(#24));
            #26=IFCRELDEFINESBYPROPERTIES('0000000000000000000026',$,$,$,(#6),#25);
            """;
}
