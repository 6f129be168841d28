using IfcCodegen.Core;

namespace IfcCodegen.Checks.Tests.Standard;

public class StandardValidationTests
{
    private const string Walls = """
        #1=IFCWALL('not a guid, 22 letters',$,'North',$,$,$,$,$,$);
        #2=IFCWALL('0000000000000000000002',$,$,$,$,$,$,$,$);
        #3=IFCWALL('0000000000000000000003',$,12,$,$,$,$,$,$);
        """;

    [Fact]
    public void Thousands_of_findings_keep_their_own_texts_after_an_edit_and_after_closing()
    {
        static string? NameOf(int id) => id % 3 == 0 ? null : new string('n', id % 200);
        static string Record(int id) =>
            $"#{id}=IFCGROUP('bad{id}',$,{(NameOf(id) is { } name ? $"'{name}'" : "$")},$,$);\n";
        int[] ids = [.. Enumerable.Range(1, 3000)];
        ValidationReport report;
        using (StepModel model = Releases.Open("IFC4", string.Concat(ids.Select(Record))))
        {
            report = model.ValidateStandard();
            model.Find(ids[^1])!.SetValue("Name", "renamed");
        }

        IEnumerable<Finding> findings = report.Findings.Where(finding => finding.Rule == "PJS003");

        Assert.Equal(
            ids.Select(id => $"#{id} IfcGroup has the malformed GlobalId 'bad{id}'."),
            findings.Select(finding => finding.Message)
        );
        Assert.Equal(
            ids.Select(id => new FindingOwner(id, "IfcGroup", $"bad{id}", NameOf(id))),
            findings.Select(finding => finding.Owner)
        );
        Assert.All(findings, finding => Assert.Equal(1, finding.InstanceColumn));
    }

    [Fact]
    public void A_finding_has_its_place_owner_and_explanation()
    {
        Finding finding = Assert.Single(StandardCheck.Findings("PJS003", "IFC4", Walls));

        Assert.Equal((Severity.Error, FindingKind.Agreement, 1), (finding.Severity, finding.Kind, finding.InstanceId));
        Assert.Equal("North", finding.Owner!.Name);
        Assert.NotNull(finding.Line);
        Assert.NotNull(finding.Explanation);
    }

    [Fact]
    public void Plain_validation_and_an_ignored_rule_report_nothing_of_it()
    {
        using StepModel model = Releases.Open("IFC4", Walls);
        var options = new ValidationOptions { IgnoredRules = ["pjs003"] };

        Assert.DoesNotContain(model.Validate().Findings, finding => finding.Rule == "PJS003");
        Assert.DoesNotContain(model.ValidateStandard(options).Findings, finding => finding.Rule == "PJS003");
    }

    [Fact]
    public void A_rule_of_ones_own_is_unevaluated_where_it_reads_a_broken_attribute()
    {
        using StepModel model = Releases.Open("IFC4", Walls);

        ValidationReport report = model.ValidateStandard(new ValidationOptions(), [new WallsAreNamed()]);

        IEnumerable<Finding> own = report.Findings.Where(finding => finding.Rule == "ACME001");
        Assert.Equal(
            [(FindingKind.Practice, 2), (FindingKind.Unevaluated, 3)],
            own.Select(finding => (finding.Kind, finding.InstanceId!.Value))
        );
        Assert.False(report.IsComplete);
    }

    [Fact]
    public void A_rule_does_not_run_on_another_release()
    {
        using StepModel model = Releases.Open("IFC4X3_ADD2", Walls);

        ValidationReport report = model.ValidateStandard(new ValidationOptions(), [new WallsAreNamed()]);

        Assert.DoesNotContain(report.Findings, finding => finding.Rule == "ACME001");
    }

    [Fact]
    public void No_two_rules_have_one_code() => Assert.Distinct(StandardValidation.Rules.Select(rule => rule.Code));

    private sealed class WallsAreNamed : Rule<IfcWall>
    {
        public override string Code => "ACME001";

        public override FindingKind Kind => FindingKind.Practice;

        public override IfcReleases Releases => IfcReleases.Ifc4;

        public override string Requirement => "A wall has a name.";

        public override string Explanation => "Name the wall.";

        protected override void Check(IfcWall instance, RuleContext context)
        {
            if (instance.Name is null)
            {
                context.Report(instance, $"{instance} has no name.");
            }
        }
    }
}
