using IfcCodegen;
using IfcGenerator.Inputs;

namespace IfcGenerator.Tests;

public class MappingTests
{
    [Fact]
    public void Names_that_clash_with_CSharp_the_runtime_or_each_other_all_compile_and_work()
    {
        var consumer = new Consumer(
            """
            SCHEMA system;
            TYPE value = STRING; END_TYPE;
            TYPE step_value = REAL; END_TYPE;
            TYPE to_string = ENUMERATION OF (class, a_b, ab, aB_, value__, equals); END_TYPE;
            TYPE to_string_type_value = SELECT (to_string, value, object, loop); END_TYPE;
            TYPE loop = SELECT (to_string_type_value, nested); END_TYPE;
            TYPE nested = LIST OF loop; END_TYPE;
            TYPE list_of_object = LIST OF object; END_TYPE;
            ENTITY object;
              object : INTEGER; model, equals, class, type_ids, get_type : OPTIONAL value;
              others : OPTIONAL LIST OF object; more : OPTIONAL list_of_object;
            END_ENTITY;
            ENTITY step_entity SUBTYPE OF (object);
              system_schema : OPTIONAL LOGICAL; DERIVE SELF\object.object : INTEGER := operators(1, 2);
            END_ENTITY;
            ENTITY system_schema; END_ENTITY;
            ENTITY generated ABSTRACT; namespace, params : BOOLEAN; END_ENTITY;
            ENTITY entity_type SUBTYPE OF (generated); DERIVE SELF\generated.params : BOOLEAN := TRUE; END_ENTITY;
            ENTITY a_b; name : STRING; END_ENTITY;
            ENTITY ab; name : REAL; END_ENTITY;
            ENTITY both SUBTYPE OF (a_b, ab); END_ENTITY;
            ENTITY i_list; WHERE wr1 : TRUE; (* */ \u2028 </summary> *) END_ENTITY;
            ENTITY record_handle; END_ENTITY;
            ENTITY sets_required_members; END_ENTITY;
            FUNCTION operators(context, int : INTEGER) : INTEGER;
              FUNCTION aggregates : INTEGER; RETURN (SIZEOF([context, int])); END_FUNCTION;
              LOCAL counter, source, var_ : INTEGER := 0; END_LOCAL;
              REPEAT counter := 1 TO 2; source := source + SIZEOF(QUERY(source <* [1] | source = counter)); END_REPEAT;
              RETURN (context + int + aggregates + source);
            END_FUNCTION;
            END_SCHEMA;
            """.Replace(@"\u2028", "\u2028", StringComparison.Ordinal),
            """
            using App.System;
            public static class Program
            {
                public static object Run()
                {
                    var both = new Both { Name = "text", AbEntityName = 1.5 };
                    var plain = new App.System.Object { ObjectValue = 4, ModelValue = "m", Class = "c" };
                    return $"{both.GetValue("a_b.name")} {both.GetValue("ab.name")} {plain.GetValue("model")} "
                        + $"{new StepEntity().ObjectValue} {new EntityType(false).Params}";
                }
            }
            """
        );

        Assert.Equal("'text' 1.5 'm' 6 True", consumer.Run());
    }

