using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Emits a method for each WHERE rule, derived attribute and computed bound, as the metadata comes to refer to them.
/// </summary>
internal sealed class RuleEmitter(SchemaLowering schema)
{
    public const string ClassName = "SchemaRules";

    private readonly NamePool _names = new([]);
    private readonly List<Method> _methods = [];

    public string AddRule(TypeDeclaration owner, WhereRule rule) =>
        Add(owner, rule.Label, "Logical", $"{rule.Label} : {rule.Text};", expressions =>
            expressions.With(QueryPicks.Reported).Condition(rule.Condition)
        );

    public string AddDerivation(EntityAttribute attribute) =>
        Add(attribute.Owner, attribute.Name, "StepValue", attribute.Text, expressions =>
            expressions.ValueAs(attribute.Derivation!, attribute.Type)
        );

    public string AddBound(TypeDeclaration owner, Bound bound) =>
        Add(owner, "Bound", "StepValue", bound.Text, expressions => expressions.Value(bound.Value));

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaFiles.StartLowered(schema.Plan);
        code.Open($"internal static class {ClassName}");
        foreach (Method method in _methods)
        {
            var scope = new MethodScope(code);
            var expressions = new ExpressionLowering(schema, scope, QueryPicks.Ignored);
            code.Commented(method.Express);
            scope.Open($"public static {method.Result} {method.Name}(Evaluation context, StepValue self)");
            code.Line($"return {method.Lower(expressions)};");
            scope.Close();
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    /// <summary>Notes a method, and gives its qualified name.</summary>
    private string Add(
        TypeDeclaration owner,
        string label,
        string result,
        string express,
        Func<ExpressionLowering, string> lower
    )
    {
        string name = _names.Take($"{schema.Plan.NameOf(owner)}_{Identifiers.Pascal(label)}");
        _methods.Add(new Method(name, result, express, lower));
        return $"{ClassName}.{name}";
    }

    private sealed record Method(string Name, string Result, string Express, Func<ExpressionLowering, string> Lower);
}
