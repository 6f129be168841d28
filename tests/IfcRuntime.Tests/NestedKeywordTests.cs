using Gauges;

namespace IfcCodegen.Tests;

public class NestedKeywordTests
{
    [Theory]
    [InlineData("'g',OBSERVED(AMOUNT(1.)),$,$", "")]
    [InlineData("'g',PLANNED(SERIES((1.,2.))),$,PLANNED(REMARK('a'))", "")]
    [InlineData("'g',$,(PLANNED(AMOUNT(1.)),OBSERVED(AMOUNT(1.))),$", "")]
    [InlineData("'g',$,(PLANNED(AMOUNT(1.)),PLANNED(AMOUNT(1.))),$", "E gauge.history #1")]
    [InlineData("'g',OBSERVED(REMARK('a')),$,$", "E observed.measured #1")]
    [InlineData("'g',OBSERVED(AMOUNT('a')),$,$", "E gauge.current #1")]
    [InlineData("'g',$,$,OBSERVED(AMOUNT(1.))", "E gauge.goal #1")]
    [InlineData("'g',NONSENSE(AMOUNT(1.)),$,$", "E gauge.current #1")]
    [InlineData("'g',OBSERVED(NONSENSE(1.)),$,$", "E gauge.current #1")]
    [InlineData("'g',REMARK(AMOUNT(1.)),$,$", "E gauge.current #1")]
    [InlineData("'g',AMOUNT(AMOUNT(1.)),$,$", "E gauge.current #1")]
    [InlineData("'g',READING(AMOUNT(1.)),$,$", "E gauge.current #1")]
    [InlineData("'g',OBSERVED(PLANNED(AMOUNT(1.))),$,$", "E gauge.current #1")]
    [InlineData("'g',NONSENSE($),$,$", "E gauge.current #1")]
    [InlineData("'g',OBSERVED(AMOUNT($)),$,$", "W Syntax.Value #1")]
    [InlineData("'g',AMOUNT($),$,$", "W Syntax.Value #1")]
    [InlineData("REMARK($),$,$,$", "E gauge.name #1")]
    [InlineData("'g',AMOUNT(*),$,$", "E gauge.current #1")]
    [InlineData("'g',$,(AMOUNT($)),$", "E gauge.history #1")]
    [InlineData("NONSENSE(REMARK('g')),$,$,$", "E gauge.name #1")]
    public void Each_keyword_is_checked_and_kept_through_reformatting_editing_and_importing(
        string values,
        string findings
    )
    {
        string record = $"#1=GAUGE({values});";
        using StepModel model = Open(record);
        Assert.Equal(findings, model.Summary());
        Assert.Contains(record, model.Text(reformat: true), StringComparison.Ordinal);

        using StepModel copy = StepModel.Create(GaugesSchema.Instance);
        copy.Import(model.Get<Gauge>(1));
        Assert.Equal(findings, copy.Summary());
        Assert.Contains(record, copy.Text(), StringComparison.Ordinal);

        // An edit that is taken back by hand leaves the record to be written anew.
        string unsetAttribute = values.EndsWith('$') ? "goal" : "history";
        StepValue other = values.EndsWith('$')
            ? ((StepValue)1.5).WithType(GaugesSchema.Instance.FindType("amount"))
            : StepValue.FromElements([]);
        model.Get<Gauge>(1).SetValue(unsetAttribute, other);
        model.Get<Gauge>(1).SetValue(unsetAttribute, default);
        Assert.Equal(findings, model.Summary());
        Assert.Contains(record, model.Text(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_value_stays_inside_the_old_keyword_or_gets_the_only_one_that_applies()
    {
        using StepModel model = Open(
            "#1=GAUGE('g',OBSERVED(AMOUNT(1.)),(PLANNED(AMOUNT(1.))),$);\n#2=GAUGE('h',$,$,$);"
        );
        Gauge gauge = model.Get<Gauge>(1);
        Assert.Equal(new Amount(1), gauge.Current);

        gauge.Current = new Amount(2);
        gauge.Goal = new Remark("a");
        model.Get<Gauge>(2).SetValue("history", gauge.GetValue("history"));

        string expected =
            "#1=GAUGE('g',OBSERVED(AMOUNT(2.)),(PLANNED(AMOUNT(1.))),PLANNED(REMARK('a')));\n"
            + "#2=GAUGE('h',$,(PLANNED(AMOUNT(1.))),$);";
        Assert.Equal((StepText.File("GAUGES", expected), ""), (model.Text(), model.Summary()));
    }

    [Theory]
    [InlineData("NONSENSE($)")]
    [InlineData("NONSENSE(AMOUNT(1.))")]
    public void Setting_a_value_to_what_it_reads_as_mends_its_keywords(string written)
    {
        using StepModel model = Open($"#1=GAUGE('g',$,$,{written});");
        Gauge gauge = model.Get<Gauge>(1);

        gauge.SetValue("goal", gauge.GetValue("goal"));

        Assert.Equal("", model.Summary());
        Assert.DoesNotContain("NONSENSE", model.Text(), StringComparison.Ordinal);
    }

    private static StepModel Open(string records) =>
        StepModel.Open(StepText.Bytes("GAUGES", records), GaugesSchema.Instance);
}
