namespace IfcGenerator.Tests;

/// <summary>
/// A defined type behaves like the value in it. Each case is C# that is compiled with a schema and run.
/// </summary>
public class DefinedTypeTests
{
    private const string Schema = """
        SCHEMA s;
        TYPE label = STRING; END_TYPE;
        TYPE distance = REAL; END_TYPE;
        TYPE width = distance; END_TYPE;
        TYPE tally = INTEGER; END_TYPE;
        TYPE flag = BOOLEAN; END_TYPE;
        TYPE verdict = LOGICAL; END_TYPE;
        TYPE mask = BINARY; END_TYPE;
        TYPE grade = ENUMERATION OF (low, high); END_TYPE;
        TYPE rows = LIST OF ARRAY [1:2] OF OPTIONAL tally; END_TYPE;
        TYPE walls = SET OF wall; END_TYPE;
        TYPE compare_to = REAL; END_TYPE;
        TYPE anything = SELECT (label, distance, grade, wall); END_TYPE;
        ENTITY wall; name : OPTIONAL label; size : OPTIONAL distance; note : OPTIONAL anything; END_ENTITY;
        END_SCHEMA;
        """;

    private const string Helpers = """
        static readonly CultureInfo Comma = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        static readonly Distance Length = 1.5;
        static readonly Wall[] All = [new() { Name = "b", Size = 10 }, new(), new() { Name = "a", Size = 9 }];

        static string Join(params object?[] values) => string.Join(" ", values);
        static string Json<T>(T value) => JsonSerializer.Serialize(value);
        static string Again<T>(string json) => Json(JsonSerializer.Deserialize<T>(json));
        static string Failure<T>(string json)
        {
            try { return Again<T>(json); }
            catch (Exception e) when (e is JsonException or NotSupportedException) { return e.GetType().Name; }
        }
        static string Pick(double value) => "double";
        static string Pick(IFormattable value) => "formattable";
        """;

    private static readonly (string Code, string Expected)[] Cases =
    [
        // Order
        ("""string.Concat(All.OrderBy(w => w.Name).Select(w => $"[{w.Name}]"))""", "[][a][b]"),
        ("Join(All.Max(w => w.Size)!, ((IComparable)Length).CompareTo(new Distance(2)))", "10 -1"),
        ("Join([.. new Verdict[] { Logical.True, Logical.False, Logical.Unknown }.Order()])", "FALSE UNKNOWN TRUE"),
        ("Join([.. new GradeValue[] { Grade.High, Grade.Low }.Order()])", "Low High"),
        ("Join([.. new CompareTo[] { 2, 1 }.Order()])", "1 2"),
        // Formats
        ("""$"{Length:F2} {All[0].Size:000} {new Tally(255):X} {Length.ToString("F3")}" """, "1.50 010 FF 1.500"),
        ("""string.Format(Comma, "{0:F2} {0}", Length)""", "1,50 1.5"),
        // Equality
        ("""Join(All[0].Name.Equals("b"), All[0].Name.Equals("a"), All[0].Size.Equals(10.0))""", "True False True"),
        ("Join(Length.GetHashCode() == 1.5.GetHashCode(), default(Label).Equals((object?)null))", "True False"),
        ("Join(Length.Equals((object)new Width(1.5)), Length.Equals((object)new Distance(1.5)))", "False True"),
        // What compiled against the records of 0.1.0
        ("""Join(All[0].Name == "b", Length == new Width(1.5), Length < 2, 2 != Length)""", "True True True True"),
        ("Join(Length.Equals(new Width(1.5)), Length with { Value = 3 }, Length is Distance(1.5))", "True 3 True"),
        ("Pick(Length)", "double"),
        // JSON
        (
            "Json(All.Select(w => new { w.Name, w.Size }).Take(2))",
            """[{"Name":"b","Size":10},{"Name":null,"Size":null}]"""
        ),
        ("""Json(new Anything[] { new Label("a"), Length, new GradeValue(Grade.Low) })""", """["a",1.5,"LOW"]"""),
        (
            """Join(Again<Width>("2"), Again<Tally?>("3"), Again<Tally?>("null"), Again<Flag>("true"))""",
            "2 3 null true"
        ),
        ("""Join(Again<Verdict[]>("[false,\"UNKNOWN\"]"), Again<Mask>("\"15\""))""", "[false,\"UNKNOWN\"] \"15\""),
        ("""Join(Again<Rows>("[[1,null]]"), Again<GradeValue>("\"high\""))""", "[[1,null]] \"HIGH\""),
        ("""Again<Dictionary<Label, Distance>>("{\"a\":1.5}")""", """{"a":1.5}"""),
        ("""Again<Dictionary<Distance, int>>("{\"1.5\":1}")""", """{"1.5":1}"""),
        ("""Join(Failure<Tally>("1.5"), Failure<Distance>("\"1\""))""", "JsonException JsonException"),
        ("""Join(Failure<Distance>("null"), Failure<Distance>("{}"))""", "JsonException JsonException"),
        ("""Join(Failure<Walls>("[]"), Failure<Anything>("1"))""", "NotSupportedException NotSupportedException"),
    ];

    private static readonly Lazy<Func<string>[]> Compiled = new(Compile);

    public static TheoryData<string, string> Values => new(Cases);

    [Theory]
    [MemberData(nameof(Values))]
    public void An_expression_gives_what_it_would_for_the_plain_values(string code, string expected)
    {
        int index = Array.FindIndex(Cases, @case => @case.Code == code);

        Assert.Equal(expected, Compiled.Value[index]());
    }

    private static Func<string>[] Compile()
    {
        string lambdas = string.Join(",\n", Cases.Select(@case => $"() => {@case.Code}"));
        string source = $$"""
            using System;
            using System.Collections.Generic;
            using System.Globalization;
            using System.Linq;
            using System.Text.Json;
            using App.S;
            using IfcCodegen;

            public static class Program
            {
                {{Helpers}}

                public static Func<string>[] Run() => [{{lambdas}}];
            }
            """;
        return (Func<string>[])new Consumer(Schema, source).Run()!;
    }
}
