using IfcCodegen.Geometry;

namespace IfcCodegen.Migration.Tests;

public class ShapeTests
{
    /// <summary>A project in millimetres, with a member whose body is the item #20.</summary>
    private const string Member = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#6),#3);
        #2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#3=IFCUNITASSIGNMENT((#2));
        #4=IFCCARTESIANPOINT((0.,0.,0.));#5=IFCAXIS2PLACEMENT3D(#4,$,$);
        #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#5,$);
        #7=IFCLOCALPLACEMENT($,#5);#8=IFCDIRECTION((0.,0.,1.));
        #9=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#20));#10=IFCPRODUCTDEFINITIONSHAPE($,$,(#9));
        #11=IFCMEMBER('0000000000000000000011',$,'M',$,$,#7,#10,$,$);
        #12=IFCCOLOURRGB($,1.,0.,0.);#13=IFCSURFACESTYLESHADING(#12,$);#14=IFCSURFACESTYLE($,.BOTH.,(#13));
        #15=IFCSTYLEDITEM(#20,(#14),$);
        """;

    private const string ExtrudedArcs = """
        #20=IFCEXTRUDEDAREASOLID(#21,$,#8,1000.);#21=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#22);
        #22=IFCINDEXEDPOLYCURVE(#23,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),
            IFCLINEINDEX((4,5)),IFCARCINDEX((5,6,1))),$);
        #23=IFCCARTESIANPOINTLIST2D(((0.,0.),(400.,0.),(500.,100.),(400.,200.),(0.,200.),(50.,100.)));
        """;

    private const string Tapered = """
        #20=IFCEXTRUDEDAREASOLIDTAPERED(#21,#5,#8,1000.,#22);
        #21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,400.,400.);#22=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,100.);
        """;

    private const string BentBar = """
        #20=IFCSWEPTDISKSOLID(#21,10.,$,0.,1.5);#21=IFCINDEXEDPOLYCURVE(#22,$,$);
        #22=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(500.,0.,0.),(500.,500.,0.)));
        """;

    private const string Tetrahedron = """
        #20=IFCTRIANGULATEDFACESET(#21,$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$);
        #21=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(900.,0.,0.),(0.,900.,0.),(0.,0.,900.)));
        """;

    [Theory]
    [InlineData(ExtrudedArcs, "IfcExtrudedAreaSolid")]
    [InlineData(Tapered, "IfcFacetedBrep")]
    [InlineData(BentBar, "IfcFacetedBrep")]
    [InlineData(Tetrahedron, "IfcFacetedBrep")]
    public void ABodyReachesIfc2x3WithItsShapeAndColour(string item, string entity)
    {
        using var migrated = Migrated.From("IFC4", "IFC2X3", Member + item);

        Assert.Equal("", migrated.Model.Errors());
        Assert.Equal(entity, migrated.Single("IfcSolidModel").EntityName);
        migrated.AssertSameShapes(Migrated.ShapesOf(migrated.Source));
        Shape shape = Assert.Single(Migrated.ShapesOf(migrated.Model).Values);
        Assert.Equal(new Colour(1, 0, 0), Assert.Single(shape.Parts).Colour);
    }

    [Fact]
    public void ColouredFacesBecomeStyledFaces()
    {
        const string colours =
            "#30=IFCCOLOURRGBLIST(((0.,1.,0.),(0.,0.,1.)));#31=IFCINDEXEDCOLOURMAP(#20,$,#30,(1,1,1,2));";
        using var migrated = Migrated.From("IFC4", "IFC2X3", Member + Tetrahedron + colours);

        Assert.Equal("", migrated.Model.Errors());
        Assert.All(migrated.All("IfcFace"), face => Assert.Equal(1, face.GetValue("StyledByItem").Count));
        Assert.Equal(4, migrated.All("IfcFace").Count);
    }

    [Fact]
    public void ProductsThatShareAPlacementGetOneEachInIfc2x3()
    {
        const string second = "#30=IFCMEMBER('0000000000000000000030',$,'N',$,$,#7,$,$,$);";
        using var migrated = Migrated.From("IFC4", "IFC2X3", Member + Tetrahedron + second);

        Assert.Equal("", migrated.Model.Errors());
        Assert.Equal(2, migrated.All("IfcLocalPlacement").Count);
    }

    [Fact]
    public void AMapConversionBecomesPropertiesInTheUnitOfTheProject()
    {
        const string map = """
            #30=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#31=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#30);
            #32=IFCMAPCONVERSION(#6,#31,500.,600.,7.,1.,0.,0.001);
            """;
        using var migrated = Migrated.From("IFC4", "IFC2X3", Member + Tetrahedron + map);

        var values = migrated
            .All("IfcProperty")
            .ToDictionary(
                property => property.GetValue("Name").AsString(),
                property => property.GetValue("NominalValue")
            );
        Assert.Equal("", migrated.Model.Errors());
        Assert.Equal(500_000, values["Eastings"].AsReal(), precision: 6);
        Assert.Equal(1, values["Scale"].AsReal(), precision: 9);
        Assert.Equal("EPSG:25832", values["Name"].AsString());
    }

    [Fact]
    public void StyleAssignmentsAreUnwrappedForIfc4x3()
    {
        using var down = Migrated.From("IFC4", "IFC2X3", Member + Tetrahedron);
        using var up = new Migrated(down.Model, "IFC4X3_ADD2");

        Assert.Equal("", up.Model.Errors());
        Assert.Equal(up.Single("IfcSurfaceStyle"), up.Single("IfcStyledItem").GetValue("Styles")[0].AsEntity());
    }

    [Fact]
    public void ABodyThatCannotBeMeshedIsListedAndItsProductStays()
    {
        using var migrated = Migrated.From(
            "IFC4",
            "IFC2X3",
            Member + "#20=IFCTRIANGULATEDFACESET(#99,$,$,((1,2,3)),$);"
        );

        Assert.True(migrated.Single("IfcMember").GetValue("Representation").IsUnset);
        Assert.Contains(migrated.Changes, change => change is { Kind: MigrationChangeKind.Lost, InstanceId: 20 });
    }
}
