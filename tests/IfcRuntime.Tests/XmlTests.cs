using System.Text;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class XmlTests
{
    private const string Start =
        """<uos xmlns="urn:iso10303-28:schema/workshop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">""";

    public static TheoryData<string> RecordsThatXmlStates =>
        [
            "#1=PART('a <&> ''b'' c',1.5,.ROUGH.,#7);\n#7=WASHER('  ',*,$,$);\n#9=KIT((#1,#7));",
            "#1=GRID(2,(1.,$,3.),((1.),(2.,3.)));",
            "#1=SAMPLE('',-0.,-3,.T.,.U.,\"15\",INDEX_PAIR((1,2)),(FINISH(.SMOOTH.),LABEL('x'),#2),$);\n"
                + "#2=POINT('p',(0.,1.E-300));",
            "#1=ANGLE_SAMPLE('\\X2\\000A000D0009\\X0\\',$,$,$,$,$,ANGLE_MEASURE(0.5),(),$);",
            "#1=BOLT('b',8.,$,#1,('m8','a b'));",
        ];

    public static TheoryData<string> RecordsThatXmlLacks =>
        [
            "#1=(ITEM('c')PART(3.,$,#2)TAGGED(('t')));\n#2=PART('?>',1.,$,#1);",
            "#1=UNKNOWN('?>',#2);\n#2=PART('a',1.,$,#1);",
            "#1=PART('short',1.);",
            "#1=PART('\\X2\\0001\\X0\\',LABEL('x'),12,#99);",
            "#1=GRID(0,(1.),((1.),()));",
        ];

    [Theory]
    [MemberData(nameof(RecordsThatXmlStates))]
    public void Records_come_back_from_XML_as_they_were(string records) => Assert.Empty(ThroughXml(records));

    [Theory]
    [MemberData(nameof(RecordsThatXmlLacks))]
    public void What_XML_cannot_state_comes_back_too_and_is_warned_of(string records) =>
        Assert.NotEmpty(ThroughXml(records));

    [Fact]
    public void The_header_comes_back_from_XML()
    {
        using StepModel model = Open("");
        model.Header.Authors = ["Zoë", "A, B"];
        model.Header.Name = "C:\\[a].stp";
        model.Header.TimeStamp = "yesterday";

        using StepModel again = OpenBytes(XmlOf(model, out _));

        Assert.Equal(Part21Of(model), Part21Of(again));
    }

    [Fact]
    public void An_edit_of_the_XML_wins_over_the_exact_text()
    {
        using StepModel model = OpenXml("""<point id="i1"><name>new</name><?step-value name 'old'?></point>""");

        Assert.Equal("new", model.Get<Point>(1).Name.Value);
    }

    [Theory]
    [InlineData("""<point id="i1" name="p" coordinates="1 2,5"/>""")]
    [InlineData("""<POINT id="i1"><NAME>p</NAME><coordinates> 1  2.5 </coordinates></POINT>""")]
    [InlineData(
        """<point id="i1" name="p" dim="2"><coordinates><a pos="1">2.5</a><a pos="0">1</a></coordinates></point>"""
    )]
    [InlineData(
        """<item id="i1" xsi:type="x:point" name="p">"""
            + "<coordinates>1</coordinates><coordinates>2.5</coordinates></item>"
    )]
    public void Each_way_of_writing_values_gives_the_same_record(string element)
    {
        using StepModel model = OpenXml(element);

        Assert.Equal("#1=POINT('p',(1.,2.5));", model.Find(1)!.GetRecordText());
    }

    [Theory]
    [InlineData("""<content ref="k"/></carton><kit id="k"><members/></kit><carton>""")]
    [InlineData("""<content><kit href="#k" xsi:nil="true"/></content></carton><kit id="k"><members/></kit><carton>""")]
    [InlineData("<content><kit><members/></kit></content>")]
    [InlineData("<content><members/></content>")]
    [InlineData("""<content xsi:type="kit"><members/></content>""")]
    public void Each_way_of_giving_an_instance_leads_to_it(string content)
    {
        using StepModel model = OpenXml($"""<carton id="i5">{content}</carton>""");

        Kit kit = model.Get<Carton>(5).Content;

        Assert.Equal(Assert.Single(model.All<Kit>()), kit);
        Assert.True(kit.InstanceId > 5);
    }

    [Fact]
    public void An_instance_under_an_inverse_refers_to_its_host()
    {
        using StepModel model = OpenXml(
            """
            <part id="i1" name="a" size="1"><kits><kit id="i3"/></kits></part>
            <part id="i2" name="b" size="1"><kits ref="i3"/></part>
            """
        );

        Assert.Equal("#3=KIT((#1,#2));", model.Find(3)!.GetRecordText());
    }

    [Fact]
    public void Damage_costs_what_it_touches_and_is_found_on_the_lines_of_the_XML()
    {
        using StepModel model = OpenXml(
            """

            <part id="i1" name="a" size="NaN" surface=""/>
            <gadget id="i2"><inside><point id="i3" name="p" coordinates="0 0"/></inside></gadget>
            <part id="i4" name="b" size="1">
              <colour>red</colour>
              <spare ref="nowhere"/>
            </part>
            """
        );

        IEnumerable<Finding> errors = model.Validate().Findings.Where(finding => finding.Severity == Severity.Error);

        Assert.Equal(
            ["2 part.size", "3 Schema.UnknownEntity", "4 part.spare", "5 Xml.Content"],
            errors.Select(finding => $"{finding.Line} {finding.Rule}")
        );
        Assert.Equal("p", model.Get<Point>(3).Name.Value);
    }

    [Fact]
    public void XML_that_is_cut_short_keeps_its_start_and_never_becomes_valid()
    {
        using StepModel model = OpenFile(Start + """<point id="i1" name="p" coordinates="0 0"/><point id="i2" na""");

        using StepModel asXml = OpenBytes(XmlOf(model, out _));
        using StepModel asPart21 = OpenFile(Part21Of(model));

        Assert.Equal((1, "E Xml.WellFormed"), (model.Count, model.Summary()));
        Assert.False(asXml.Validate().IsValid);
        Assert.False(asPart21.Validate().IsValid);
    }

    [Fact]
    public void No_entity_of_a_DOCTYPE_is_expanded()
    {
        using StepModel model = OpenFile(
            $"""<!DOCTYPE uos [<!ENTITY secret "expanded">]>{Start}"""
                + """<sample id="i1"><text>&secret;</text></sample></uos>"""
        );

        Assert.DoesNotContain("expanded", Part21Of(model), StringComparison.Ordinal);
        Assert.Contains(model.OpeningFindings, finding => finding.Rule == "Xml.WellFormed");
    }

    [Fact]
    public void Nesting_without_end_is_an_error_and_no_crash()
    {
        using StepModel model = OpenXml(string.Concat(Enumerable.Repeat("<part><spare>", 50_000)));

        Assert.Contains(model.OpeningFindings, finding => finding.Message.Contains("deep", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("utf-8", "utf-8")]
    [InlineData("utf-8", "UTF-16")]
    [InlineData("utf-16", "UTF-16")]
    [InlineData("utf-16BE", "UTF-8")]
    [InlineData("iso-8859-1", "ISO-8859-1")]
    [InlineData("iso-8859-1", "UTF-8")]
    public void Any_encoding_is_read_whatever_the_declaration_claims(string actual, string declared)
    {
        string text = $"""  <?xml version="1.0" encoding="{declared}"?>{Start}<sample id="i1" text="Zoë"/></uos>""";

        using StepModel model = OpenBytes(Encoding.GetEncoding(actual).GetBytes(text));

        Assert.Equal("Zoë", model.Get<Sample>(1).Text);
    }

    [Fact]
    public void The_name_decides_the_form_and_an_untouched_file_stays_as_it_came()
    {
        string text = $"""{Start}<!-- kept --><point id="i1" name="p" coordinates="0 0"/></uos>""";
        using StepModel model = OpenFile(text);
        using var folder = new TemporaryFolder();

        model.Save(folder.PathOf("a.ifcxml"));
        model.Save(folder.PathOf("a.stp"));
        model.Save(folder.PathOf("a.zip"));

        Assert.Equal(text, File.ReadAllText(folder.PathOf("a.ifcxml")));
        Assert.Contains(
            "\n#1=POINT('p',(0.,0.));\n",
            File.ReadAllText(folder.PathOf("a.stp")),
            StringComparison.Ordinal
        );
        using StepModel unpacked = StepModel.Open(folder.PathOf("a.zip"), WorkshopSchema.Instance);
        Assert.Equal(text, unpacked.Text());
    }

    private static StepModel OpenXml(string elements) => OpenFile($"{Start}{elements}</uos>");

    private static IReadOnlyList<Finding> ThroughXml(string records)
    {
        using StepModel model = Open(records);
        using StepModel again = OpenBytes(XmlOf(model, out IReadOnlyList<Finding> warnings));
        Assert.Equal(Part21Of(model).Split('\n').Order(), Part21Of(again).Split('\n').Order());
        return warnings;
    }

    private static byte[] XmlOf(StepModel model, out IReadOnlyList<Finding> warnings)
    {
        using var stream = new MemoryStream();
        warnings = model.Save(stream, new StepWriteOptions { Format = StepFileFormat.Xml, Reformat = true });
        return stream.ToArray();
    }

    private static string Part21Of(StepModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream, new StepWriteOptions { Format = StepFileFormat.Part21, Reformat = true });
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