    [Fact]
    public void A_mandatory_attribute_left_out_does_not_compile()
    {
        var consumer = new Consumer(
            "SCHEMA s; ENTITY wall; name : STRING; tag : OPTIONAL STRING; END_ENTITY; END_SCHEMA;",
            "class C { object Make() => new App.S.Wall { Tag = \"t\" }; }"
        );

        Assert.Contains(
            "CS9035: Required member 'Wall.Name'",
            Assert.Single(Consumer.Faults(consumer.Compilation.GetDiagnostics())),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Users_extend_generated_classes_and_keep_their_own_state()
    {
        var consumer = new Consumer(
            "SCHEMA s; ENTITY wall; height : REAL; END_ENTITY; END_SCHEMA;",
            """
            namespace App.S
            {
                public partial class Wall
                {
                    public string Note { get; set; } = "";
                    public double Half => Height / 2;
                }
            }
            public static class Program
            {
                public static object Run()
                {
                    var model = IfcCodegen.StepModel.Create(App.S.SSchema.Instance);
                    model.Add(new App.S.Wall { Height = 4, Note = "kept" });
                    return model.All<App.S.Wall>()[0].Note + model.All<App.S.Wall>()[0].Half;
                }
            }
            """
        );

        Assert.Equal("kept2", consumer.Run());
    }

    [Fact]
    public void Schemas_of_several_files_live_side_by_side_and_take_from_each_other()
    {
        var consumer = new Consumer([
            new InputFile(
                "/app/Parts.exp",
                """
                SCHEMA parts;
                USE FROM helper;
                USE FROM units (unit AS measure_unit);
                END_SCHEMA;
                SCHEMA helper;
                ENTITY helper; END_ENTITY;
                END_SCHEMA;
                """,
                "Acme.Parts"
            ),
            new InputFile(
                "/app/Units.exp",
                "SCHEMA units; ENTITY unit; factor : REAL; WHERE positive : factor > 0; END_ENTITY; END_SCHEMA;"
            ),
        ]);

        Assert.Equal(
            ["Acme.Parts.Helper.HelperSchema", "Acme.Parts.PartsSchema", "App.Units.UnitsSchema"],
            consumer.Schemas.Select(schema => schema.GetType().FullName).Order()
        );
        using StepModel model = StepModel.Open(
            StepText.Bytes("PARTS { 1 0 10303 }", "#1=MEASURE_UNIT(-1.);\n#2=HELPER();"),
            [.. consumer.Schemas]
        );
        Assert.Equal("measure_unit.positive", Assert.Single(model.Validate().Findings).Rule);
    }

    [Fact]
    public void A_sloppy_rule_is_unevaluated_and_the_others_still_run()
    {
        var consumer = new Consumer(
            "SCHEMA s; ENTITY e; size : REAL; WHERE sloppy : szie > 0; sound : size > 0; END_ENTITY; END_SCHEMA;"
        );

        ValidationReport report = consumer.Open("#1=E(-1.);").Validate();

        Assert.Equal(
            [(FindingKind.Unevaluated, "e.sloppy"), (FindingKind.Where, "e.sound")],
            report.Findings.Select(finding => (finding.Kind, finding.Rule))
        );
        Assert.False(report.IsComplete);
    }

    [Fact]
    public void An_attribute_may_be_narrowed_along_two_paths_and_must_then_fit_both()
    {
        var consumer = new Consumer(
            """
            SCHEMA s;
            ENTITY thing; END_ENTITY;
            ENTITY red SUBTYPE OF (thing); END_ENTITY;
            ENTITY round SUBTYPE OF (thing); END_ENTITY;
            ENTITY holder; item : OPTIONAL thing; END_ENTITY;
            ENTITY of_red SUBTYPE OF (holder); SELF\holder.item : OPTIONAL red; END_ENTITY;
            ENTITY of_round SUBTYPE OF (holder); SELF\holder.item : round; END_ENTITY;
            ENTITY of_both SUBTYPE OF (of_red, of_round); END_ENTITY;
            ENTITY twice SUBTYPE OF (of_red, of_round);
              SELF\of_red.item : red; SELF\of_round.item : red; item : REAL;
            END_ENTITY;
            END_SCHEMA;
            """
        );

        ValidationReport report = consumer
            .Open("#1=(RED()ROUND()THING());#2=ROUND();#3=OF_BOTH(#1);#4=OF_BOTH(#2);#5=OF_BOTH($);#6=TWICE(#1,1.);")
            .Validate();

        Assert.Equal([4, 5], report.Findings.Select(finding => finding.InstanceId));
    }

    [Fact]
    public void An_empty_schema_compiles() => Assert.Empty(new Consumer("SCHEMA s; END_SCHEMA;").Schema.Types);

    [Fact]
    public void Nesting_up_to_the_limits_compiles_and_runs()
    {
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        var consumer = new Consumer(
            $"""
            SCHEMA s;
            ENTITY e; n : INTEGER;
            DERIVE
              sum : INTEGER := {Times("n + ", 249)}n;
              found : INTEGER := {Times("SIZEOF(QUERY(x <* [1] | 1 = ", 45)}n{Times("))", 45)};
              deep : INTEGER := f(n);
            END_ENTITY;
            FUNCTION f(n : INTEGER) : INTEGER;
              {Times("IF n > 0 THEN ", 97)} RETURN (7); {Times("END_IF; ", 97)}
            END_FUNCTION;
            END_SCHEMA;
            """
        );

        StepEntity entity = consumer.Open("#1=E(1);").Find(1)!;

        Assert.Equal(250, entity.GetValue("sum").AsInteger());
        Assert.Equal(1, entity.GetValue("found").AsInteger());
        Assert.Equal(7, entity.GetValue("deep").AsInteger());
    }

    [Fact]
    public void Every_mutation_that_the_parser_accepts_gives_sound_CSharp()
    {
        IEnumerable<string> mutations = SchemaMutations.Of(
            File.ReadAllText(TestFiles.InRepository("tests/Shared/Workshop.exp")),
            seed: 2,
            count: 400
        );
        Consumer[] accepted =
        [
            .. mutations.Select(text => new Consumer(text)).Where(consumer => consumer.Output.Files.Count > 0).Take(40),
        ];

        Assert.Equal(40, accepted.Length);
        Assert.All(accepted, consumer =>
            Assert.Equal("", string.Join('\n', Consumer.Faults(consumer.Compilation.GetDiagnostics())))
        );
    }
}
