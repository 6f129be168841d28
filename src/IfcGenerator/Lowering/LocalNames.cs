using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>Names the local that holds an expression's value after what the schema wrote, as in <c>axisDim</c>.</summary>
internal static class LocalNames
{
    private const int MaxCompoundLength = 32;

    public static string For(Expression expression) => Identifiers.Camel(WordsFor(expression));

    private static string WordsFor(Expression expression) =>
        expression switch
        {
            VariableReference reference => Identifiers.Pascal(reference.Variable.Name),
            ConstantReference reference => Identifiers.Pascal(reference.Constant.Name),
            AttributeAccess access => Compound(access.Target, Identifiers.Pascal(access.Name)),
            Group group => WordsFor(group.Target),
            Indexing { First: IntegerLiteral { Value: 1 } } index => Compound(index.Target, "First"),
            Indexing index => Compound(index.Target, "Item"),
            FunctionCall call => Identifiers.Pascal(call.Function.Name),
            Construction construction => Identifiers.Pascal(construction.Entity.Name),
            Population population => "All" + Identifiers.Pascal(population.Entity.Name),
            BuiltInCall { Function: BuiltIn.Nvl } call => Compound(call.Arguments[0], "OrElse"),
            BuiltInCall { Function: BuiltIn.SizeOf } call => Compound(call.Arguments[0], "Size"),
            BuiltInCall call => Compound(call.Arguments[0], call.Function.ToString()),
            Query => "Picked",
            UsedIn => "Users",
            TypeCount => "TypeCount",
            Initializer => "Elements",
            Uncompilable => "Failure",
            Binary binary when !binary.Operator.GivesLogical() => ResultOf(binary.Operator),
            _ => expression.IsCondition() ? "Holds" : "Operand",
        };

    private static string ResultOf(Operator @operator) =>
        @operator switch
        {
            Operator.Add => "Sum",
            Operator.Subtract => "Difference",
            Operator.Multiply => "Product",
            Operator.Mod => "Remainder",
            Operator.Power => "Power",
            Operator.Join => "Joined",
            _ => "Quotient",
        };

    /// <summary>A word after those for its owner, where they say something and leave the name short.</summary>
    private static string Compound(Expression owner, string word)
    {
        if (owner is Self or Group { Target: Self })
        {
            return word;
        }

        string compound = WordsFor(owner) + word;
        return compound.Length <= MaxCompoundLength ? compound : word;
    }
}
