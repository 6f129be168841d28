using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>The cases in which a narrower C# type, a shared reading or a hoisted one could change a result.</summary>
public class TypedLoweringTests
{
    private const string Declarations = """
        TYPE distance = REAL; END_TYPE;
        TYPE measure = SELECT (distance, part); END_TYPE;
        ENTITY row; cells : LIST OF INTEGER; END_ENTITY;
        ENTITY part; size : distance; DERIVE twin : part := part(size); END_ENTITY;

        FUNCTION doubled(x : REAL) : REAL; RETURN (x + x); END_FUNCTION;
        FUNCTION passed_on(x : REAL) : REAL; LOCAL y : REAL; END_LOCAL; y := x; RETURN (y); END_FUNCTION;
        FUNCTION plus_one(x : INTEGER) : INTEGER; RETURN (x + 1); END_FUNCTION;
        FUNCTION undecided(given : BOOLEAN) : LOGICAL; IF given THEN RETURN (UNKNOWN); END_IF; END_FUNCTION;
        FUNCTION unset_flag : LOGICAL; LOCAL flag : LOGICAL; END_LOCAL; RETURN (EXISTS(flag)); END_FUNCTION;
        FUNCTION named_early : LOGICAL;
          LOCAL had : LOGICAL := EXISTS(later); later : LOGICAL := TRUE; END_LOCAL;
          RETURN (had);
        END_FUNCTION;
        FUNCTION resized(p : part) : REAL;
          LOCAL total : REAL; END_LOCAL;
          total := p.size * 1; p.size := 10.0; total := total + p.size;
          RETURN (total);
        END_FUNCTION;
        FUNCTION fixed_end : INTEGER;
          LOCAL n : INTEGER := 3; turns : INTEGER := 0; END_LOCAL;
          REPEAT i := 1 TO n; n := n + 1; turns := turns + 1; END_REPEAT;
          REPEAT i := 5 TO 1 BY -2; turns := turns + i * 10; END_REPEAT;
          REPEAT i := 1 TO ?; turns := 0; END_REPEAT;
          RETURN (turns);
        END_FUNCTION;
        FUNCTION in_order : LIST OF INTEGER;
          FUNCTION next : INTEGER; n := n + 1; RETURN (n); END_FUNCTION;
          LOCAL n : INTEGER := 0; END_LOCAL;
          RETURN ([n, next, n, SIZEOF(QUERY(x <* [2, 3, 4] | x = next))]);
        END_FUNCTION;
        FUNCTION snapshots(r : row) : LIST OF GENERIC;
          LOCAL given, whole : row; part_only : LIST OF INTEGER; END_LOCAL;
          given := r; r.cells[1] := 5; r.cells[2] := r.cells[1] + 1;
          whole := r; r.cells[1] := 7;
          part_only := r.cells; r.cells[2] := 8; r.cells[3] := 9; r.cells[1] := SIZEOF(r.cells);
          RETURN ([given.cells, whole.cells, part_only, r.cells]);
        END_FUNCTION;
        FUNCTION own_copy : LIST OF INTEGER;
          LOCAL a : LIST OF INTEGER := [1, 2]; END_LOCAL;
          a[1] := a[1] + 5; a := a + 9;
          RETURN (a);
        END_FUNCTION;
        """;

    private const string Guarded = """
        SCHEMA s;
        ENTITY box; limit : REAL; sizes : LIST OF REAL;
        WHERE
          some_large : SIZEOF(QUERY(size <* sizes | (size > 0) AND (size > limit * 2))) > 0;
        END_ENTITY;
        END_SCHEMA;
        """;

