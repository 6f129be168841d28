using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class ExplanationTests
{
    [Theory]
    [InlineData("#1=PART('p',1.,$);", "more or fewer values")]
    [InlineData("#1=ITEM('p');", "general kind")]
    [InlineData("#1=GADGET();", "does not define")]
    [InlineData("#1=PART($,1.,$,$);", "The field 'name' of this part lacks a value")]
    [InlineData("#1=PART('p','1',$,$);", "The field 'size' of this part holds the wrong kind")]
    [InlineData("#1=PART('p',1.,.SHINY.,$);", "not on the schema's list")]
    [InlineData("#1=PART('p',1.,$,#7);", "not in the file")]
    [InlineData("#1=PART('thirteen long',1.,$,$);", "longer or shorter")]
    [InlineData("#1=PART(LABEL('p'),1.,$,$);", "not written in the way")]
    [InlineData("#1=PART('p',1,$,$);", "A number is not written")]
    [InlineData("#1=POINT('p',(0.));", "too few or too many entries")]
    [InlineData("#1=TAGGED('p',('a','a'));", "same entry twice")]
    [InlineData("#1=KIT(());", "to this kit is 0, and must be exactly 1. Link it")]
    [InlineData("#1=PART('p',1.,$,$);#2=PART('p',1.,$,$);", "Another part has the same name and size")]
    [InlineData("#1=PART('p',-1.,$,$);", "that the size (-1) is more than 0.")]
    [InlineData("#1=PART('p',1.,$,#1);", "neither passed nor failed")]
    public void A_finding_is_explained_by_its_kind_of_fault(string records, string expected)
    {
        using StepModel model = Open(records);

        Finding finding = Assert.Single(model.Validate().Findings);
        Assert.Contains(expected, finding.Explanation, StringComparison.Ordinal);
    }

    [Fact]
    public void The_findings_of_opening_are_explained()
    {
        using StepModel model = OpenFile(FileOf("") + "more");

        Finding finding = Assert.Single(model.OpeningFindings);
        Assert.Contains("text after the end", finding.Explanation, StringComparison.Ordinal);
    }

    [Fact]
    public void An_explanation_keeps_the_value_that_was_validated()
    {
        using StepModel model = Open("#1=PART('p',250.,$,$);");
        Finding finding = Assert.Single(model.Validate().Findings);

        model.All<Part>()[0].Size = 5;

        Assert.Contains("the size (250)", finding.Explanation, StringComparison.Ordinal);
    }
}
