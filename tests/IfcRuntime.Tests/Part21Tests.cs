using System.Text;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

/// <summary>The parts of the standard that few files use.</summary>
public class Part21Tests
{
    private const string References = "REFERENCE;\n#10=<http://host.example/*/a.stp#11>;\n@20=<b.stp#size>;\nENDSEC;\n";

    [Theory]
    [InlineData(32_767, "")]
    [InlineData(32_768, "W Syntax.StringLength #1")]
    public void A_string_past_the_limit_is_read_with_a_warning(int length, string findings)
    {
        string text = new('x', length);
        using StepModel model = Open(Sample(1, $"'{text}'"));

        Assert.Equal((text, findings), (model.Get<Sample>(1).Text, model.Summary()));
    }

    [Theory]
    [InlineData(@"'a\X2\D800\X0\'")]
    [InlineData(@"'\X2\DC00D800\X0\'")]
    [InlineData(@"'\X4\0000DFFF\X0\'")]
    public void Half_a_surrogate_pair_is_a_warning(string written) =>
        Assert.Equal("W Syntax.Escape #1", Open(Sample(1, written)).Summary());

    [Fact]
    public void A_print_directive_may_stand_in_a_binary()
    {
        using StepModel model = Open("#1=SAMPLE($,$,$,$,$,\"0F\\N\\F\",$,$,$);");

        Assert.Equal(("0FF", ""), (model.Get<Sample>(1).Bits?.ToString(), model.Summary()));
    }

    [Theory]
    [InlineData("#2=!NOTE('x',#1);", "W Schema.UserDefinedEntity #2")]
    [InlineData("#2=(ITEM('i')!NOTE('x'));", "W Schema.UserDefinedEntity #2")]
    [InlineData("#2=!NOTE((#9));", "E Syntax.Value #2, W Schema.UserDefinedEntity #2")]
    [InlineData("#2=(WIDGET()!NOTE('x'));", "E Schema.UnknownEntity #2")]
    public void A_user_defined_entity_is_kept_and_cannot_be_checked(string record, string findings)
    {
        using StepModel model = Open($"{Sample(1)}\n{record}");

        Assert.Equal((findings, false), (model.Summary(), model.Validate().IsValid));
        Assert.Equal(model.Text(), model.Text(reformat: true));
    }

    [Theory]
    [InlineData("#1=PART('p',1.,$,#10);", "W Validation.ExternalReference #1")]
    [InlineData("#1=PART('p',@20,$,$);", "W Validation.ExternalReference #1")]
    [InlineData("#1=PART('p',1.,$,#ORIGIN);", "W Validation.ExternalReference #1")]
    [InlineData("#1=POINT('p',(1,@MOST_TAGS));", "W Validation.ExternalReference #1")]
    [InlineData("#1=PART('p',#10,$,$);", "E part.size #1")]
    [InlineData("#1=PART('p',1.,$,#11);", "E part.spare #1")]
    [InlineData("#1=PART('p',@10,$,$);", "E Syntax.Value #1")]
    public void What_points_outside_the_file_leaves_the_verdict_open(string record, string findings)
    {
        using StepModel model = OpenThirdEdition(record);
        using StepModel reformatted = OpenBytes(model.Bytes(reformat: true));

        Assert.Equal(($"W Syntax.Section, {findings}", false), (model.Summary(), model.Validate().IsValid));
        Assert.Equal(model.Summary(), reformatted.Summary());
    }

    [Fact]
    public void A_new_instance_does_not_take_the_name_of_one_in_another_file() =>
        Assert.Equal(11, OpenThirdEdition(Sample(1)).Add(new Washer("w")).InstanceId);

    [Fact]
    public void A_guessed_code_page_is_said_on_opening_and_on_reformatting()
    {
        byte[] bytes = Encoding.Latin1.GetBytes(FileOf($"/* Süd */\n{Sample(1, "'Süd'")}"));
        using StepModel guessed = OpenBytes(bytes);
        using StepModel told = OpenBytes(bytes, new StepReadOptions { FallbackEncoding = Encoding.Latin1 });

        Finding finding = Assert.Single(guessed.OpeningFindings);
        Finding onSaving = Assert.Single(guessed.Save(Stream.Null, new StepWriteOptions { Reformat = true }));
        Assert.Equal(("windows-1252", StepText.FirstLine + 1), (guessed.GuessedEncoding?.WebName, finding.Line));
        Assert.Contains("FallbackEncoding", finding.Message, StringComparison.Ordinal);
        Assert.Equal(finding.Message, onSaving.Message);
        Assert.Equal((null, 0), (told.GuessedEncoding, told.OpeningFindings.Count));
    }

    [Theory]
    [InlineData("utf-8", "#1=KIT(());/* Süd */#2=WASHER('Süd',*,$,$);")]
    [InlineData("iso-8859-1", "#1=KIT(());/* 'Süd' */")]
    public void Nothing_is_guessed_for_utf8_or_for_comments(string encoding, string records) =>
        Assert.Null(OpenBytes(Encoding.GetEncoding(encoding).GetBytes(FileOf(records))).GuessedEncoding);

    private static StepModel OpenThirdEdition(string records) =>
        OpenFile(
            FileOf(records)
                .Replace("2;1", "4;3", StringComparison.Ordinal)
                .Replace("DATA;", References + "DATA;", StringComparison.Ordinal)
        );
}
