namespace IfcCodegen.Tests;

public class ExplanationTests
{
    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void A_repeated_property_set_is_named(string release)
    {
        using StepModel model = Releases.Open(
            release,
            """
            #1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$,$);
            #2=IFCPROPERTYSINGLEVALUE('Height',$,$,$);
            #3=IFCPROPERTYSET('0000000000000000000003',$,'Constraints',$,(#2));
            #4=IFCPROPERTYSET('0000000000000000000004',$,'Constraints',$,(#2));
            #5=IFCPROPERTYSET('0000000000000000000005',$,'Other',$,(#2));
            #6=IFCRELDEFINESBYPROPERTIES('0000000000000000000006',$,$,$,(#1),#3);
            #7=IFCRELDEFINESBYPROPERTIES('0000000000000000000007',$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#4,#5)));
            #8=IFCRELDEFINESBYPROPERTIES('0000000000000000000008',$,$,$,(#1),#5);
            """
        );

        Finding finding = Assert.Single(model.Validate().Findings);
        Assert.Contains("property set named 'Constraints', so", finding.Explanation, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("IFC2X3")]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void A_repeated_property_is_named(string release)
    {
        using StepModel model = Releases.Open(
            release,
            """
            #1=IFCPROPERTYSINGLEVALUE('Height',$,$,$);
            #2=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
            #3=IFCPROPERTYSINGLEVALUE('Height',$,$,$);
            #4=IFCPROPERTYSET('0000000000000000000004',$,'Sizes',$,(#1,#2,#3));
            """
        );

        Finding finding = Assert.Single(model.Validate().Findings, found => found.Kind == FindingKind.Where);
        const string Expected = "has more than one property named 'Height', so";
        Assert.Contains(Expected, finding.Explanation, StringComparison.Ordinal);
    }

    /// <summary>The generator skips a line for another schema, so it cannot notice a misspelt one.</summary>
    [Fact]
    public void The_shared_overlay_names_only_the_official_releases()
    {
        IEnumerable<string> named = File.ReadLines(TestFiles.InRepository("schema/explanations/IFC.explanations"))
            .Where(line => line.StartsWith("RULE ", StringComparison.Ordinal))
            .SelectMany(line => line.Split(' ').SkipWhile(word => word != "IN").Skip(1));

        Assert.Equal(["IFC2X3", "IFC4", "IFC4X3_ADD2"], named.Distinct().Order(StringComparer.Ordinal));
    }
}
