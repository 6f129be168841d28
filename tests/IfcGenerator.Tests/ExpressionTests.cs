using IfcCodegen;

namespace IfcGenerator.Tests;

/// <summary>Compiles each expression as a derived attribute of one schema, and reads it from an instance.</summary>
public class ExpressionTests
{
    private const string Declarations = """
        CONSTANT unit_x : vector := shape() || vector([1., 0.]); loop : INTEGER := loop + 1; END_CONSTANT;
        TYPE distance = REAL; END_TYPE;
        TYPE width = distance; END_TYPE;
        TYPE angle = REAL; END_TYPE;
        TYPE measure = SELECT (distance, angle); END_TYPE;
        TYPE any_value = SELECT (measure, shape); END_TYPE;
        TYPE grade = ENUMERATION OF (low, middle, high); END_TYPE;
        ENTITY shape; END_ENTITY;
        ENTITY vector SUBTYPE OF (shape); ratios : LIST OF REAL; DERIVE dim : INTEGER := SIZEOF(ratios); END_ENTITY;
        ENTITY coloured SUBTYPE OF (shape); colour : STRING; END_ENTITY;
        ENTITY ring; next : ring; END_ENTITY;

        FUNCTION set_of(items : SET OF GENERIC : t) : SET OF GENERIC : t; RETURN (items); END_FUNCTION;
        FUNCTION bag_of(items : BAG OF GENERIC : t) : BAG OF GENERIC : t; RETURN (items); END_FUNCTION;
        FUNCTION list_of(items : LIST OF GENERIC : t) : LIST OF GENERIC : t; RETURN (items); END_FUNCTION;
        FUNCTION from_zero(items : LIST OF GENERIC : t) : ARRAY [0:SIZEOF(items) - 1] OF GENERIC : t;
          RETURN (items);
        END_FUNCTION;
        FUNCTION branch(condition : LOGICAL) : STRING;
          IF condition THEN RETURN ('then'); ELSE RETURN ('else'); END_IF;
        END_FUNCTION;
        FUNCTION pick(g : grade) : INTEGER;
          CASE g OF low, middle : RETURN (1); high : RETURN (2); OTHERWISE : RETURN (3); END_CASE;
        END_FUNCTION;
        FUNCTION counted(first, last, step : NUMBER) : LIST OF NUMBER;
          LOCAL seen : LIST OF NUMBER := []; END_LOCAL;
          REPEAT i := first TO last BY step; seen := seen + i; END_REPEAT;
          RETURN (seen);
        END_FUNCTION;
        FUNCTION controlled : LIST OF INTEGER;
          LOCAL seen : LIST OF INTEGER := []; n : INTEGER := 0; END_LOCAL;
          REPEAT UNTIL n >= 4; n := n + 1; IF NOT ODD(n) THEN SKIP; END_IF; seen := seen + n; END_REPEAT;
          REPEAT WHILE UNKNOWN; seen := seen + 99; END_REPEAT;
          REPEAT i := 7 TO 9; CASE i OF 8 : ESCAPE; END_CASE; seen := seen + i; END_REPEAT;
          RETURN (seen);
        END_FUNCTION;
        FUNCTION flipped(v : vector) : vector; v.ratios[1] := -v.ratios[1]; RETURN (v); END_FUNCTION;
        FUNCTION copies : LIST OF GENERIC;
          LOCAL a, b : ARRAY [0:1] OF INTEGER; c, d, e : LIST OF INTEGER := []; END_LOCAL;
          a[0] := 1; b := a; a[1] := 2; a[0] := 3;
          c := c + 1; d := c + 2; e := c + 3;
          RETURN ([a, b, c, d, e]);
        END_FUNCTION;
        PROCEDURE swap(VAR a, b : GENERIC);
          LOCAL kept : GENERIC := a; END_LOCAL; a := b; b := kept; RETURN;
        END_PROCEDURE;
        FUNCTION edited : LIST OF INTEGER;
          LOCAL l : LIST OF INTEGER := [1, 2, 3]; END_LOCAL;
          swap(l[1], l[3]); INSERT(l, 9, 0); REMOVE(l, 3);
          ALIAS final FOR l[SIZEOF(l)]; final := final + 10; END_ALIAS;
          RETURN (l);
        END_FUNCTION;
        FUNCTION outer(n : INTEGER) : INTEGER;
          FUNCTION inner(k : INTEGER) : INTEGER;
            IF k = 0 THEN RETURN (base); END_IF; RETURN (n + inner(k - 1));
          END_FUNCTION;
          CONSTANT base : INTEGER := 100; END_CONSTANT;
          RETURN (inner(3));
        END_FUNCTION;
        FUNCTION respelt(s : STRING) : STRING; s[1] := 'J'; s[3:4] := '-'; RETURN (s); END_FUNCTION;
        FUNCTION many(n : INTEGER) : INTEGER;
          LOCAL s : SET OF INTEGER := []; a : ARRAY [1:n] OF INTEGER; END_LOCAL;
          REPEAT i := 1 TO n; s := s + i DIV 2; a[i] := i; END_REPEAT;
          RETURN (SIZEOF(s - a) + SIZEOF(s));
        END_FUNCTION;
        FUNCTION forever : INTEGER; REPEAT; ; END_REPEAT; END_FUNCTION;
        FUNCTION sloppy(fails : BOOLEAN) : INTEGER; IF fails THEN RETURN (nonsense); END_IF; RETURN (1); END_FUNCTION;
        """;

