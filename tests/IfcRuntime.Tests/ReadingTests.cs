using System.Text;
using IfcCodegen.Scanning;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class ReadingTests
{
    [Theory]
    [InlineData("'it''s'", "it's", "")]
    [InlineData("''''", "'", "")]
    [InlineData(@"'D:\\Roof\\'", @"D:\Roof\", "")]
    [InlineData(@"'a\S\'4'", "a§4", "")]
    [InlineData(@"'a\S\''", "a§", "")]
    [InlineData(@"'a\S\''4'", "a§4", "")]
    [InlineData(@"'a\S\'''4'", "a§'4", "")]
    [InlineData(@"'\\S\\'", @"\S\", "")]
    [InlineData(@"'\S\\'", "Ü", "")]
    [InlineData(@"'\PB\\S\9\PA\\S\9'", "š¹", "")]
    [InlineData(@"'\X\E4\X2\D83CDFE0\X0\\X4\0001F3E0\X0\'", "ä🏠🏠", "")]
    [InlineData(@"'\X2\00E4\X0\S\\'", @"äS\", "")]
    [InlineData(@"'\X2\\X0\'", "", "")]
    [InlineData("'a\\X2\\00\r\nE4\\X0\\ b'\n'c'", "aä b'c", "")]
    [InlineData("');\n#9=SAMPLE(); /* ENDSEC;'", ");#9=SAMPLE(); /* ENDSEC;", "")]
    [InlineData(@"'\X2\00e4\X0\'", "ä", "W Syntax.Escape #1")]
    [InlineData(@"'D:\plans\'", @"D:\plans\", "W Syntax.Escape #1")]
    [InlineData(@"'\X2\00E\X0\'", @"\X2\00E\X0\", "W Syntax.Escape #1")]
    [InlineData(@"'a\N\b\F\'", "ab", "")]
    [InlineData(@"'D:\plans\N\1'", @"D:\plans\N\1", "W Syntax.Escape #1")]
    [InlineData(@"'\X2\D83C\X0\\X2\DFE0\X0\'", "🏠", "")]
    [InlineData("'Süd'", "Süd", "W Syntax.Encoding #1")]
    public void Strings_are_decoded(string written, string expected, string findings)
    {
        using StepModel model = Open($"{Sample(1, written)}\n{Sample(2, "'next'")}");

        Assert.Equal([expected, "next"], model.All<Sample>().Select(sample => sample.Text));
        Assert.Equal(findings, model.Summary());
    }

    [Theory]
    [InlineData("0.30000000000000004", 0.30000000000000004, "")]
    [InlineData("2.2250738585072014E-308", 2.2250738585072014e-308, "")]
    [InlineData("9007199254740993.", 9007199254740992d, "")]
    [InlineData("123456789012345678901234567890.E-29", 1.23456789012345678901234567890, "")]
    [InlineData("+1.5E+2", 150, "")]
    [InlineData("1.2\n5 ", 1.25, "")]
    [InlineData("3E-1", 0.3, "W Syntax.Number #1")]
    [InlineData("-.5", -0.5, "W Syntax.Number #1")]
    [InlineData("1.e2", 100, "W Syntax.Number #1")]
    [InlineData("2", 2, "W Syntax.Number #1")]
    public void Reals_are_correctly_rounded(string written, double expected, string findings)
    {
        using StepModel model = Open(Sample(1, amount: written));

        Assert.Equal((expected, findings), (model.Get<Sample>(1).Amount, model.Summary()));
    }

    [Theory]
    [InlineData("-1.#IND")]
    [InlineData("nan")]
    [InlineData("1.E999")]
    [InlineData("1.2.3")]
    [InlineData("")]
    public void A_broken_attribute_spoils_only_itself(string written)
    {
        using StepModel model = Open(Sample(5, "'kept'", written, "7"));
        Sample sample = model.Get<Sample>(5);

        Assert.StartsWith(
            "#5 sample, line 8: amount has ",
            Assert.Throws<StepAttributeException>(() => sample.Amount).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(
            (StepValueKind.Invalid, written),
            (sample.GetValue("Amount").Kind, sample.GetValue("Amount").ToString())
        );
        Assert.Equal(("kept", 7L), (sample.Text, sample.Whole));
        Assert.Equal("E Syntax.Value #5", model.Summary());
    }

    [Fact]
    public void Ids_and_integers_have_64_bits_and_may_be_sparse()
    {
        using StepModel model = Open(
            "#9223372036854775807=KIT(());\n#4294967297=CARTON(#9223372036854775807);\n"
                + Sample(1, whole: "-9223372036854775808")
        );

        Assert.Equal(long.MaxValue, model.Get<Carton>(4294967297).Content.InstanceId);
        Assert.Equal(long.MinValue, model.Get<Sample>(1).Whole);
        Assert.Equal("", model.Summary());
    }

    [Theory]
    [InlineData("#1 /*a*/ = /* ' */ PART /*;*/ ( 'p' /* #2=X(); */ , 1. , .ROUGH. , $ ) /**/ ;", "")]
    [InlineData("#1=PA\r\nRT('p',1.,.RO\nUGH\n.,$);", "")]
    [InlineData("#1=PART('p',1.,.ROUGH.,$);\nENDSEC;\nDATA('second',('WORKSHOP'));", "")]
    [InlineData(@"\F\#1\N\=\N\PART\N\('p'\N\,\F\1.,.ROUGH.,$)\N\;\N\", "")]
    [InlineData("#1=Part('p',1.,.rough.,$);", "W Syntax.LetterCase #1")]
    public void Layout_does_not_change_the_model(string records, string findings)
    {
        using StepModel model = Open(records + Sample(2));

        Assert.Equal(["'p'", "1.", ".ROUGH.", "$"], model.Get<Part>(1).RecordValues.Select(value => value.ToString()));
        Assert.Equal((2, findings), (model.Count, model.Summary()));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_are_counted_with_any_line_end(string end)
    {
        string records = Repeated(3000, id => $"{Sample(id)}\n");
        using StepModel model = OpenFile(FileOf(records).ReplaceLineEndings(end));

        Assert.All(model.All<Sample>(), sample =>
            Assert.Equal(StepText.FirstLine - 1 + sample.InstanceId, sample.SourceLine)
        );
    }

    [Theory]
    [InlineData("#1=PART('p',1.,$,$)", "E Syntax.Record #1")]
    [InlineData("#1=PART('p',1.,$,$;", "E Syntax.Record #1")]
    [InlineData("#1=PART('p',1.,$,$));", "E Syntax.Record #1")]
    [InlineData("#1=PART('p,1.,$,$);", "E Syntax.Record #1")]
    [InlineData("#1=;", "E Syntax.Record #1")]
    [InlineData("#1=(ITEM('p')PART(1.,$));", "E part #1")]
    [InlineData("#1=PART('p',1.,$,$);;", "E Syntax.Record")]
    [InlineData("1=PART('p',1.,$,$);", "E Syntax.Record")]
    [InlineData("/* never closed", "E Syntax.Record")]
    [InlineData("#1=WIDGET(1.,'x');", "E Schema.UnknownEntity #1")]
    [InlineData("#0=PART('p',1.,$,$);", "E Syntax.InstanceName #0")]
    [InlineData("#1=PART('p',1.,$,$);#1=PART('q',1.,$,$);", "E Syntax.InstanceName #1")]
    public void Damage_is_one_finding_on_its_line_and_the_next_record_is_read(string damaged, string findings)
    {
        using StepModel model = Open($"{damaged}\n{Sample(2, "'next'")}");

        Assert.Equal((findings, "next"), (model.Summary(), model.Get<Sample>(2).Text));
        Assert.Equal(StepText.FirstLine, model.Validate().Findings[0].Line);
    }

    [Theory]
    [InlineData("/**/")]
    [InlineData("/*/ x */")]
    [InlineData("/*** a/b /* c /* d ***/")]
    public void A_comment_ends_at_its_first_closer(string comment) =>
        Assert.Equal("", Open($"{comment}{Sample(1, $"{comment}'a'")}{comment}").Summary());

    [Fact]
    public void Many_comments_that_are_left_open_cost_no_record()
    {
        const int Count = 100;
        using StepModel model = Open(Repeated(Count, id => $"{Sample(id)} /* note\n"));

        Assert.Equal((Count, Count), (model.Count, model.OpeningFindings.Count));
    }

    /// <summary>This bound is what keeps a file of open comments from costing the square of its length.</summary>
    [Theory]
    [InlineData(16, true)]
    [InlineData(17, false)]
    public void The_search_for_the_end_of_a_comment_passes_only_a_few_openings(int openings, bool isFound)
    {
        byte[] comment = Encoding.ASCII.GetBytes($"/* {Repeated(openings, _ => "/* note ")}*/");

        Assert.Equal(isFound ? comment.Length : Lexer.NotFound, Lexer.CommentEnd(comment, 0));
    }

    [Fact]
    public void A_complex_instance_past_the_limit_is_one_finding_and_is_kept()
    {
        string record = $"#1=({Repeated(257, _ => "ITEM('p')")});";
        using StepModel model = Open(record);

        Assert.Contains(
            "lists 257 entities, and the limit is 256",
            Assert.Single(model.Validate().Findings).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(record, model.Text(reformat: true), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_cut_anywhere_is_never_valid_and_keeps_its_whole_records()
    {
        string text = FileOf($"{Sample(1, "'one'")}\n{Sample(2, "'two'")}").TrimEnd();
        for (int length = text.IndexOf("DATA", StringComparison.Ordinal); length < text.Length; length++)
        {
            using StepModel model = OpenFile(text[..length]);

            Assert.False(model.Validate().IsValid);
            Assert.Equal(length < text.Length - ";".Length, model.IsCutShort);
            if (length >= text.IndexOf("#2", StringComparison.Ordinal))
            {
                Assert.Equal("one", model.Get<Sample>(1).Text);
            }
        }
    }

    [Theory]
    [InlineData("FILE_DESCRIPTION((''),'2;1');\n", "", "E Header.Entry")]
    [InlineData("(''),(''),", "$,(''),", "E Header.Entry")]
    [InlineData("(''),(''),", "(),(''),", "E Header.Entry")]
    [InlineData("'2;1'", "'2;1',''", "E Header.Entry")]
    [InlineData("FILE_SCHEMA", "FILE_INFO('');FILE_SCHEMA", "E Header.Entry")]
    [InlineData("FILE_SCHEMA", "!OURS('');FILE_SCHEMA", "")]
    [InlineData("HEADER;", "HEADER;FILE_SCHEMA(('WORKSHOP'));", "W Header.Order, W Header.Order, E Header.Entry")]
    [InlineData("END-ISO-10303-21;", "END-ISO-10303-21;\0#5=KIT(());", "W Syntax.TrailingText")]
    [InlineData("DATA;", "", "E Syntax.Section, E Syntax.Section")]
    public void The_header_and_the_sections_are_checked(string old, string replacement, string findings)
    {
        using StepModel model = OpenFile(FileOf(Sample(1)).Replace(old, replacement, StringComparison.Ordinal));

        Assert.Equal((findings, 1), (model.Summary(), model.Count));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void Any_encoding_is_read_and_kept_through_an_edit(string name, bool hasMark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] Encoded(string amount) =>
            [
                .. hasMark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(FileOf($"{Sample(1, "'Süd'")}\n{Sample(2, amount: amount)}")),
            ];
        using StepModel model = OpenBytes(Encoded("1."));

        Assert.Equal("Süd", model.Get<Sample>(1).Text);
        Assert.Equal(Encoded("1."), model.Bytes());
        model.Get<Sample>(2).Amount = 2;
        Assert.Equal(Encoded("2."), model.Bytes());
    }

    [Theory]
    [InlineData(1251, "Кровля")]
    [InlineData(932, "屋根の表")]
    public void Another_code_page_can_be_asked_for(int codePage, string text)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        using StepModel model = OpenBytes(
            encoding.GetBytes(FileOf(Sample(1, $"'{text}'"))),
            new StepReadOptions { FallbackEncoding = encoding }
        );

        Assert.Equal(text, model.Get<Sample>(1).Text);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("<!DOCTYPE html>", "XML or HTML")]
    [InlineData("solid cube", "not a STEP file")]
    [InlineData("ISO-10303-21;HEADER;FILE_SCHEMA(('OTHER'));ENDSEC;", "names OTHER")]
    [InlineData("ISO-10303-21;DATA;", "names no schema")]
    [InlineData("ISO-10303-21;HEADER;FILE_SCHEMA(('WORK", "cut short")]
    [InlineData("PK\u0003\u0004 and no more", "archive is damaged")]
    public void What_cannot_be_opened_says_why(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<StepFormatException>(() => OpenFile(text)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_schema_can_be_forced()
    {
        using StepModel model = OpenFile(StepText.File("OTHER", Sample(1)), new StepReadOptions { ForceSchema = true });

        Assert.Equal(("W Header.Schema", "OTHER"), (model.Summary(), model.Header.SchemaIdentifiers[0]));
    }

    [Fact]
    public void Nesting_past_the_limit_is_refused_and_the_limit_can_be_set()
    {
        string Nested(int depth) => FileOf(Sample(1, "'kept'", new string('(', depth) + new string(')', depth), "7"));

        using StepModel deep = OpenFile(Nested(1_000_000));
        using StepModel allowed = OpenFile(Nested(100), new StepReadOptions { MaxNesting = 200 });

        Assert.Equal(7, deep.Get<Sample>(1).Whole);
        Assert.Contains("MaxNesting", Assert.Single(deep.Validate().Findings).Message, StringComparison.Ordinal);
        Assert.Equal(200, allowed.Get<Sample>(1).GetValue("amount").ToString().Length);
    }

    [Fact]
    public void Opening_and_validating_report_progress_and_can_be_cancelled()
    {
        var steps = new Steps();
        using StepModel model = OpenFile(FileOf(Sample(1)), new StepReadOptions { Progress = steps });
        Assert.Equal(1, steps[^1]);
        steps.Clear();
        model.Validate(new ValidationOptions { Progress = steps });
        Assert.Equal([.. steps[..^1].Order(), 1], steps);

        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() =>
            OpenFile(FileOf(Sample(1)), new StepReadOptions { CancellationToken = cancelled })
        );
        Assert.Throws<OperationCanceledException>(() =>
            model.Validate(new ValidationOptions { CancellationToken = cancelled })
        );
    }

    [Fact]
    public void A_disposed_model_and_its_instances_refuse_use()
    {
        StepModel model = Open(Sample(1));
        Sample sample = model.Get<Sample>(1);
        model.Dispose();

        Assert.Throws<ObjectDisposedException>(() => sample.Text);
        Assert.Throws<ObjectDisposedException>(model.All<Sample>);
    }

    private sealed class Steps : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
