using IfcGenerator.Inputs;

namespace IfcGenerator.Tests;

public class InputTests
{
    private const string Schema = """
        SCHEMA s;
        ENTITY a; n : REAL; WHERE r : n > 1; END_ENTITY;
        ENTITY b; n : REAL; WHERE r : n > 1; END_ENTITY;
        END_SCHEMA;
        """;

    [Fact]
    public void An_erratum_changes_one_declaration()
    {
        var consumer = new Consumer([
            new InputFile("/app/S.exp", Schema),
            new InputFile("/fixes/Any.errata", "-- why\r\nA: n > 1 => n > 0\r\n", AppliesTo: "S.exp"),
        ]);

        Assert.Equal("b.r", Assert.Single(consumer.Open("#1=A(1.);\n#2=B(1.);").Validate().Findings).Rule);
    }

    [Theory]
    [InlineData("/app/S.errata", "\na: n > 2 => n > 0", "EXP202", "does not contain 'n > 2'")]
    [InlineData("/app/S.errata", "\nc: n => m", "EXP202", "declares no 'c'")]
    [InlineData("/app/S.errata", "\nno arrow", "EXP202", "An erratum reads")]
    [InlineData("/app/S.map", "\nRENAME a.m x", "EXP203", "no attribute 'a.m'")]
    [InlineData("/app/S.map", "\nORDER V1 a n m", "EXP203", "no attribute 'm'")]
    [InlineData("/app/Twin.exp", "\nSCHEMA s; END_SCHEMA;", "EXP204", "in the namespace App.S already")]
    public void A_wrong_companion_is_an_error_at_its_line(string path, string text, string code, string message)
    {
        ExpressParser.Diagnostic diagnostic = Assert.Single(
            new Consumer([new InputFile("/app/S.exp", Schema), new InputFile(path, text)]).Output.Diagnostics
        );

        Assert.Equal(
            (code, path, 2),
            (diagnostic.Kind.Code, diagnostic.File.Path, diagnostic.File.PositionOf(diagnostic.Offset).Line)
        );
        Assert.Contains(message, diagnostic.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(null, null, "EXP201")]
    [InlineData(Schema, "Acme.class", "EXP204")]
    public void An_unusable_input_is_an_error_and_gives_no_code(string? text, string? space, string code)
    {
        GeneratorOutput output = new Consumer([new InputFile("/app/S.exp", text, space)]).Output;

        Assert.Equal(code, Assert.Single(output.Diagnostics).Kind.Code);
        Assert.Empty(output.Files);
    }

    [Fact]
    public void The_docs_list_every_diagnostic()
    {
        string docs = File.ReadAllText(TestFiles.InRepository("docs/diagnostics.md"));
        Type[] catalogues = [typeof(ExpressParser.DiagnosticKind), typeof(GeneratorDiagnostics)];
        var kinds = catalogues
            .SelectMany(type => type.GetFields())
            .Select(field => (ExpressParser.DiagnosticKind)field.GetValue(null)!)
            .ToList();

        Assert.NotEmpty(kinds);
        foreach (ExpressParser.DiagnosticKind kind in kinds)
        {
            string severity = kind.IsError ? "error" : "warning";
            Assert.Contains($"| {kind.Code} | {severity} |", docs, StringComparison.Ordinal);
        }
    }
}