    private const string Attributes = """
        absent : OPTIONAL REAL; nowhere : OPTIONAL vector; v, twin : vector;
        w : width; chosen : any_value; level : grade;
        cells : ARRAY [0:2] OF OPTIONAL REAL; bits : BINARY; measures : SET OF measure; first_ring, second_ring : ring;
        """;

    private const string Records = """
        #1=VECTOR((3.,4.));
        #2=VECTOR((3.,4.));
        #3=RING(#3);
        #4=RING(#4);
        #9=PROBE($,$,#1,#2,2.,WIDTH(2.),.MIDDLE.,(5.,$,7.),"1AB",(DISTANCE(0.),ANGLE(0.)),#3,#4);
        """;

    private static readonly (string Expression, string Expected)[] Cases =
    [
        // Three-valued logic
        (
            "[TRUE AND UNKNOWN, FALSE AND UNKNOWN, UNKNOWN AND FALSE, TRUE OR UNKNOWN, FALSE OR UNKNOWN]",
            "(.U.,.F.,.F.,.T.,.U.)"
        ),
        (
            "[TRUE XOR TRUE, TRUE XOR FALSE, FALSE XOR FALSE, TRUE XOR UNKNOWN, NOT UNKNOWN, NOT ?]",
            "(.F.,.T.,.F.,.U.,.U.,.U.)"
        ),
        ("[UNKNOWN = UNKNOWN, UNKNOWN = FALSE, FALSE < UNKNOWN, UNKNOWN < TRUE]", "(.T.,.F.,.T.,.T.)"),
        ("[branch(TRUE), branch(UNKNOWN), branch(?)]", "('then','else','else')"),
        // The indeterminate value
        (
            "[absent + 1, -absent, SIZEOF(?), nowhere.ratios[1], nowhere.dim, "
                + "v.ratios[3], v.ratios[?], 1 / 0, SQRT(-1)]",
            "($,$,$,$,$,$,$,$,$)"
        ),
        (
            "[absent = absent, absent < 1, absent IN [1], 1 IN ?, 2 IN [1, ?], 1 IN [1, ?], {0 < absent < 1}]",
            "(.U.,.U.,.U.,.U.,.U.,.T.,.U.)"
        ),
        ("[EXISTS(absent), EXISTS(w), NVL(absent, 4), NVL(w, 4), NVL(nowhere, v).dim]", "(.F.,.T.,4,2.,2)"),
        ("[counted(1, ?, 1), QUERY(x <* ? | TRUE), [1] + ?]", "((),$,$)"),
        // Numbers
        ("[7 / 2, 7 DIV 2, -7 DIV 2, -7 MOD 2, 7 MOD -2, 2 ** 10, 2 ** -1, 1 = 1.0]", "(3.5,3,-4,1,-1,1024,0.5,.T.)"),
        (
            "[9007199254740993 + 2, 9223372036854775807 + 1 > 0, 9007199254740993 > 9007199254740992]",
            "(9007199254740995,.T.,.T.)"
        ),
        (
            "[ABS(-2), ABS(-2.5), SQRT(16), LOG(CONST_E), LOG2(8), LOG10(100), EXP(0), ODD(-3)]",
            "(2,2.5,4.,1.,3.,2.,1.,.T.)"
        ),
        (
            "[SIN(0), COS(0), TAN(0), ASIN(1) = PI / 2, ACOS(1), ATAN(1, 1) = PI / 4, ATAN(-1, 0) = -PI / 2]",
            "(0.,1.,0.,.T.,0.,.T.,.T.)"
        ),
        (
            "[{1 < 1 <= 2}, {1 <= 1 < 2}, {1 < 2 < 2}, VALUE('12'), VALUE('1.5E1'), VALUE('x')]",
            "(.F.,.T.,.F.,12,15.,$)"
        ),
        (
            "[FORMAT(10, '+7I'), FORMAT(10, '+07I'), FORMAT(10, '10.3E'), "
                + "FORMAT(123.456789, '8.2F'), FORMAT(32.777, '6I')]",
            "('    +10','+000010',' 1.000E+01','  123.46','    33')"
        ),
        (
            "[FORMAT(7123.456, '###,###.##'), FORMAT(7123.456, '###.###,##'), "
                + "FORMAT(-10, '(###)'), FORMAT(10, '(###)')]",
            "('  7,123.46','  7.123,46','( 10)','  10 ')"
        ),
        // Strings and binaries
        (
            "['a' = 'A', 'a' < 'b', LENGTH(\"0001F3E0\" + 'a'), 'hello'[2], "
                + "'hello'[2:4], 'hello'[4:9], respelt('hello')]",
            "(.F.,.T.,2,'e','ell',$,'Je-o')"
        ),
        (
            "['A1x' LIKE '^#@', 'a1x' LIKE '^#@', 'abc' LIKE 'a*c', 'abc' LIKE 'a?', "
                + "'abc' LIKE 'a&', 'a*' LIKE 'a\\*', 'ab' LIKE 'a!b']",
            "(.T.,.F.,.T.,.F.,.T.,.T.,.F.)"
        ),
        ("['The quick red fox' LIKE '$ $ $ $', 'one two' LIKE '$', ? LIKE 'a']", "(.T.,.F.,.U.)"),
        ("[BLENGTH(bits), bits = %0101011, bits[2:4] = %101, BLENGTH(%10 + %1), %01 < %1]", "(7,.T.,.T.,3,.T.)"),
        // Enumerations
        (
            "[level = middle, level = grade.high, level > low, level < grade.low, pick(level), pick(high), pick(?)]",
            "(.T.,.F.,.T.,.F.,1,2,3)"
        ),
        // Aggregates
        ("[[0 : 3, 1], [7 : 0]]", "((0,0,0,1),())"),
        (
            "[cells[0], cells[1], cells[3], LOINDEX(cells), HIINDEX(cells), "
                + "SIZEOF(cells), LOBOUND(cells), HIBOUND(cells)]",
            "(5.,$,$,0,2,3,0,2)"
        ),
        (
            "[from_zero([4, 5])[0], HIINDEX(from_zero([4, 5])), "
                + "LOINDEX(v.ratios), LOBOUND(v.ratios), HIBOUND(v.ratios)]",
            "(4,1,1,0,$)"
        ),
        (
            "[set_of([1, 1, 2]) + 2 + [2, 3], bag_of([1]) + 1, 0 + list_of([1]) + [2], list_of([[1]]) + [2]]",
            "((1,2,3),(1,1),(0,1,2),((1),(2)))"
        ),
        (
            "[bag_of([1, 1, 2]) - 1, set_of([1, 2]) - [2, 3], "
                + "bag_of([1, 1, 2]) * bag_of([1, 1]), set_of([1, 2]) * [2, 2]]",
            "((1,2),(1),(1,1),(2))"
        ),
        (
            "[set_of([1, 2]) = [2, 1], list_of([1, 2]) = [2, 1], [1, ?] = [1, 2], "
                + "[1, ?] = [2, 2], set_of([1]) <= [1, 2], bag_of([1, 1]) <= [1, 2]]",
            "(.T.,.F.,.U.,.F.,.T.,.F.)"
        ),
        (
            "[QUERY(x <* v.ratios | x > 3), QUERY(x <* cells | x > 5), SIZEOF(QUERY(x <* [1, ?, 3] | x > 0))]",
            "((4.),($,$,7.),2)"
        ),
        ("SIZEOF(QUERY(x <* [1, 2, 3] | SIZEOF(QUERY(y <* [1, 2, 3] | y < x)) = 1))", "1"),
        (
            "[SIZEOF(measures - measures[2]), 'S.DISTANCE' IN TYPEOF((measures - measures[2])[1]), "
                + "SIZEOF(measures + measures)]",
            "(1,.T.,2)"
        ),
        ("many(2000)", "1002"),
        ("many(20000)", "10002"),
        // Instances
        (
            "[v = twin, v :=: twin, v :<>: twin, v IN [twin], VALUE_IN([twin], v), "
                + "VALUE_UNIQUE([v, twin]), SIZEOF(set_of([v, twin, v]))]",
            "(.T.,.F.,.T.,.F.,.T.,.F.,2)"
        ),
        ("[first_ring = second_ring, v = first_ring, v = shape() || vector([3, 4])]", "(.T.,.F.,.T.)"),
        (
            "[unit_x.dim, (shape() || vector([1.]) || coloured('red')).colour, "
                + "(coloured('red') || vector([1.])).ratios[1]]",
            "(2,'red',1.)"
        ),
        ("[flipped(v).ratios, v.ratios, flipped(unit_x).ratios, unit_x.ratios]", "((-3.,4.),(3.,4.),(-1.,0.),(1.,0.))"),
        ("[v\\vector.dim, v\\coloured.colour, v\\coloured, chosen.dim]", "(2,$,$,$)"),
        (
            "[USEDIN(v, 'S.PROBE.V'), USEDIN(v, 'S.PROBE.TWIN'), USEDIN(twin, ''), "
                + "USEDIN(v, respelt('hello')), USEDIN(?, '')]",
            "((#9),(),(#9),(),())"
        ),
        (
            "[USEDIN(v, branch(TRUE) + '.probe.v'), ROLESOF(twin), 's.probe.v' IN ROLESOF(v)]",
            "((#9),('S.PROBE.TWIN'),.T.)"
        ),
        // TYPEOF
        ("TYPEOF(v)", "('S.ANY_VALUE','S.SHAPE','S.VECTOR')"),
        ("TYPEOF(w)", "('S.DISTANCE','S.WIDTH','S.MEASURE','S.ANY_VALUE','REAL','NUMBER')"),
        (
            "['S.MEASURE' IN TYPEOF(chosen), 'S.ANGLE' IN TYPEOF(chosen), "
                + "'s.width' IN TYPEOF(chosen), 'S.SHAPE' IN TYPEOF(nowhere)]",
            "(.T.,.F.,.T.,.F.)"
        ),
        (
            "['SHAPE_RESOURCE.SHAPE' IN TYPEOF(v), SIZEOF(['other.Vector', 'S.RING'] * TYPEOF(v)), "
                + "TYPEOF(v) = TYPEOF(twin)]",
            "(.T.,1,.T.)"
        ),
        (
            "['REAL' IN TYPEOF(1), 'INTEGER' IN TYPEOF(1.), 'ARRAY' IN TYPEOF(cells), "
                + "'S.ANGLE' IN TYPEOF(angle(1.)), TYPEOF(?)]",
            "(.T.,.F.,.T.,.T.,())"
        ),
        // Statements
        (
            "[counted(1, 3, 1), counted(3, 1, -2), counted(1, 0, 1), counted(0., 1, 0.5), counted(1, 3, 0)]",
            "((1,2,3),(3,1),(),(0.,0.5,1.),())"
        ),
        ("controlled", "(1,3,7)"),
        ("copies", "((3,2),(1,$),(1),(1,2),(1,3))"),
        ("edited", "(9,3,11)"),
        ("[outer(2), sloppy(FALSE)]", "(106,1)"),
    ];

