using static IfcCodegen.Checks.Tests.Standard.Shapes.ShapeRecords;

namespace IfcCodegen.Checks.Tests.Standard.Shapes;

public class BrokenShellTests
{
    [Fact]
    public void One_rule_reports_a_broken_attribute_for_all_rules_on_the_shell()
    {
        Finding finding = Assert.Single(Unevaluated(new ValidationOptions()));

        Assert.Equal("BRP002", finding.Rule);
        Assert.Contains("or any other rule on its faces", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_that_rule_each_reports_for_itself()
    {
        Finding[] findings = Unevaluated(new ValidationOptions { IgnoredRules = ["brp002"] });

        Assert.Contains(findings, finding => finding.Rule == "GEM001");
        Assert.Contains(findings, finding => finding.Rule == "BRP003");
    }

    private static Finding[] Unevaluated(ValidationOptions options)
    {
        var shape = new ShapeRecords();
        string loop = shape.Add($"IFCPOLYLOOP(({shape.Point("0,0,0")},{shape.Point("1,0,0")},#9999))");
        string broken = shape.Add($"IFCFACE(({shape.Add($"IFCFACEOUTERBOUND({loop},.T.)")}))");
        string shell = shape.Add($"IFCCLOSEDSHELL({List(Cube().Select(shape.Face).Append(broken))})");
        shape.Add($"IFCFACETEDBREP({shell})");

        using StepModel model = Releases.Open("IFC4", shape.ToString());
        IEnumerable<Finding> findings = model.ValidateStandard(options).Findings;
        return
        [
            .. findings.Where(finding => finding.Kind == FindingKind.Unevaluated && finding.InstanceId is not null),
        ];
    }
}
