using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>
/// An aggregate has the kind and bounds that are declared for it, at every level, however it gets there.
/// </summary>
public class DeclaredTypeTests
{
    private const string Declarations = """
        CONSTANT square : ARRAY [0:1] OF ARRAY [0:1] OF INTEGER := [[1, 2], [3, 4]]; END_CONSTANT;
        TYPE distance = REAL; END_TYPE;
        TYPE pair = LIST [2:2] OF INTEGER; END_TYPE;
        TYPE matrix = ARRAY [0:1] OF ARRAY [0:1] OF INTEGER; END_TYPE;
        TYPE cell = SELECT (pair, distance); END_TYPE;
        ENTITY base; n : INTEGER; END_ENTITY;
        ENTITY side SUBTYPE OF (base); s : INTEGER; END_ENTITY;
        ENTITY board; cells : ARRAY [0:1] OF ARRAY [0:1] OF INTEGER; tags : SET OF INTEGER; END_ENTITY;

        FUNCTION corner(m : ARRAY [0:1] OF ARRAY [5:6] OF INTEGER) : INTEGER; RETURN (m[1][5]); END_FUNCTION;
        FUNCTION rows_from(n : INTEGER) : LIST OF ARRAY [n:n + 1] OF INTEGER; RETURN ([[7, 8]]); END_FUNCTION;
        FUNCTION sets_of(s : SET OF SET OF INTEGER) : SET OF SET OF INTEGER; RETURN (s); END_FUNCTION;
        FUNCTION bag_of(b : BAG OF GENERIC) : BAG OF GENERIC; RETURN (b); END_FUNCTION;
        FUNCTION upper(l : LIST OF GENERIC) : INTEGER; RETURN (HIBOUND(l)); END_FUNCTION;
        FUNCTION kept(l : LIST OF GENERIC) : LIST [1:9] OF GENERIC; RETURN (l); END_FUNCTION;
        FUNCTION distances : LIST OF distance; RETURN ([1.]); END_FUNCTION;
        FUNCTION filled : LIST OF INTEGER;
          LOCAL m : ARRAY [0:1] OF ARRAY [0:1] OF INTEGER; named : matrix; END_LOCAL;
          m[0][0] := 1; m[1] := [2, 3]; named[1][0] := 4;
          RETURN ([m[0][0], m[1][0], named[1][0], HIINDEX(m[0]), named[0][0]]);
        END_FUNCTION;
        FUNCTION grown : LIST OF INTEGER;
          LOCAL rows : LIST OF ARRAY [0:1] OF INTEGER := []; sets : LIST OF SET OF INTEGER := []; END_LOCAL;
          rows := rows + [1, 2]; rows := [3, 4] + rows; rows := rows + [[5, 6]]; INSERT(rows, [7, 8], 0);
          sets := sets + [1, 1];
          RETURN ([rows[1][0], rows[2][0], rows[3][0], rows[4][0], SIZEOF(sets[1])]);
        END_FUNCTION;
        FUNCTION moved(n : INTEGER) : LIST OF INTEGER;
          LOCAL a : ARRAY [n:n + 1] OF INTEGER; l : LIST [0:n] OF INTEGER; END_LOCAL;
          n := 50; a := [1, 2]; l := [];
          RETURN ([LOINDEX(a), HIBOUND(a), HIBOUND(l)]);
        END_FUNCTION;
        FUNCTION late : INTEGER;
          LOCAL a : ARRAY [n:n] OF INTEGER; n : INTEGER; END_LOCAL;
          n := 4; a := [1];
          RETURN (LOINDEX(a));
        END_FUNCTION;
        FUNCTION cell_count(p : pair) : INTEGER;
          LOCAL cells : LIST OF cell := []; END_LOCAL;
          cells := cells + p; cells := cells + p;
          RETURN (SIZEOF(cells));
        END_FUNCTION;
        FUNCTION table(n : INTEGER) : INTEGER;
          LOCAL rows : LIST [0:n] OF SET [1:2] OF INTEGER := []; END_LOCAL;
          REPEAT i := 1 TO n; rows := rows + [i, i]; END_REPEAT;
          RETURN (SIZEOF(rows));
        END_FUNCTION;
        FUNCTION respelt(b : BINARY) : BINARY; b[2:3] := %0; RETURN (b); END_FUNCTION;
        """;

    private const string Attributes = """
        low : INTEGER; shifted : LIST OF ARRAY [low:low + 1] OF INTEGER; p : pair; none : LIST OF INTEGER;
        lengths : LIST [1:3] OF distance; tags : SET OF INTEGER;
        """;

    private const string Record = "#1=PROBE(3,((1,2)),(1,2),(),(1.),(1));";

    private static readonly (string Expression, string Expected)[] Cases =
    [
        ("[square[1][0], corner([[1, 2], [3, 4]]), rows_from(3)[1][3], matrix([[1, 2], [3, 4]])[0][0]]", "(3,3,7,1)"),
        ("[board([[1, 2], [3, 4]], []).cells[0][1], SIZEOF(board(square, [1, 1]).tags), shifted[1][3]]", "(2,1,1)"),
        ("filled", "(1,2,4,1,$)"),
        ("grown", "(7,3,1,5,1)"),
        ("[moved(2), late]", "((2,3,2),4)"),
        ("[sets_of([[1, 2], [2, 1], [3, 3]]), sets_of([[1]]) - none, sets_of([[]]) - none]", "(((1,2),(3)),((1)),())"),
        ("[sets_of([]) + none, none + sets_of([]), sets_of([[1]]) + [], cell_count(p)]", "((()),(()),((1)),2)"),
        ("[upper(lengths), HIBOUND(kept(lengths)), LOBOUND(kept(lengths))]", "(3,9,1)"),
        ("['S.DISTANCE' IN TYPEOF(kept(lengths)[1]), 'S.DISTANCE' IN TYPEOF(distances[1])]", "(.T.,.T.)"),
        ("[TYPEOF(bag_of(tags)), bag_of(tags) + 1, 'S.PAIR' IN TYPEOF(kept(p))]", "(('SET','BAG'),(1,1),.T.)"),
        ("[[[1, ?]] :=: [[1, ?]], [[1, ?]] :=: [[2, ?]], [1, ?] IN [[1, ?]]]", "(.U.,.F.,.U.)"),
        ("[bag_of([1, 2, ?]) :=: [3, 4, ?], bag_of([1, ?]) :=: [2, 1]]", "(.F.,.U.)"),
        ("[VALUE_UNIQUE([1, ?, 1]), VALUE_UNIQUE([]), respelt(%1111) = %101, USEDIN(SELF, ?)]", "(.F.,.T.,.T.,())"),
        (@"[(side(1, 2)\side || base(9)).n, (side(1, 2)\side || base(9)).s, base(1)\side || base(2)]", "(9,2,$)"),
        // Converting the earlier rows again at each turn would run past the limit of steps.
        ("table(20000)", "20000"),
    ];

    private static readonly Lazy<ExpressionProbe> Probe = new(() =>
        new ExpressionProbe(Declarations, Attributes, Record, [.. Cases.Select(@case => @case.Expression)])
    );

    public static TheoryData<string, string> Values => new(Cases);

    [Theory]
    [MemberData(nameof(Values))]
    public void An_expression_has_the_value_that_the_declarations_give_it(string expression, string expected)
    {
        StepValue value = Probe.Value.Evaluate(expression);

        Assert.Equal(expected, value.ToString());
    }
}
