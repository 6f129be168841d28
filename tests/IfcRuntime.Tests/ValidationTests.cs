using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class ValidationTests
{
    private const string Boxed = "#9=CARTON(#1);";

    [Theory]
    [InlineData("#1=PART('p',1.,$);", "E part #1")]
    [InlineData("#1=PART('p',1.,$,$,$);", "E part #1")]
    [InlineData("#1=PART($,1.,$,$);", "E item.name #1")]
    [InlineData("#1=PART('p','1',$,$);", "E part.size #1")]
    [InlineData("#1=PART('p',1.,*,$);", "E part.surface #1")]
    [InlineData("#1=WASHER('p',2.,$,$);", "E washer.size #1")]
    [InlineData("#1=ITEM('p');", "E item #1")]
    [InlineData("#1=PART('p',1.,.SHINY.,$);", "E part.surface #1")]
    [InlineData("#1=PART('thirteen long',1.,$,$);", "E item.name #1")]
    [InlineData(@"#1=PART('twelve long\X4\0001F3E0\X0\',1.,$,$);", "")]
    [InlineData("#1=PART(LABEL('p'),1.,$,$);", "W item.name #1")]
    [InlineData("#1=PART('p',1.,$,#7);", "E part.spare #1")]
    [InlineData("#1=PART('p',1.,$,#2);#2=GRID(0,(1.),$);", "E part.spare #1")]
    [InlineData("#1=BOLT('p',1.,$,#2,('t'));#2=POINT('q',(0.,0.));", "E bolt.nut #1")]
    [InlineData("#1=POINT('p',(0.));", "E point.coordinates #1")]
    [InlineData("#1=POINT('p',(0.,$));", "E point.coordinates #1")]
    [InlineData("#1=TAGGED('p',('a','b','c','d'));", "E tagged.tags #1")]
    [InlineData("#1=TAGGED('p',('a','\\X\\61'));", "E tagged.tags #1")]
    [InlineData("#1=TAGGED('p',('a','A'));", "")]
    [InlineData("#1=GRID(2,(1.,$),$);", "E grid.cells #1")]
    [InlineData(
        "#1=SAMPLE($,$,1.,.U.,$,\"4F\",$,$,'ab');",
        "E sample.whole #1, E sample.flag #1, E Syntax.Value #1, E sample.short #1"
    )]
    [InlineData("#1=SAMPLE($,$,$,$,$,$,1.,$,$);", "E sample.choice #1")]
    [InlineData("#1=SAMPLE($,$,$,$,$,$,OTHER(1.),$,$);", "E sample.choice #1")]
    [InlineData("#1=SAMPLE($,$,$,$,$,$,LABEL(1.),$,$);", "E sample.choice #1")]
    [InlineData("#1=SAMPLE($,$,$,$,$,$,#1,$,$);", "E sample.choice #1")]
    [InlineData("#1=ANGLE_SAMPLE($,$,$,$,$,$,LABEL('a'),$,$);", "E angle_sample.choice #1")]
    [InlineData("#1=SAMPLE($,$,$,$,$,$,$,(LENGTH_MEASURE(1.),ANGLE_MEASURE(1.)),$);", "")]
    public void Values_are_held_against_their_declarations(string records, string findings) =>
        Assert.Equal(findings, Open(records).Summary());

    [Theory]
    [InlineData("(ITEM('c')PART(1.,$,$)TAGGED(('t')))", "")]
    [InlineData("(TAGGED(('t'))POINT((0.,0.))ITEM('c'))", "")]
    [InlineData("(ITEM('c')PART(*,$,$)TAGGED(('t'))WASHER())", "")]
    [InlineData("(ITEM('c')PART(1.,$,$)POINT((0.,0.)))", "E item #1")]
    [InlineData("(BOLT()ITEM('c')PART(*,$,$)TAGGED(('t'))WASHER())", "E part #1")]
    [InlineData("(POINT((0.,0.))TAGGED(('t')))", "E item #1")]
    [InlineData("(GRID(0,(1.),$)ITEM('c')TAGGED(('t')))", "E item #1")]
    [InlineData("(ITEM('c')PART(100.,$,$)TAGGED(('t')))", "E part.small #1")]
    [InlineData("(ITEM('c')WIDGET(1))", "E Schema.UnknownEntity #1")]
    public void Complex_instances_are_held_against_supertype_constraints(string record, string findings) =>
        Assert.Equal(findings, Open($"#1={record};").Summary());

    [Theory]
    [InlineData("#1=KIT(());", "E kit.box #1")]
    [InlineData("#1=KIT(());#2=CARTON(#1);" + Boxed, "E kit.box #1")]
    [InlineData("#1=KIT((#3));#2=KIT((#3));#3=POINT('p',(0.,0.));#8=CARTON(#2);" + Boxed, "E item.kits #3")]
    [InlineData("#1=PART('p',1.,$,$);#2=PART('p',2.,$,$);#3=WASHER('p',*,$,$);", "E part.ur1 #3")]
    [InlineData("#1=PART('p',-1.,$,$);", "E positive_length.wr1 #1")]
    [InlineData("#1=GRID(0,(1.),((1.),(0.,-1.)));", "E positive_length.wr1 #1")]
    [InlineData(
        "#1=SAMPLE($,$,$,$,$,$,POSITIVE_LENGTH(0.),(POSITIVE_LENGTH(-1.)),$);",
        "E positive_length.wr1 #1, E positive_length.wr1 #1"
    )]
    [InlineData("#1=KIT((#2,#3));#2=WASHER('a',*,$,$);#3=WASHER('b',*,$,$);" + Boxed, "E few_members.wr2")]
    public void Inverses_and_rules_are_checked(string records, string findings) =>
        Assert.Equal(findings, Open(records).Summary());

    [Theory]
    [InlineData("#1=KIT(());#2=CRATE(#1);", "E Schema.UnknownEntity #2")]
    [InlineData("#1=KIT(());#2=CARTON(#1,$);", "E carton #2")]
    [InlineData("#1=PART('p',1.,$,#2);#2=WIDGET();", "E Schema.UnknownEntity #2")]
    [InlineData("#1=PART('a',1.,$,#2);#2=PART('b',1.,$,#3);#3=PART('c',1.,$,#4);#4=GRID(0,(1.),$);", "E part.spare #3")]
    public void One_fault_gives_one_finding(string records, string findings) =>
        Assert.Equal(findings, Open(records).Summary());

    [Fact]
    public void A_finding_names_the_place_the_values_and_the_rule()
    {
        Finding finding = Assert.Single(Open("\n#7=PART('p',250.,$,$);").Validate().Findings);

        Assert.Equal(
            (Severity.Error, FindingKind.Where, 7L, 9L),
            (finding.Severity, finding.Kind, finding.InstanceId, finding.Line)
        );
        Assert.Equal(("#7 part breaks part.small: size = 250..", "size < 100."), (finding.Message, finding.RuleText));
    }

    [Fact]
    public void A_cycle_is_unevaluated_and_neither_a_violation_nor_a_pass()
    {
        using StepModel model = Open("#1=PART('p',1.,$,#1);");
        ValidationReport report = model.Validate();

        Assert.Equal(
            (FindingKind.Unevaluated, "part.shallow"),
            (Assert.Single(report.Findings).Kind, report.Findings[0].Rule)
        );
        Assert.Equal((0, false, false), (report.ErrorCount, report.IsComplete, report.IsValid));
        Assert.Throws<StepAttributeException>(() => model.Get<Part>(1).Depth);
    }

    [Fact]
    public void A_long_chain_ends_at_the_limits_which_then_tighten()
    {
        using StepModel model = Open(Chain(20_000));

        ValidationReport report = model.Validate(new ValidationOptions { MaxFindings = 2000 });

        Assert.Equal(2001, report.Findings.Count);
        Assert.Equal("Validation.FindingLimit", report.Findings[^1].Rule);

        // If every link were followed to the full depth, the work would be the chain's length times that depth.
        int followedInFull = report.Findings.Count(finding =>
            finding.Message.Contains("5000", StringComparison.Ordinal)
        );
        Assert.InRange(followedInFull, 1, 50);
    }

    [Fact]
    public void A_chain_too_deep_for_the_stack_is_imported()
    {
        const int Length = 200_000;
        using StepModel model = Open(Chain(Length));
        using StepModel copy = StepModel.Create(WorkshopSchema.Instance);

        copy.Import(model.Get<Part>(1));

        Assert.Equal(Length, copy.Count);
    }

    [Fact]
    public void Many_cycles_do_not_keep_their_neighbours_from_being_checked()
    {
        string cycles = Repeated(1000, id => $"#{id}=PART('{id}',1.,$,#{id});\n");
        using StepModel model = Open(cycles + "#2000=PART('big',100.,$,#2001);#2001=WASHER('w',*,$,$);");

        Assert.Equal("E part.small #2000", model.Summary().Split(", ").Skip(1000).Single());
    }

    [Fact]
    public void Custom_rules_run_with_the_schemas_and_any_can_be_ignored()
    {
        using StepModel model = Open("#1=PART('p',100.,$,$);\n#2=PART('q',1.,.ROUGH.,$);\n#3=PART('r',1.,5,$);");
        var options = new ValidationOptions
        {
            CustomRules =
            [
                CustomRule.For<Part>(
                    "Acme.Finished",
                    "A part has a surface.",
                    part => part.Surface is not null,
                    Severity.Warning
                ),
            ],
        };

        Assert.Equal(
            "W Acme.Finished #1, E part.small #1, W Acme.Finished #3, E part.surface #3",
            model.Summary(options)
        );
        Assert.False(model.Validate(options).IsComplete);
        Assert.Equal("E part.surface #3", model.Summary(new ValidationOptions { IgnoredRules = ["PART.SMALL"] }));
    }

    [Fact]
    public void An_exception_of_a_custom_rule_is_not_swallowed()
    {
        using StepModel model = Open("#1=PART('p',1.,$,$);");
        var broken = CustomRule.For<Part>("Acme.Broken", "", _ => throw new DivideByZeroException());

        Assert.Throws<DivideByZeroException>(() => model.Validate(new ValidationOptions { CustomRules = [broken] }));
    }

    /// <summary>Parts of which each has the next as its spare.</summary>
    private static string Chain(int length) =>
        Repeated(length - 1, id => $"#{id}=PART('{id}',1.,$,#{id + 1});\n") + $"#{length}=PART('last',1.,$,$);";
}
