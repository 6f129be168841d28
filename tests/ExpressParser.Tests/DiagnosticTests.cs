using ExpressParser.Model;

namespace ExpressParser.Tests;

public class DiagnosticTests
{
    [Theory]
    [InlineData("ENTITY e; a : REAL END_ENTITY;", "EXP001", 20, "';', but found the keyword END_ENTITY")]
    [InlineData("ENTITY e; a : ; END_ENTITY;", "EXP001", 15, "a type, but found ';'")]
    [InlineData("ENTITY e; WHERE r : 1 + ; END_ENTITY;", "EXP001", 25, "Expected an expression")]
    [InlineData("ENTITY e; WHERE r : 'open; END_ENTITY;", "EXP001", 21, "a string that is never closed")]
    [InlineData("ENTITY e; a : REAL; @ END_ENTITY;", "EXP001", 21, "the character @")]
    [InlineData("(* open", "EXP001", 1, "a remark that is never closed")]
    [InlineData("ENTITY e; END_ENTITY; TYPE E = REAL; END_TYPE;", "EXP003", 28, "already declared on line 2")]
    [InlineData("ENTITY e; a, A : REAL; END_ENTITY;", "EXP003", 14, "already has an attribute")]
    [InlineData("TYPE t = ENUMERATION OF (a, a); END_TYPE;", "EXP003", 29, "already has a 'a'")]
    [InlineData("ENTITY wall; a : wlal; END_ENTITY;", "EXP004", 18, "Did you mean 'wall'?")]
    [InlineData("TYPE t = REAL; END_TYPE; ENTITY e SUBTYPE OF (t); END_ENTITY;", "EXP004", 47, "'t' is not an entity")]
    [InlineData("ENTITY e; INVERSE i : REAL FOR a; END_ENTITY;", "EXP004", 23, "An inverse attribute is an entity")]
    [InlineData("ENTITY e SUBTYPE OF (e); END_ENTITY;", "EXP005", 8, "leads back to it")]
    [InlineData("TYPE t = LIST OF t; END_TYPE;", "EXP005", 6, "leads back to it")]
    [InlineData("ENTITY e; other : e; INVERSE i : e FOR othre; END_ENTITY;", "EXP006", 40, "Did you mean 'other'?")]
    [InlineData(
        "ENTITY a; n : REAL; END_ENTITY; ENTITY e; SELF\\a.n : REAL; END_ENTITY;",
        "EXP006",
        48,
        "not a supertype"
    )]
    [InlineData("USE FROM nowhere; ENTITY e; a : thing; END_ENTITY;", "EXP007", 10, "has a schema 'nowhere'")]
    public void An_error_names_its_place_and_cause_and_stops_the_schema(
        string declarations,
        string code,
        int column,
        string message
    )
    {
        Compilation compilation = Compiled.Declarations(declarations);

        AssertOnly(compilation, code, column, message);
        Assert.Empty(compilation.Schemas);
    }

    [Theory]
    [InlineData("ENTITY e; size : REAL; WHERE r : szie > 0; END_ENTITY;", "EXP101", 34, "Did you mean 'size'?")]
    [InlineData("ENTITY e; WHERE r : SIZEOF([], []) > 0; END_ENTITY;", "EXP101", 21, "takes 1 argument, not 2")]
    [InlineData("ENTITY e; WHERE r : SELF.nothing > 0; END_ENTITY;", "EXP101", 26, "No entity has an attribute")]
    [InlineData("FUNCTION f : REAL; ESCAPE; END_FUNCTION;", "EXP101", 20, "outside a REPEAT")]
    [InlineData("FUNCTION f : REAL; PI := 3; END_FUNCTION;", "EXP101", 20, "can be assigned to")]
    [InlineData(
        "ENTITY door; WHERE r : 'S.' + 'DORE' IN TYPEOF(SELF); END_ENTITY;",
        "EXP102",
        24,
        "'S.DORE' names no type"
    )]
    [InlineData(
        "ENTITY door; WHERE r : SIZEOF(['S.DOOR', 'S.DOR'] * TYPEOF(SELF)) = 1; END_ENTITY;",
        "EXP102",
        42,
        "Did you mean 'door'?"
    )]
    [InlineData(
        "ENTITY e; WHERE r : SIZEOF(USEDIN(SELF, 'S.E.X')) = 0; END_ENTITY;",
        "EXP103",
        41,
        "names no explicit attribute"
    )]
    [InlineData("ENTITY a; END_ENTITY; ENTITY e SUPERTYPE OF (a); END_ENTITY;", "EXP104", 46, "not a subtype")]
    public void A_sloppy_expression_is_a_warning_and_keeps_the_schema(
        string declarations,
        string code,
        int column,
        string message
    )
    {
        Compilation compilation = Compiled.Declarations(declarations);

        AssertOnly(compilation, code, column, message);
        Assert.Single(compilation.Schemas);
    }

