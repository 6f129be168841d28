using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class HeaderTests
{
    private const string TimeStamp = "2026-01-01T00:00:00";

    [Theory]
    [InlineData("Client's house.ifc", "\n")]
    [InlineData("Client's house.ifc", "")]
    [InlineData("O'Neil's; #1=A(", "\n")]
    [InlineData("the '90s /* a = b", "\r\n")]
    public void An_apostrophe_that_is_not_doubled_is_one_error_and_is_read_as_text(string text, string lineEnd)
    {
        (string Old, string New, Func<StepHeader, string> Read)[] places =
        [
            ("FILE_NAME(''", $"FILE_NAME('{text}'", header => header.Name),
            ("'','');", $"'{text}','');", header => header.OriginatingSystem),
            ("FILE_DESCRIPTION((''", $"FILE_DESCRIPTION(('{text}'", header => header.Description[0]),
        ];
        foreach ((string old, string replacement, Func<StepHeader, string> read) in places)
        {
            using StepModel model = OpenFile(With(old, replacement).ReplaceLineEndings(lineEnd));
            using StepModel reformatted = OpenBytes(model.Bytes(reformat: true));

            Assert.Equal(("E Header.Entry", text, 1), (model.Summary(), read(model.Header), model.Count));
            Assert.Equal(("", text), (reformatted.Summary(), read(reformatted.Header)));
        }
    }

    [Theory]
    [InlineData("'2;1');", "'2;1);")]
    [InlineData("'2;1');", "'2;1); /* FILE_NAME */")]
    [InlineData("'2;1');", "'x);\n\n#9=SAMPLE('a',$);")]
    [InlineData("'','');", "'','')")]
    [InlineData("'','');", "'',''")]
    [InlineData("FILE_NAME(''", "FILE_NAME('The Smiths''")]
    [InlineData("'WORKSHOP'", "'WORKSHOP")]
    [InlineData("'WORKSHOP'", "WORKSHOP'")]
    [InlineData("'WORKSHOP'));", "'WORKSHOP')")]
    [InlineData("FILE_SCHEMA", "!OURS('it's');\nFILE_SCHEMA")]
    [InlineData("FILE_SCHEMA", "!OURS(word);\nFILE_SCHEMA")]
    public void A_damaged_entry_costs_only_itself_also_after_reformatting(string old, string replacement)
    {
        using StepModel model = OpenFile(With(old, replacement));
        using StepModel reformatted = OpenBytes(model.Bytes(reformat: true));

        Assert.Equal(Severity.Error, Assert.Single(model.Validate().Findings).Severity);
        Assert.Equal(("kept", 1), (model.Get<Sample>(1).Text, model.Count));
        Assert.Equal(("kept", 1), (reformatted.Get<Sample>(1).Text, reformatted.Count));
        Assert.Equal(reformatted.Text(), reformatted.Text(reformat: true));
    }

    [Theory]
    [InlineData(TimeStamp, "2026-01-01T00:00:00.123456789+01:00", "")]
    [InlineData(TimeStamp, "2026-01-01T00:00:00Z", "")]
    [InlineData(TimeStamp, "2026-01-01T00:00:00-05", "")]
    [InlineData(TimeStamp, "yesterday", "W Header.Value")]
    [InlineData(TimeStamp, "", "W Header.Value")]
    [InlineData(TimeStamp, "2026-02-30T00:00:00", "W Header.Value")]
    [InlineData(TimeStamp, "2026-01-01 00:00:00", "W Header.Value")]
    [InlineData(TimeStamp, "2026-01-01T00:00:00 CET", "W Header.Value")]
    [InlineData("2;1", "3;1", "")]
    [InlineData("2;1", "best", "W Header.Value")]
    public void The_time_stamp_and_the_level_have_a_form(string old, string replacement, string findings) =>
        Assert.Equal(findings, OpenFile(With(old, replacement)).Summary());

    [Fact]
    public void Texts_are_checked_as_they_are_after_an_edit()
    {
        using StepModel model = OpenFile(With(TimeStamp, "yesterday"));

        model.Header.Authors = ["a", new string('n', 257)];
        Assert.Equal("W Header.Value, W Header.Value", model.Summary());

        model.Header.TimeStamp = TimeStamp;
        model.Header.Authors = [new string('n', 256)];
        Assert.Equal("", model.Summary());
    }

    private static string With(string old, string replacement) =>
        FileOf(Sample(1, "'kept'")).Replace(old, replacement, StringComparison.Ordinal);
}
