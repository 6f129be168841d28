using IfcCodegen.Core;
using static IfcCodegen.Checks.Tests.Ids.IdsSample;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsReportTests
{
    public static TheoryData<string, string, string> Suspect =>
        new()
        {
            { Entity("IFCWAL"), "", "IFC4 has no entity 'IFCWAL'" },
            { Entity("IfcWall"), "", "in capitals: IFCWALL" },
            { Entity("IFCELEMENT"), "", "IFCELEMENT is abstract" },
            { Entity("<xs:pattern value='Ifc.*'/>"), "", "no entity matching 'Ifc.*'" },
            { Entity("IFCWALL"), $"<partOf>{Entity("IFCSTOREY")}</partOf>", "no entity 'IFCSTOREY'" },
            { Entity("IFCWALL"), Attribute("name"), "IfcWall has no explicit attribute 'name'" },
            { Entity("IFCWALL"), Attribute("IsTypedBy"), "no explicit attribute 'IsTypedBy'" },
            { Entity("IFCWALL"), Attribute("Name", "<xs:pattern value='^N.*'/>"), "XSD has no anchors" },
            { Entity("IFCWALL"), Property("A", "B", attributes: "dataType='IFCSTRING'"), "no data type 'IFCSTRING'" },
            { Entity("IFCWALL"), Property("A", "B", "TRUE", "dataType='IFCBOOLEAN'"), "write true or false" },
            { Entity("IFCDOOR"), Attribute("OverallWidth", "0,9"), "write a number" },
        };

    [Theory]
    [MemberData(nameof(Suspect))]
    public void WhatNoModelCanHaveIsPointedOut(string applicability, string requirement, string expected)
    {
        string note = Assert.Single(Check(Specification(applicability, requirement), Wall).Results[0].Notes);

        Assert.StartsWith("IDS line 4: ", note);
        Assert.Contains(expected, note);
    }

    [Theory]
    [InlineData("IFCSLAB", "", false)]
    [InlineData("IFCSLAB", "minOccurs='0'", true)]
    [InlineData("IFCSLAB", "minOccurs='0' maxOccurs='0'", true)]
    [InlineData("IFCWALL", "minOccurs='0' maxOccurs='0'", false)]
    public void ASpecificationFollowsItsCardinality(string entity, string occurs, bool passes) =>
        AssertVerdict(passes, Check(Specification(Entity(entity), occurs: occurs), Wall).Results[0]);

    [Fact]
    public void AFailureBecomesAFindingThatSaysWhatWasAskedAndFound()
    {
        string records = $"{Wall}\n{Millimetres}{SetWith("IFCPROPERTYSINGLEVALUE('P',$,IFCLENGTHMEASURE(80.),$)")}";
        string facet = Property("Data", "P", "<xs:minInclusive value='0.1'/>", "instructions='Thicken it.'");
        using StepModel model = Releases.Open("IFC4", records + "#50=IFCDIRECTION((0.,0.,0.));");
        IdsReport report = model.CheckIds(IdsDocument.Parse(DocumentOf(Specification(Entity("IFCWALL"), facet))));

        Finding finding = Assert.Single(report.ToValidationReport(TestContext.Current.CancellationToken).Findings);

        Assert.Equal(
            "#1 IfcWall must have a property 'P' in a set 'Data' with a value at least 0.1, "
                + "but 'Data.P' is the IfcLengthMeasure 0.08 (80 millimetre). Instructions: Thicken it.",
            finding.Message
        );
        Assert.Equal(("Rule", FindingKind.Requirement), (finding.Rule, finding.Kind));
        Assert.Equal("Ask the architect.", finding.Explanation);
        Assert.Equal(StepText.FirstLine, finding.Line);
        Assert.Equal("North", finding.Owner?.Name);
    }

    [Fact]
    public void TheReportIsTheSameOnAnyNumberOfThreadsAndInAnyView()
    {
        const int WallCount = 3000;
        IEnumerable<string> walls = Enumerable
            .Range(1, WallCount)
            .Select(id => FormattableString.Invariant($"#{id}=IFCWALL('{id:D22}',$,'{id % 3}',$,$,$,$,$,$);"));
        using StepModel model = Releases.Open("IFC4", string.Concat(walls));
        var ids = IdsDocument.Parse(DocumentOf(Specification(Entity("IFCWALL"), Attribute("Name", "0"))));

        IdsResult alone = model.CheckIds(ids, new IdsOptions { MaxDegreeOfParallelism = 1 }).Results[0];
        IdsReport shared = model.View(CoreSchema.Instance).CheckIds(ids, new IdsOptions { MaxDegreeOfParallelism = 4 });

        Assert.Equal((WallCount, WallCount / 3), (alone.ApplicableCount, alone.PassedCount));
        Assert.True(shared.IsComplete);
        Assert.Equal(
            alone.Failures.Select(each => each.Message),
            shared.Results[0].Failures.Select(each => each.Message)
        );
    }

    [Fact]
    public void ACheckCanBeCancelled()
    {
        using StepModel model = Releases.Open("IFC4", Wall);
        var ids = IdsDocument.Parse(DocumentOf(Specification(Entity("IFCWALL"))));
        var options = new IdsOptions { CancellationToken = new CancellationToken(canceled: true) };

        Assert.ThrowsAny<OperationCanceledException>(() => model.CheckIds(ids, options));
    }
}
