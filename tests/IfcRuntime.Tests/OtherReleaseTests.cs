using Release;

namespace IfcCodegen.Tests;

public class OtherReleaseTests
{
    private const string NewEntityAndValue = "#1=NOVELTY(1.);\n#2=PLACE((0.,0.),$);";

    [Theory]
    [InlineData("#1=NOVELTY(1.);", "Schema.UnknownEntity #1")]
    [InlineData("#1=PLACE((0.),$);#2=PLACE((1.),$);", "Place #1, W Place #2")]
    [InlineData("#1=THING('ab',.MIDDLING.,$);#2=THING('cd',.DARK.,$);", "Thing.Tone #1")]
    [InlineData("#1=THING('ab','dark',$);#2=THING('cd','light',$);", "Thing.Tone #1, W Thing.Tone #2")]
    [InlineData("#1=THING('ab',$,(#1));", "Thing.Places #1")]
    [InlineData("#1=PLACE($);", "Place.Coordinates #1")]
    [InlineData("#1=PLACE((0.,0.,0.));", "Place.Flat #1")]
    public void What_the_files_own_schema_may_allow_is_a_warning_and_leaves_the_verdict_open(
        string records,
        string findings
    )
    {
        using StepModel model = Open("IFC2X2_FINAL", records);
        ValidationReport report = model.Validate();

        Assert.Equal($"W Header.Schema, W {findings}, W Schema.OtherRelease", model.Summary());
        Assert.Equal((false, false), (report.IsValid, report.IsComplete));
    }

    [Theory]
    [InlineData("#1=THING('ab',$,(#9));", "Thing.Places #1")]
    [InlineData("#1=THING('ab',$,(#1,#9));", "Thing.Places #1")]
    [InlineData("#1=THING('ab',$,($));", "Thing.Places #1")]
    [InlineData("#1=THING('ab',A(B(1)),$);", "Thing.Tone #1")]
    [InlineData("#1=THING('abc',$,$);", "Thing.GlobalId #1")]
    [InlineData("#1=THING('ab',$,$);#2=THING('ab',$,$);", "Thing.UR1 #2")]
    [InlineData("#1=NOVELTY((#9));", "Syntax.Value #1")]
    [InlineData("#1=PLACE((nan),$);", "Syntax.Value #1")]
    [InlineData("#1=PLACE((0.)", "Syntax.Record #1")]
    [InlineData("#1=PLACE((0.,'a'));", "Place.Coordinates #1")]
    [InlineData("#1=PLACE((0.));#2=PLACE(0.);", "Place.Coordinates #2")]
    [InlineData("#1=PLACE((0.),$);#2=PLACE((0.),$);#3=PLACE();", "Place #3")]
    public void What_no_schema_allows_stays_an_error(string records, string error)
    {
        using StepModel model = Open("IFC2X3_RC1", records);

        Assert.Equal($"E {error}", Assert.Single(model.Summary().Split(", "), finding => finding[0] == 'E'));
    }

    [Theory]
    [InlineData("IFC2X3", false, 2)]
    [InlineData("IFC2X3_TC1", false, 2)]
    [InlineData("IFC2X2_FINAL", true, 2)]
    [InlineData("IFC2X_FINAL", false, 0)]
    public void An_exact_release_and_a_forced_one_are_judged_strictly(string name, bool force, int errors)
    {
        using StepModel model = Open(name, NewEntityAndValue, force);

        Assert.Equal(errors, model.Validate().ErrorCount);
    }

    [Fact]
    public void A_file_that_meets_the_nearest_schema_is_valid_and_custom_rules_stay_strict()
    {
        using StepModel model = Open("IFC2X2_FINAL", "#1=THING('ab',$,$);");
        var toned = CustomRule.For<Thing>("Acme.Toned", "A thing has a tone.", thing => thing.Tone is not null);

        Assert.True(model.Validate().IsValid);
        Assert.Equal(
            "W Header.Schema, E Acme.Toned #1",
            model.Summary(new ValidationOptions { CustomRules = [toned] })
        );
    }

    private static StepModel Open(string schema, string records, bool force = false) =>
        StepModel.Open(
            StepText.Bytes(schema, records),
            new StepReadOptions { ForceSchema = force },
            Ifc2x3Schema.Instance
        );
}
