using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

/// <summary>Saving neither hides damage nor lets it spread.</summary>
public class DamageTests
{
    [Fact]
    public void A_file_cut_anywhere_is_still_cut_short_after_any_saving()
    {
        string text = FileOf($"{Sample(1, "'one'")}\n{Sample(2, @"'tw\S\o'", "1.5", choice: "LABEL('a')")}");
        int start = text.IndexOf("#2", StringComparison.Ordinal);
        for (int length = start; length < text.IndexOf("-21;", start, StringComparison.Ordinal); length++)
        {
            using StepModel model = OpenFile(text[..length]);
            model.Add(new Washer("new"));
            foreach (bool reformat in new[] { false, true })
            {
                using var stream = new MemoryStream();
                IReadOnlyList<Finding> warnings = model.Save(stream, new StepWriteOptions { Reformat = reformat });
                using StepModel saved = OpenBytes(stream.ToArray());

                Assert.Contains("cut short", warnings[0].Message, StringComparison.Ordinal);
                Assert.Equal((true, false), (saved.IsCutShort, saved.Validate().IsValid));
                Assert.Equal(model.CountByEntity(), saved.CountByEntity());
            }
        }
    }

    [Theory]
    [InlineData("#1=PART('p,1.,$,$);")]
    [InlineData("#1=PART('it's',1.,$,$);")]
    [InlineData(@"#1=PART('p\S\")]
    [InlineData("#1=PART('p',1.")]
    [InlineData("#1=PAR")]
    [InlineData("#1=")]
    [InlineData("#1=(ITEM('p')PART(")]
    public void A_damaged_record_takes_in_neither_the_next_one_nor_the_end_of_the_file(string damaged)
    {
        var options = new ValidationOptions { IgnoredRules = ["Syntax.Escape"] };
        foreach (string records in new[] { $"{damaged}\n{Sample(2, "'next'")}", $"{Sample(2, "'next'")}\n{damaged}" })
        {
            using StepModel model = Open(records);
            Assert.Equal("E Syntax.Record #1", model.Summary(options));

            // To a string that was left open, this one looks like its proper end.
            model.Get<Sample>(2).Text = ",";
            model.Add(new Washer(")"));
            foreach (bool reformat in new[] { false, true })
            {
                using StepModel saved = OpenBytes(model.Bytes(reformat));

                Assert.Equal((",", "E Syntax.Record #1"), (saved.Get<Sample>(2).Text, saved.Summary(options)));
                Assert.Equal(model.CountByEntity(), saved.CountByEntity());
                Assert.Equal(model.Text(reformat: true), saved.Text(reformat: true));
            }
        }
    }

    [Fact]
    public void A_last_record_without_its_semicolon_is_read_whole()
    {
        using StepModel model = Open(Sample(1, "'last'").TrimEnd(';'));

        Assert.Equal(("last", "E Syntax.Record #1"), (model.Get<Sample>(1).Text, model.Summary()));
        Assert.Equal(FileOf(Sample(1, "'last'")), model.Text(reformat: true));
    }
}
