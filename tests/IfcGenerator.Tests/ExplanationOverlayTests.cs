using IfcCodegen;
using IfcGenerator.Inputs;

namespace IfcGenerator.Tests;

public class ExplanationOverlayTests
{
    private const string Schema = """
        SCHEMA s;
        TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
        ENTITY note; name : OPTIONAL STRING; END_ENTITY;
        ENTITY memo SUBTYPE OF (note); END_ENTITY;
        ENTITY link; target : note; END_ENTITY;
        ENTITY board; links : LIST OF link; WHERE tidy : SIZEOF(QUERY(l <* links | TRUE)) < 2; END_ENTITY;
        ENTITY a; n : REAL; WHERE r : n > 1; END_ENTITY;
        ENTITY b; m : REAL; WHERE r : m > 1; END_ENTITY;
        ENTITY c; NetWidth : size; UNIQUE once : NetWidth; WHERE r : NetWidth < 9; END_ENTITY;
        RULE few FOR (a); WHERE wr1 : SIZEOF(QUERY(x <* a | x.n > 5)) = 0; END_RULE;
        END_SCHEMA;
        """;

    private const string Overlay = """
        -- A comment.
        RULE A.R
        RULE absent.r IN other
            It is {n},
            and "small".
        RULE *.r WITH m
            A family.
        RULE size.positive IN other S
            The {FIELD} is {SELF}.
        RULE c.once
            {SELF} repeats {NetWidth}.
        RULE few.wr1
            Remove {PICKED}.
        RULE board.tidy
            Twice: {REPEATED links.target\memo.name}.
        """;

    private const string Board = "#1=BOARD((#2,#3,#4));#2=LINK(#5);#3=LINK(#6);#4=LINK(#7);";

    private static readonly Consumer Explained = new([
        new InputFile("/app/S.exp", Schema),
        new InputFile("/shared/All.explanations", Overlay, AppliesTo: "Other.exp|S.exp"),
    ]);

    [Theory]
    [InlineData("#1=A(0.5);", "It is 0.5, and \"small\".")]
    [InlineData("#1=B(0.);", "A family.")]
    [InlineData("#1=C(-2.);", "The net width is -2.")]
    [InlineData("#1=C(2.);#2=C(2.);", "#2 c repeats 2.")]
    [InlineData("#1=A(2.);#2=A(6.);", "Remove #2 a.")]
    [InlineData(Board + "#5=MEMO('{x}');#6=MEMO('y');#7=MEMO('{x}');", "Twice: '{x}'.")]
    public void A_finding_has_the_sentence_of_its_rule(string records, string expected) =>
        Assert.Equal(expected, ExplanationOf(records));

    [Theory]
    [InlineData("#1=C(10.);")]
    [InlineData(Board + "#5=MEMO('x');#6=NOTE('x');#7=MEMO($);")]
    [InlineData("#1=BOARD((#2,#3));#2=LINK(#5);#3=LINK(#5);#5=MEMO('x');")]
    public void Without_a_sentence_that_fits_the_explanation_is_derived(string records) =>
        Assert.StartsWith("This item does not meet the requirement", ExplanationOf(records), StringComparison.Ordinal);

    [Theory]
    [InlineData("\nRULE a.x\nText.", "No rule of s matches 'RULE a.x'")]
    [InlineData("\nRULE *.r WITH absent\nText.", "No rule of s matches")]
    [InlineData("RULE *.r\nRULE a.r\nText.", "Earlier lines explain")]
    [InlineData("\nRULE a.r IN\nText.", "The line must read")]
    [InlineData("\nRULE a.r", "and then its sentence")]
    [InlineData("\nText.", "one or more RULE lines")]
    [InlineData("\nRULE a.r\nIt is {n.", "do not pair up")]
    [InlineData("\nRULE a.r\nIt is n}.", "do not pair up")]
    [InlineData("\nRULE *.r\nIt is {n}.", "{n} names nothing that b.r can show")]
    [InlineData("\nRULE a.r\n{FIELD}", "names nothing")]
    [InlineData("\nRULE a.r\n{PICKED}", "names nothing")]
    [InlineData("\nRULE board.tidy\n{links.target\\absent}", "names nothing")]
    [InlineData("\nRULE board.tidy\n{links.absent}", "names nothing")]
    public void A_wrong_entry_is_an_error_at_its_line(string overlay, string message)
    {
        var consumer = new Consumer([
            new InputFile("/app/S.exp", Schema),
            new InputFile("/app/S.explanations", overlay),
        ]);

        ExpressParser.Diagnostic diagnostic = Assert.Single(consumer.Output.Diagnostics);
        Assert.Equal(("EXP206", 2), (diagnostic.Kind.Code, diagnostic.File.PositionOf(diagnostic.Offset).Line));
        Assert.Contains(message, diagnostic.Message, StringComparison.Ordinal);
    }

    private static string? ExplanationOf(string records)
    {
        using StepModel model = Explained.Open(records);
        return Assert.Single(model.Validate().Findings).Explanation;
    }
}