    private static readonly (string Expression, string Cause)[] Unfinishable =
    [
        ("forever", "more than 50000000 steps"),
        ("[0 : 9000000000000]", "more than 50000000 steps"),
        ("loop", "calls deep"),
        ("sloppy(TRUE)", "'nonsense' is not declared"),
    ];

    private static readonly string[] Expressions =
    [
        .. Cases.Select(@case => @case.Expression),
        .. Unfinishable.Select(@case => @case.Expression),
    ];

    private static readonly Lazy<ExpressionProbe> Probe = new(() =>
        new ExpressionProbe(Declarations, Attributes, Records, Expressions)
    );

    public static TheoryData<string, string> Values => new(Cases);

    public static TheoryData<string, string> Failures => new(Unfinishable);

    [Theory]
    [MemberData(nameof(Values))]
    public void An_expression_has_the_value_that_the_standard_gives_it(string expression, string expected) =>
        Assert.Equal(expected, Evaluate(expression).ToString());

    [Theory]
    [MemberData(nameof(Failures))]
    public void An_expression_that_cannot_be_finished_says_why(string expression, string cause)
    {
        StepAttributeException failure = Assert.Throws<StepAttributeException>(() => Evaluate(expression));

        Assert.Contains(cause, failure.Message, StringComparison.Ordinal);
    }

    /// <summary>Copying the set or the array at each turn would take a hundred times as much.</summary>
    [Fact]
    public void Filling_ten_times_the_aggregates_allocates_about_ten_times_as_much()
    {
        // The first evaluation also compiles the schema.
        Evaluate("many(2000)");

        long small = BytesAllocatedBy("many(2000)");
        long large = BytesAllocatedBy("many(20000)");

        Assert.InRange(large, 5 * small, 25 * small);
    }

    private static long BytesAllocatedBy(string expression)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Evaluate(expression);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static StepValue Evaluate(string expression) => Probe.Value.Evaluate(expression);
}