    [Fact]
    public void Each_broken_declaration_is_reported()
    {
        Compilation compilation = Compiled.Declarations(
            """
            ENTITY a; x REAL; END_ENTITY;
            ENTITY fine; END_ENTITY;
            FUNCTION f : REAL; IF TRUE THEN RETURN (1); END_FUNCTION;
            ENTITY unfinished;
            TYPE t = ; END_TYPE;
            """
        );

        Assert.Equal(
            [2, 4, 6, 6],
            compilation.Diagnostics.Select(diagnostic => diagnostic.File.PositionOf(diagnostic.Offset).Line)
        );
    }

    [Fact]
    public void An_error_in_one_schema_spares_those_that_do_not_take_from_it()
    {
        Compilation compilation = Compiled.Files(
            "SCHEMA bad; ENTITY e; a : nope; END_ENTITY; END_SCHEMA;",
            "SCHEMA user; USE FROM bad; END_SCHEMA;",
            "SCHEMA other; END_SCHEMA;"
        );

        Assert.Single(compilation.Diagnostics);
        Assert.Equal("other", Assert.Single(compilation.Schemas).Name);
    }

    [Theory]
    [InlineData("")]
    [InlineData("ISO-10303-21;")]
    [InlineData("SCHEMA s; ENTITY e; END_ENTITY;")]
    public void A_file_that_is_no_whole_schema_is_an_error(string text) =>
        Assert.Equal("EXP001", Assert.Single(Compiled.Files(text).Diagnostics).Kind.Code);

    [Theory]
    [InlineData("ENTITY e; WHERE r : ", "(", "1", ")", "; END_ENTITY;")]
    [InlineData("ENTITY e; WHERE r : ", "NOT ", "TRUE", "", "; END_ENTITY;")]
    [InlineData("ENTITY e; WHERE r : ", "1 + ", "1", "", "; END_ENTITY;")]
    [InlineData("ENTITY e; a : e; WHERE r : ", "a.", "a", "", "; END_ENTITY;")]
    [InlineData("TYPE t = ", "LIST [1:2] OF ", "REAL", "", "; END_TYPE;")]
    [InlineData("FUNCTION f : REAL; ", "IF TRUE THEN ", ";", "END_IF; ", "END_FUNCTION;")]
    [InlineData("", "FUNCTION f : REAL; ", ";", "END_FUNCTION; ", "")]
    public void Nesting_past_the_limit_is_refused(
        string before,
        string open,
        string innermost,
        string close,
        string after
    )
    {
        const int Depth = 100_000;
        Compilation compilation = Compiled.Declarations(
            before
                + string.Concat(Enumerable.Repeat(open, Depth))
                + innermost
                + string.Concat(Enumerable.Repeat(close, Depth))
                + after
        );

        Assert.Equal("EXP002", Assert.Single(compilation.Diagnostics).Kind.Code);
    }

    [Fact]
    public void A_long_chain_of_supertypes_is_refused()
    {
        string chain = string.Concat(
            Enumerable.Range(0, 5000).Select(i => $"ENTITY e{i} SUBTYPE OF (e{i + 1}); END_ENTITY;")
        );

        Compilation compilation = Compiled.Declarations(chain + "ENTITY e5000; END_ENTITY;");

        Assert.Equal(["EXP002"], compilation.Diagnostics.Select(diagnostic => diagnostic.Kind.Code).Distinct());
    }

    [Fact]
    public void Every_mutation_of_a_schema_gives_a_schema_or_an_error()
    {
        string workshop = File.ReadAllText(TestFiles.InRepository("tests/Shared/Workshop.exp"));
        int survivors = 0;
        foreach (string text in SchemaMutations.Of(workshop, seed: 1, count: 1500))
        {
            Compilation compilation = Compiled.Files(text);

            Assert.True(
                compilation.Schemas.Count > 0 || compilation.Diagnostics.Any(diagnostic => diagnostic.Kind.IsError),
                text
            );
            Assert.All(compilation.Diagnostics, diagnostic =>
                Assert.InRange(diagnostic.Offset + diagnostic.Length, 0, text.Length)
            );
            survivors += compilation.Schemas.Count(schema => schema.Types.OfType<Entity>().Any());
        }

        // Both outcomes must be common, or the mutations would try only one half of the compiler.
        Assert.InRange(survivors, 100, 1400);
    }

    private static void AssertOnly(Compilation compilation, string code, int column, string message)
    {
        Diagnostic diagnostic = Assert.Single(compilation.Diagnostics);
        Assert.Contains(message, diagnostic.Message, StringComparison.Ordinal);
        Assert.Equal((code, (2, column)), (diagnostic.Kind.Code, diagnostic.File.PositionOf(diagnostic.Offset)));
    }
}
