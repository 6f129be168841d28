using System.Text.Json;
using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>The corners of ISO 10303-11. The expected verdicts are model-labelled.</summary>
public class ProbeTests
{
    [Fact]
    public void The_probe_breaks_exactly_the_expected_rules()
    {
        string[] expected = JsonSerializer.Deserialize<string[]>(File.ReadAllText(PathOf("probe.json")))!;
        var consumer = new Consumer(File.ReadAllText(PathOf("probe.exp")));
        using StepModel model = StepModel.Open(PathOf("probe.stp"), consumer.Schema);

        ValidationReport report = model.Validate();

        HashSet<string> reported = [.. report.Findings.Select(finding => finding.Rule)];
        Assert.True(report.IsComplete);
        Assert.Empty(reported.Except(expected));
        Assert.Empty(expected.Except(reported));
    }

    [Fact]
    public void A_renamed_type_answers_to_both_names_and_not_to_a_namesake_in_another_schema()
    {
        var consumer = new Consumer(
            """
            SCHEMA top;
            USE FROM low (item AS part, holder AS box);
            ENTITY item;
            WHERE
              own : SIZEOF(['TOP.ITEM'] * TYPEOF(SELF)) = 1;
              not_low : SIZEOF(['LOW.ITEM', 'TOP.PART'] * TYPEOF(SELF)) = 0;
            END_ENTITY;
            ENTITY special SUBTYPE OF (part);
            WHERE
              both_names : ['LOW.ITEM', 'TOP.PART'] <= TYPEOF(SELF);
              not_top : SIZEOF(['TOP.ITEM'] * TYPEOF(SELF)) = 0;
              new_role : 'TOP.BOX.CONTENT' IN ROLESOF(SELF);
            END_ENTITY;
            END_SCHEMA;

            SCHEMA low;
            TYPE size = REAL; END_TYPE;
            ENTITY holder; content : item; END_ENTITY;
            ENTITY item;
              width : size;
            WHERE
              by_literal : 'LOW.ITEM' IN TYPEOF(SELF);
              by_list : SIZEOF(['LOW.ITEM'] * TYPEOF(SELF)) = 1;
              by_computed_name : qualified('ITEM') IN TYPEOF(SELF);
              implicit_type : qualified('SIZE') IN TYPEOF(width);
              by_computed_role : SIZEOF(USEDIN(SELF, qualified('HOLDER.CONTENT'))) = 1;
              old_role : 'LOW.HOLDER.CONTENT' IN ROLESOF(SELF);
            END_ENTITY;
            FUNCTION qualified(name : STRING) : STRING; RETURN ('LOW.' + name); END_FUNCTION;
            END_SCHEMA;
            """
        );
        byte[] file = StepText.Bytes("TOP", "#1=SPECIAL(1.);#2=BOX(#1);#3=ITEM();#4=PART(1.);");
        using StepModel model = StepModel.Open(file, [.. consumer.Schemas]);

        Assert.Equal(["#4 part.by_computed_role", "#4 part.old_role"], Findings(model));
    }

    [Fact]
    public void Each_supertype_that_narrows_an_attribute_has_its_say()
    {
        var consumer = new Consumer(
            """
            SCHEMA s;
            TYPE a = REAL; END_TYPE; TYPE b = REAL; END_TYPE; TYPE c = REAL; END_TYPE;
            TYPE abc = SELECT (a, b, c); END_TYPE; TYPE ab = SELECT (a, b); END_TYPE; TYPE bc = SELECT (b, c); END_TYPE;
            ENTITY root; text : STRING; choice : abc; INVERSE users : SET OF user FOR used; END_ENTITY;
            ENTITY one SUBTYPE OF (root);
              SELF\root.text : STRING(2); SELF\root.choice : ab;
            INVERSE
              SELF\root.users : SET [1:?] OF user FOR used;
            END_ENTITY;
            ENTITY two SUBTYPE OF (root);
              SELF\root.text : STRING(5); SELF\root.choice : bc;
            INVERSE
              SELF\root.users : SET [0:9] OF user FOR used;
            END_ENTITY;
            ENTITY both SUBTYPE OF (one, two); END_ENTITY;
            ENTITY user; used : SET OF root; END_ENTITY;
            END_SCHEMA;
            """
        );
        using StepModel model = consumer.Open(
            """
            #1=BOTH('ok',B(1.));
            #2=BOTH('long',B(1.));
            #3=BOTH('ok',C(1.));
            #4=BOTH('ok',A(1.));
            #5=BOTH('ok',B(1.));
            #9=USER((#1,#2,#3,#4));
            """
        );

        Assert.Equal(["#2 one.text", "#3 one.choice", "#4 two.choice", "#5 one.users"], Findings(model));
    }

    private static string PathOf(string name) => TestFiles.InRepository($"tests/IfcGenerator.Tests/Schemas/{name}");

    private static IEnumerable<string> Findings(StepModel model) =>
        model.Validate().Findings.Select(finding => $"#{finding.InstanceId} {finding.Rule}").Order();
}
