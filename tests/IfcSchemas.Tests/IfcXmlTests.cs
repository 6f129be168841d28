using System.Text;
using System.Xml.Linq;

namespace IfcCodegen.Tests;

public class IfcXmlTests
{
    private const string Records = """
        #1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,.SHEAR.);
        #2=IFCOPENINGELEMENT('0000000000000000000002',$,$,$,$,$,$,$,$);
        #3=IFCOPENINGELEMENT('0000000000000000000003',$,$,$,$,$,$,$,$);
        #4=IFCRELVOIDSELEMENT('0000000000000000000004',$,$,$,#1,#2);
        #5=IFCRELVOIDSELEMENT('0000000000000000000005',$,$,$,#1,#3);
        #6=IFCPROPERTYSINGLEVALUE('p',$,IFCLABEL(''),$);
        #7=IFCPROPERTYSET('0000000000000000000007',$,'s',$,(#6));
        #8=IFCRELDEFINESBYPROPERTIES('0000000000000000000008',$,$,$,(#1,#2),#7);
        #9=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3),((4,5,6),(7,8,9,10)));
        #10=IFCPERSON($,$,$,('van der',''),$,$,$,$);
        #11=IFCTEXTUREVERTEXLIST(((0.,0.5),(1.,1.)));
        """;

    [Theory]
    [InlineData("IFC4", "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML")]
    [InlineData("IFC4X3_ADD2", "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2")]
    public void The_compact_form_nests_inverses_and_loses_nothing(string release, string space)
    {
        using StepModel model = Releases.Open(release, Records);
        using var stream = new MemoryStream();

        IReadOnlyList<Finding> warnings = model.Save(stream, new StepWriteOptions { Format = StepFileFormat.Xml });

        XNamespace ifc = space;
        XElement root = XElement.Parse(Encoding.UTF8.GetString(stream.ToArray()));
        XElement wall = root.Element(ifc + "IfcWall")!;
        Assert.Equal(
            ("shear", 2),
            (wall.Attribute("PredefinedType")!.Value, wall.Elements(ifc + "HasOpenings").Count())
        );
        Assert.Empty(root.Descendants(ifc + "RelatingBuildingElement"));
        Assert.Equal("0 0.5 1 1", root.Element(ifc + "IfcTextureVertexList")!.Attribute("TexCoordsList")!.Value);
        Assert.Equal(10, Assert.Single(warnings).InstanceId);

        using StepModel again = StepModel.Open(stream.ToArray(), Releases.All());
        Assert.Equal(release, again.Schema.Name);
        Assert.Equal(Records.Split('\n'), again.All<StepEntity>().Select(entity => entity.GetRecordText()));
    }

    [Theory]
    [InlineData("""<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/final"><IfcWall/></ifcXML>""", "IFC4")]
    [InlineData(
        """<iso_10303_28><uos xmlns="http://www.iai-tech.org/ifcXML/IFC2x2/FINAL"/></iso_10303_28>""",
        "IFC2X3"
    )]
    [InlineData("<iso_10303_28><uos><IfcWall/></uos></iso_10303_28>", "IFC2X3")]
    [InlineData("<ifcXML><IfcWall/></ifcXML>", "IFC4")]
    [InlineData("<ifcXML><IfcWall/><IfcRoad/></ifcXML>", "IFC4X3_ADD2")]
    public void The_release_follows_from_the_namespace_or_else_from_the_names(string xml, string release)
    {
        using StepModel model = StepModel.Open(Encoding.UTF8.GetBytes(xml), Releases.All());

        Assert.Equal(release, model.Schema.Name);
    }

    [Fact]
    public void An_abstract_type_without_xsi_type_is_guessed_and_that_is_said()
    {
        const string Xml = """
            <ifcXML express="IFC4.exp">
              <IfcWall id="i1"><ObjectPlacement id="i2"><RelativePlacement/></ObjectPlacement></IfcWall>
            </ifcXML>
            """;

        using StepModel model = StepModel.Open(Encoding.UTF8.GetBytes(Xml), Releases.Named("IFC4"));

        Assert.Equal("IfcLocalPlacement", model.Find(2)!.EntityName);
        Assert.Contains(model.OpeningFindings, finding => finding is { Rule: "Xml.Content", Line: 2 });
    }

    [Fact]
    public void An_empty_element_is_an_instance_unless_it_is_nil()
    {
        const string Xml = """
            <ifcXML express="IFC4.exp" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <IfcAxis2Placement2D id="i1"><Location/><RefDirection xsi:nil="true"/></IfcAxis2Placement2D>
            </ifcXML>
            """;

        using StepModel model = StepModel.Open(Encoding.UTF8.GetBytes(Xml), Releases.Named("IFC4"));

        Assert.Equal("#1=IFCAXIS2PLACEMENT2D(#2,$);", model.Find(1)!.GetRecordText());
    }

    [Fact]
    public void The_core_alone_refuses_XML()
    {
        byte[] xml = Encoding.UTF8.GetBytes("""<ifcXML express="IFC4.exp"><IfcWall/></ifcXML>""");

        Assert.Throws<StepFormatException>(() => StepModel.Open(xml, Core.CoreSchema.Instance));
    }
}
