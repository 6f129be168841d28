using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Turns a QUERY into a loop in a local function, which captures variables without allocating.</summary>
internal sealed class QueryLowering(ExpressionLowering expressions, MethodScope scope, QueryPicks picks)
{
    /// <summary>The elements that pass.</summary>
    public string Elements(Query query) => Lower(query, countsOnly: false);

    /// <summary>The number of elements that pass, for which they need not be kept.</summary>
    public string Count(Query query) => Lower(query, countsOnly: true);

    private string Lower(Query query, bool countsOnly)
    {
        ExpressionLowering inner = expressions.With(QueryPicks.Ignored);
        string verb = countsOnly ? "Count" : "Query";
        string function = scope.Fresh(verb + Identifiers.Pascal(query.Variable.Name));
        string source = inner.Value(query.Source);
        string parameter = scope.Fresh("source");
        string state = scope.Fresh("query");
        string element = scope.NameOf(query.Variable);
        scope.Defer(WriteFunction);
        return $"{function}({source})";

        void WriteFunction()
        {
            CodeWriter code = scope.Code;
            scope.Open($"StepValue {function}(StepValue {parameter})");
            code.Line($"var {state} = new Query(context, {parameter});");
            scope.Open($"while ({state}.Next(out StepValue {element}))");
            code.Open($"if ({inner.Condition(query.Condition)})");
            code.Line(countsOnly ? $"{state}.Count();" : $"{state}.Keep({element});");
            if (picks == QueryPicks.Reported)
            {
                code.Line($"context.Picked({element});");
            }

            code.Close();
            scope.Close();
            code.Gap();
            code.Line(countsOnly ? $"return {state}.Size;" : $"return {state}.Result;");
            scope.Close();
        }
    }
}
