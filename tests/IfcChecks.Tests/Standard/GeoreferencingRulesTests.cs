using IfcCodegen.Checks.Standard.Georeferencing;

namespace IfcCodegen.Checks.Tests.Standard;

public class GeoreferencingRulesTests
{
    private const string Release = "IFC4X3_ADD2";

    // A project in millimetres on a map in metres, with a system of its own for each context.
    private const string Site = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#6,#7),#3);
        #2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #3=IFCUNITASSIGNMENT((#2));
        #4=IFCCARTESIANPOINT((0.,0.,0.));
        #5=IFCAXIS2PLACEMENT3D(#4,$,$);
        #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#5,$);
        #7=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#5,$);
        #10=IFCPROJECTEDCRS('EPSG:25832',$,'ETRS89','EPSG:5783',$,$,$);
        #11=IFCMAPCONVERSION(#6,#10,500000.,5000000.,0.,$,$,0.001);
        #12=IFCPROJECTEDCRS('EPSG:25832',$,'ETRS89','EPSG:5783',$,$,$);
        #13=IFCMAPCONVERSION(#7,#12,500000.,5000000.,0.,$,$,0.001);
        #14=IFCRIGIDOPERATION(#10,#12,IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(2.),$);
        #20=IFCBUILDING('0000000000000000000020',$,$,$,$,$,$,$,$,$,$,$);
        """;

    private const string NamedWkt = "#10=IFCPROJECTEDCRS('WKT',$,$,$,$,$,$);";

    [Theory]
    [InlineData("GRF001", "#13=IFCMAPCONVERSION(#7,#12,500000.,5000001.,0.,$,$,0.001)", "Northings")]
    [InlineData("GRF001", "#12=IFCPROJECTEDCRS('EPSG:25833',$,'ETRS89','EPSG:5783',$,$,$)", "TargetCRS")]
    [InlineData("GRF001", "#8=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#5,$)", "no coordinate operation")]
    [InlineData("GRF004", "#10=IFCPROJECTEDCRS('EPSG:1234',$,$,$,$,$,$)", "Name 'EPSG:1234'")]
    [InlineData("GRF004", "#10=IFCPROJECTEDCRS('EPSG:025832',$,$,$,$,$,$)", "is not the code")]
    [InlineData("GRF004", "#10=IFCPROJECTEDCRS($,$,'EPSG: 4258',$,$,$,$)", "GeodeticDatum")]
    [InlineData("GRF004", "#10=IFCPROJECTEDCRS($,$,$,'EPSG:5704',$,$,$)", "deprecated")]
    [InlineData("GRF005", "#11=IFCMAPCONVERSION(#6,#10,0.,0.,0.,$,$,$)", "needs 0.001")]
    [InlineData("GRF005", "#11=IFCMAPCONVERSION(#6,#10,0.,0.,0.,$,$,1000.)", "the inverse")]
    [InlineData("GRF005", "#10=IFCPROJECTEDCRS('EPSG:2277',$,$,$,$,$,$)", "0.304800609601 m")]
    [InlineData("GRF005", "#10=IFCPROJECTEDCRS('EPSG:4326',$,$,$,$,$,$)", "not a projected system")]
    [InlineData("GRF005", "#10=IFCPROJECTEDCRS('Site grid',$,$,$,$,$,#2)", "needs 1.")]
    [InlineData("GRF005", NamedWkt + "#15=IFCWELLKNOWNTEXT('PROJCS[\"a\",UNIT[\"ft\",0.3048]]',#10)", "0.3048 m")]
    [InlineData("GRF006", NamedWkt, "neither")]
    [InlineData("GRF006", "#15=IFCWELLKNOWNTEXT('PROJCS[]',#10)", "needs the name 'WKT'")]
    [InlineData("GRF007", "#10=IFCPROJECTEDCRS($,$,$,'EPSG:4979',$,$,$)", "EPSG:4979")]
    [InlineData("GRF008", "#14=IFCRIGIDOPERATION(#10,#12,IFCLENGTHMEASURE(1.),IFCRATIOMEASURE(2.),$)", "Second")]
    public void A_fault_gives_one_finding(string code, string change, string text)
    {
        Assert.Empty(StandardCheck.Findings(code, Release, Site));
        RuleCase.Fails(code, Release, RuleCase.With(Site, change), text);
    }

    [Theory]
    [InlineData("GRF005", "#10=IFCPROJECTEDCRS('EPSG:7415',$,$,$,$,$,$)")]
    [InlineData("GRF006", NamedWkt + "#15=IFCWELLKNOWNTEXT('PROJCS[]',#10)")]
    [InlineData("GRF007", "#10=IFCPROJECTEDCRS($,$,$,'EPSG:7415',$,$,$)")]
    [InlineData("GRF008", "#14=IFCRIGIDOPERATION(#10,#12,IFCPLANEANGLEMEASURE(1.),IFCPLANEANGLEMEASURE(2.),$)")]
    public void A_valid_variant_passes(string code, string change) =>
        Assert.Empty(StandardCheck.Findings(code, Release, RuleCase.With(Site, change)));

    [Fact]
    public void A_building_needs_a_reference_system()
    {
        const string Building = "#20=IFCBUILDING('0000000000000000000020',$,$,$,$,$,$,$,$,$,$,$);";

        Assert.Empty(StandardCheck.Findings("GRF003", Release, Site));
        Assert.Empty(StandardCheck.Findings("GRF003", "IFC2X3", Building));
        RuleCase.Fails("GRF003", "IFC4", Building, "#20");
    }

    [Fact]
    public void A_map_of_unknown_unit_leaves_the_scale_unevaluated()
    {
        Finding finding = Assert.Single(StandardCheck.Findings("GRF005", Release, RuleCase.With(Site, NamedWkt)));

        Assert.Equal(FindingKind.Unevaluated, finding.Kind);
    }

    [Theory]
    [InlineData("COMPD_CS[\"a]\",PROJCS[\"b\",GEOGCS[\"c\",UNIT[\"degree\",0.017]],UNIT[\"foot 2\",0.3048]]]", 0.3048)]
    [InlineData(
        "PROJCRS[\"a\",PARAMETER[\"e\",5,LENGTHUNIT[\"m\",1]],AXIS[\"x\",east,LENGTHUNIT[\"km\",1e3]]]",
        1000.0
    )]
    [InlineData("GEOGCS[\"a\",UNIT[\"degree\",0.017]]", null)]
    [InlineData("]]PROJCS[UNIT[", null)]
    public void The_map_unit_of_a_text_is_that_of_its_projected_system(string text, double? metres) =>
        Assert.Equal(metres, WellKnownTexts.MapUnit(text));
}
