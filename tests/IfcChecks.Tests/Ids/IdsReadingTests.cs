using System.Text;
using static IfcCodegen.Checks.Tests.Ids.IdsSample;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsReadingTests
{
    public static TheoryData<string, string> Malformed =>
        new()
        {
            { Specification(""), "has no facet" },
            { Specification(Entity("IFCWALL") + Entity("IFCSLAB")), "only one <entity>" },
            { Specification(Entity("IFCWALL"), occurs: "maxOccurs='0'"), "minOccurs and maxOccurs" },
            { Specification(Entity("IFCWALL")).Replace("IFC2X3", "IFC5", StringComparison.Ordinal), "'IFC5'" },
            { Specification("<entity><name>IFCWALL</name></entity>"), "one <simpleValue>" },
            { Specification("<entity/>"), "lacks <name>" },
            { Specification("<material cardinality='prohibited'/>"), "no attribute cardinality" },
            { Requiring("<materials/>"), "cannot hold <materials>" },
            { Requiring("<material xmlns=''/>"), "namespace" },
            { Requiring("<material>Oak</material>"), "not text" },
            { Requiring("<material cardinalty='optional'/>"), "no attribute cardinalty" },
            { Requiring("<material cardinality='never'/>"), "'never'" },
            { Requiring($"<partOf cardinality='optional'>{Entity("IFCSITE")}</partOf>"), "cannot be optional" },
            { Requiring($"<partOf relation='IFCRELOWNS'>{Entity("IFCSITE")}</partOf>"), "'IFCRELOWNS'" },
            { Requiring(Property("A", "B", attributes: "dataType='IfcLabel'")), "capitals" },
            { Requiring(Attribute("Name", "<xs:pattern value='(a'/>")), "')' is missing" },
            { Requiring(Attribute("Name", "<xs:minInclusive value='1,5'/>")), "'1,5', which is not a number" },
            { Requiring(Attribute("Name", "<xs:length value='-1'/>")), "not a whole number" },
            { Requiring(Attribute("Name", "<xs:assertion value='1'/>")), "no restriction" },
            { Requiring("<material>"), "XML is malformed" },
            { Requiring("&secret;"), "XML is malformed" },
            { string.Concat(Enumerable.Repeat("<a>", 1000)), "nested too deeply" },
        };

    [Theory]
    [MemberData(nameof(Malformed))]
    public void AMalformedIdsIsRefusedWithItsLineAndCause(string specification, string cause)
    {
        IdsFormatException fault = Assert.Throws<IdsFormatException>(() =>
            IdsDocument.Parse(DocumentOf(specification))
        );

        Assert.Equal(SpecificationLine, fault.Line);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("", "XML is malformed")]
    [InlineData("<ids/>", "This is no IDS")]
    public void AnotherFileIsRefused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<IdsFormatException>(() => IdsDocument.Parse(text)).Message);

    [Fact]
    public void ADtdIsRefused()
    {
        string xml =
            "<?xml version='1.0'?>\n\n<!DOCTYPE ids [<!ENTITY a 'Name'>]>\n" + DocumentOf(Requiring(Attribute("&a;")));

        IdsFormatException fault = Assert.Throws<IdsFormatException>(() => IdsDocument.Parse(xml));

        Assert.Equal("Line 3: An IDS must not have a DTD. Remove <!DOCTYPE>.", fault.Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void AByteOrderMarkTellsTheEncoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(DocumentOf(Requiring(Attribute("Name", "Tür"))))];

        IdsSpecification specification = Assert.Single(IdsDocument.Load(new MemoryStream(bytes)).Specifications);

        Assert.Equal(
            "It applies to each instance found to be an entity 'IFCWALL', and there must be one. "
                + "Each must have an attribute 'Name' with a value 'Tür'.",
            specification.Summary
        );
    }

    private static string Requiring(string facet) => Specification(Entity("IFCWALL"), facet);
}
