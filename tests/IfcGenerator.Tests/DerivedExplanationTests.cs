using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>Every rule here is broken by the one instance, and has no sentence in an overlay.</summary>
public class DerivedExplanationTests
{
    private const string Records = "#1=BEAM(8.,$,.OTHER.,#2,(#2,#3),'it''s');#2=POINT((1.,2.));#3=CORNER((1.,2.,3.));";

    private static readonly (string Express, string Requirement)[] Cases =
    [
        ("(NetWidth > 1) AND (NetWidth < 5.)", "the net width (8) is less than 5"),
        ("{0 < NetWidth <= 1.E-2}", "the net width (8) is at most 1.E-2"),
        ("NOT (NetWidth > 1)", "the net width (8) is at most 1"),
        ("NOT (EXISTS(Note) OR EXISTS(Origin))", "the origin is not given"),
        ("(Kind <> role.MAIN) AND (SELF\\beam.Origin.Dim = 3)", "the dim of the origin (2) is 3"),
        ("(Kind <> role.OTHER) OR EXISTS(Note)", "either the kind (OTHER) is not OTHER, or the note is given"),
        (
            "(EXISTS(Note) OR (NetWidth < 1)) AND NOT EXISTS(Kind)",
            "either the note is given, or the net width (8) is less than 1; and also the kind is not given"
        ),
        ("HIINDEX(Points) = 1", "the number of entries in the points (2) is 1"),
        (
            "TYPEOF(Origin) <> TYPEOF(Origin)",
            "the kind of the origin (#2 point) is not the kind of the origin (#2 point)"
        ),
        (
            "SIZEOF(TYPEOF(Origin) * ['S.CORNER', 'S.BEAM']) = 1",
            "the origin (#2 point) is of exactly one of the kinds (corner, beam)"
        ),
        ("EXISTS(Origin) XOR EXISTS(Kind)", "exactly one of these holds: the origin is given; the kind is given"),
        (
            "EXISTS(Origin) XOR EXISTS(Kind) OR EXISTS(Note)",
            "either exactly one of these holds: the origin is given; the kind is given, or the note is given"
        ),
        ("'S.CORNER' IN TYPEOF(Points[1])", "entry 1 of the points (#2 point) is of the kind corner"),
        ("(SIZEOF(Points) > 2) AND (Points[2].Dim = 3)", "the number of entries in the points (2) is more than 2"),
        (
            "SIZEOF(QUERY(p <* Points | p.Dim <> 2)) = 0",
            "there is no entry in the points for which the dim of that entry is not 2. The entries found are #3 corner"
        ),
        ("(NetWidth > 0) AND IsSlim(NetWidth / 2)", "the check 'is slim' passes for the net width (8) / 2"),
        ("Code IN ['a) OR (', 'b''']", "the code ('it's') is among ('a) OR (', 'b''')"),
        ("Origin :<>: Points[1]", "the origin (#2 point) is another item than entry 1 of the points (#2 point)"),
    ];

    [Fact]
    public void A_rule_is_explained_by_the_part_of_it_that_failed()
    {
        string rules = string.Join('\n', Cases.Select(item => $"{item.Express};"));
        var consumer = new Consumer(
            $"""
            SCHEMA s;
            TYPE role = ENUMERATION OF (MAIN, OTHER); END_TYPE;
            ENTITY point; At : LIST OF REAL; DERIVE Dim : INTEGER := SIZEOF(At); END_ENTITY;
            ENTITY corner SUBTYPE OF (point); END_ENTITY;
            ENTITY beam;
              NetWidth : REAL; Note : OPTIONAL STRING; Kind : role; Origin : point; Points : LIST OF point;
              Code : STRING;
            WHERE
              {rules}
            END_ENTITY;
            FUNCTION IsSlim(width : REAL) : BOOLEAN; RETURN (width < 1); END_FUNCTION;
            END_SCHEMA;
            """
        );
        using StepModel model = consumer.Open(Records);

        IEnumerable<string> expected = Cases.Select(item =>
            $"This item does not meet the requirement that {item.Requirement}. "
            + "Correct this in the authoring program and export again."
        );
        Assert.Equal(expected, model.Validate().Findings.Select(finding => finding.Explanation));
    }
}