    private static readonly Dictionary<string, string> Results = new()
    {
        ["doubled(2)"] = "4",
        ["doubled('ab')"] = "'abab'",
        ["'S.DISTANCE' IN TYPEOF(passed_on(first.size))"] = ".T.",
        ["'S.DISTANCE' IN TYPEOF(first.size + 0)"] = ".F.",
        ["plus_one(9223372036854775806)"] = "9223372036854775807",
        ["'INTEGER' IN TYPEOF(plus_one(9223372036854775807))"] = ".F.",
        ["plus_one(?)"] = "$",
        ["1 / 0"] = "$",
        ["1 / (first.size * 1.E308 * 10)"] = "$",
        ["2 * 3 - 1"] = "5",
        ["first.size - (1 - first.size)"] = "3.",
        ["first.size = 'a'"] = ".F.",
        ["first.size < 'a'"] = ".U.",
        ["[first.size < 3, first.size > (1 + first.size) * 2]"] = "(.T.,.F.)",
        ["EXISTS(undecided(TRUE))"] = ".T.",
        ["EXISTS(undecided(FALSE))"] = ".F.",
        ["unset_flag"] = ".F.",
        ["named_early"] = ".F.",
        ["resized(first)"] = "12.",
        ["fixed_end"] = "93",
        ["in_order"] = "(0,1,1,3)",
        ["[own_copy, own_copy, [1, 2]]"] = "((6,2,9),(6,2,9),(1,2))",
        ["snapshots(row([1, 2]))"] = "((1,2),(5,6),(7,6),(3,8,9))",
        ["first.twin :=: first.twin"] = ".F.",
        ["SIZEOF(['S.PART', 'S.MEASURE', 'S.DISTANCE'] * TYPEOF(first))"] = "2",
        ["SIZEOF(['S.PART', 'S.PART'] * TYPEOF(first))"] = "1",
        ["SIZEOF(TYPEOF(first.size) * ['S.DISTANCE', 'REAL'])"] = "2",
        ["SIZEOF(['S.PART'] * TYPEOF(?))"] = "0",
        ["SIZEOF(QUERY(a <* [1, 2, 3] | SIZEOF(QUERY(b <* [1, 2, 3] | b > doubled(a) - first.size)) > 0))"] = "2",
    };

    private static readonly Lazy<ExpressionProbe> Probe = new(() =>
        new ExpressionProbe(Declarations, "first : part;", "#1=PART(2.);#2=PROBE(#1);", [.. Results.Keys])
    );

    public static TheoryData<string> Expressions => [.. Results.Keys];

    [Theory]
    [MemberData(nameof(Expressions))]
    public void An_expression_has_the_result_that_EXPRESS_gives_it(string expression) =>
        Assert.Equal(Results[expression], Probe.Value.Evaluate(expression).ToString());

    [Fact]
    public void A_damaged_value_excuses_a_rule_only_if_the_rule_comes_to_read_it()
    {
        using StepModel model = new Consumer(Guarded).Open("#1=BOX('a',(-1.));#2=BOX('a',(1.));#3=BOX(1.,(1.,3.));");

        IEnumerable<(long?, string)> findings = model
            .Validate()
            .Findings.Select(found => (found.InstanceId, found.Rule));

        Assert.Equal([(1, "box.limit"), (1, "box.some_large"), (2, "box.limit")], findings.Order());
    }

    [Theory]
    [InlineData("FUNCTION f(x : REAL) : REAL; RETURN (x * 2); END_FUNCTION;", "Number F(Evaluation context, Number x)")]
    [InlineData(
        "FUNCTION f(x : REAL) : LOGICAL; RETURN (SIZEOF(TYPEOF(x)) > 2); END_FUNCTION;",
        "Logical F(Evaluation context, StepValue x)"
    )]
    [InlineData(
        "FUNCTION f(x : REAL) : LOGICAL; IF x > 0 THEN RETURN (TRUE); END_IF; END_FUNCTION;",
        "StepValue F(Evaluation context, Number x)"
    )]
    public void A_function_has_the_narrowest_types_that_lose_nothing(string function, string signature)
    {
        const string Caller = "TYPE t = REAL; END_TYPE; ENTITY e; a : t; DERIVE d : GENERIC := f(a); END_ENTITY;";
        var consumer = new Consumer($"SCHEMA s; {Caller} {function} END_SCHEMA;");

        Assert.Contains(consumer.Output.Files, file => file.Text.Contains(signature, StringComparison.Ordinal));
    }

    [Fact]
    public void A_string_that_is_broken_over_lines_keeps_every_character()
    {
        string text = string.Concat(Enumerable.Range(0, 150).Select(count => $"\\\"{new string('x', count % 7)}"));
        var consumer = new Consumer($"SCHEMA s; ENTITY e; DERIVE d : STRING := '{text}'; END_ENTITY; END_SCHEMA;");

        Assert.Equal(text, consumer.Open("#1=E();").All<StepEntity>().Single().GetValue("d").AsString());
    }
}
