using ExpressParser.Model;

namespace ExpressParser.Tests;

public class GrammarTests
{
    [Theory]
    [InlineData("a + b * c", "(a Add (b Multiply c))")]
    [InlineData("a - b - c", "((a Subtract b) Subtract c)")]
    [InlineData("-a ** b", "((Negate a) Power b)")]
    [InlineData("a * b ** c", "(a Multiply (b Power c))")]
    [InlineData("a OR b AND c", "(a Or (b And c))")]
    [InlineData("NOT a AND b", "((Not a) And b)")]
    [InlineData("a = b OR c", "(a Equal (b Or c))")]
    [InlineData("a :<>: b XOR c", "(a NotIdentical (b Xor c))")]
    [InlineData("a mod b Div c", "((a Mod b) Div c)")]
    [InlineData("(a + b) * c", "((a Add b) Multiply c)")]
    public void Operators_bind_as_the_standard_says(string expression, string expected)
    {
        static string Shape(Expression node) =>
            node switch
            {
                Binary binary => $"({Shape(binary.Left)} {binary.Operator} {Shape(binary.Right)})",
                Unary unary => $"({unary.Operator} {Shape(unary.Operand)})",
                _ => ((AttributeAccess)node).Name,
            };

        Assert.Equal(expected, Shape(RuleOf(expression)));
    }

    [Theory]
    [InlineData("'it''s'", "it's")]
    [InlineData("'a' + 'b' + 'c'", "abc")]
    [InlineData("\"000000E40001F3E0\"", "ä🏠")]
    [InlineData("'(* no remark *) -- nor this'", "(* no remark *) -- nor this")]
    public void Strings_are_decoded(string literal, string expected) =>
        Assert.Equal(expected, Assert.IsType<StringLiteral>(RuleOf(literal)).Value);

    [Fact]
    public void Remarks_nest_and_marks_line_ends_and_letter_case_do_not_matter()
    {
        Compilation compilation = Compiled.Files(
            "\uFEFFschema S;\r\n(* a (* café *) ENTITY no; *)\r\n"
                + "Entity Thing; -- END_ENTITY;\r size : real; end_entity;\r\nEND_SCHEMA;\u001A"
        );

        Assert.Empty(compilation.Diagnostics);
        Entity entity = Assert.IsType<Entity>(Assert.Single(compilation.Schemas[0].Declarations));
        Assert.Equal("size", Assert.Single(entity.Attributes).Name);
    }

    [Fact]
    public void Built_in_names_may_be_attributes_and_keywords_may_be_items()
    {
        Schema schema = Compiled.Sound(
            """
            TYPE t = ENUMERATION OF (unknown, set, end); END_TYPE;
            ENTITY e; value, length : t; WHERE value <> t.end; END_ENTITY;
            """
        );

        Assert.Equal(["unknown", "set", "end"], schema.ItemsOf(schema.Named<EnumerationType>("t")));
        Assert.Equal("WR1", schema.Named<Entity>("e").Rules[0].Label);
    }

    [Fact]
    public void A_rule_keeps_its_text()
    {
        Schema schema = Compiled.Sound("ENTITY e; a : REAL; WHERE r : a <  (* why *) 3 ; END_ENTITY;");

        Assert.Equal("a <  (* why *) 3", schema.Named<Entity>("e").Rules[0].Text);
    }

    private static Expression RuleOf(string expression)
    {
        Schema schema = Compiled.Sound($"ENTITY e; a, b, c : REAL; WHERE r : {expression}; END_ENTITY;");
        return schema.Named<Entity>("e").Rules[0].Condition;
    }
}
