namespace IfcCodegen.Migration.Tests;

public class RuleTests
{
    private const string Quantities = """
        #1=IFCQUANTITYLENGTH('Width',$,$,1.);#2=IFCQUANTITYLENGTH('Width',$,$,1.);
        #3=IFCQUANTITYLENGTH('Width',$,$,2.);
        """;

    [Theory]
    [InlineData("IFC4", "IFC2X3", "#1=IFCGROUP('0000000000000000000001',$,'G',$,$);", "IfcGroup.IsGroupedBy")]
    [InlineData(
        "IFC4",
        "IFC2X3",
        "#1=IFCMATERIALLAYER($,0.,$,$,$,$,$);#2=IFCMATERIALLAYERSET((#1),$,$);",
        "IfcPositiveLengthMeasure.WR1"
    )]
    [InlineData(
        "IFC2X3",
        "IFC4",
        Quantities + "#4=IFCELEMENTQUANTITY('0000000000000000000004',$,'Q',$,$,(#1,#3));",
        "IfcElementQuantity.UniqueQuantityNames"
    )]
    public void ARuleWithoutAPlainCureIsReported(string from, string to, string records, string rule)
    {
        using StepModel source = Releases.Open(from, records);
        using MigrationResult result = source.MigrateTo(Releases.Named(to));

        Assert.Equal(rule, Assert.Single(result.FindNewFaults()).Rule);
    }

    [Fact]
    public void AMandatoryDimensionComesFromTheType()
    {
        using StepModel source = Releases.Open(
            "IFC4",
            """
            #1=IFCREINFORCINGBAR('0000000000000000000001',$,$,$,$,$,$,$,$,$,78.5,$,$,$);
            #2=IFCREINFORCINGBARTYPE('0000000000000000000002',$,'T',$,$,$,$,$,$,.MAIN.,12.,113.,$,$,$,$);
            #3=IFCRELDEFINESBYTYPE('0000000000000000000003',$,$,$,(#1),#2);
            """
        );
        using MigrationResult result = source.MigrateTo(Releases.Named("IFC2X3"));

        StepEntity bar = Assert.Single(result.Model.All(result.Model.Schema.FindType("IfcReinforcingBar")!));
        Assert.Equal(12, bar.GetValue("NominalDiameter").AsReal());
        Assert.Equal(78.5, bar.GetValue("CrossSectionArea").AsReal());
        Assert.Empty(result.FindNewFaults());
    }

    [Fact]
    public void AFaultOfTheSourceIsNotNewUnderAnotherLabel()
    {
        using StepModel unnamed = Releases.Open(
            "IFC2X3",
            "#7=IFCPROPERTYSINGLEVALUE('A',$,$,$);#8=IFCPROPERTYSET('0000000000000000000008',$,$,$,(#7));"
        );
        using MigrationResult relabelled = unnamed.MigrateTo(Releases.Named("IFC4"));

        Assert.Equal("IfcPropertySet.ExistsName", relabelled.Model.Errors());
        Assert.Empty(relabelled.FindNewFaults());
    }

    [Theory]
    [InlineData("IFC4", "IFC2X3", "#4=IFCWALLTYPE('0000000000000000000004',$,$,$,$,$,$,$,$,.STANDARD.);", "Name")]
    [InlineData(
        "IFC2X3",
        "IFC4",
        Quantities + "#4=IFCELEMENTQUANTITY('0000000000000000000004',$,'Q',$,$,(#1,#2));",
        "Quantities"
    )]
    [InlineData(
        "IFC2X3",
        "IFC4",
        """
            #1=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('x'),$);#2=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('x'),$);
            #4=IFCPROPERTYSET('0000000000000000000004',$,'P',$,(#1,#2));
            """,
        "HasProperties"
    )]
    [InlineData(
        "IFC2X3",
        "IFC4",
        """
            #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCBOUNDINGBOX(#1,1.,1.,1.);
            #4=IFCSHAPEREPRESENTATION(#6,$,'BoundingBox',(#3));#7=IFCREPRESENTATIONMAP(#2,#4);
            #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
            #6=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Box','Model',*,*,*,*,#5,$,.MODEL_VIEW.,$);
            """,
        "RepresentationIdentifier"
    )]
    [InlineData("IFC4", "IFC2X3", "#4=IFCPERSON('jd',$,$,$,$,$,$,$);", "FamilyName")]
    [InlineData(
        "IFC4",
        "IFC2X3",
        """
            #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCVERTEXPOINT(#1);
            #4=IFCANNOTATION('0000000000000000000004',$,$,$,$,$,#7);
            #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
            #6=IFCTOPOLOGYREPRESENTATION(#5,'Reference','Vertex',(#3));#7=IFCPRODUCTDEFINITIONSHAPE($,$,(#6));
            """,
        "ObjectPlacement"
    )]
    public void APlainCureIsAppliedAndListed(string from, string to, string records, string attribute)
    {
        using var migrated = Migrated.From(from, to, records);

        Assert.Equal("", migrated.Model.Errors());
        Assert.Contains(migrated.Changes, change => change.InstanceId == 4 && change.AttributeName == attribute);
    }
}
