using ExpressParser.Model;
using IfcGenerator.Emit;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>Emits a method for each WHERE rule, derived attribute and computed bound, as the metadata comes to refer to them.</summary>
internal sealed class RuleEmitter(SchemaPlan plan, AlgorithmEmitter algorithms)
{
    public const string ClassName = "SchemaRules";

    private readonly NamePool _names = new([]);
    private readonly List<Action<CodeWriter>> _methods = [];

    public string AddRule(TypeDeclaration owner, WhereRule rule) =>
        Add(owner, rule.Label, "Logical", $"{rule.Label} : {rule.Text};", expressions =>
        {
            expressions.ReportsPicks = true;
            return expressions.Condition(rule.Condition);
        });

    public string AddDerivation(EntityAttribute attribute) =>
        Add(attribute.Owner, attribute.Name, "StepValue", attribute.Text, expressions =>
            expressions.Coerced(expressions.Value(attribute.Derivation!), attribute.Type)
        );

    public string AddBound(TypeDeclaration owner, Bound bound) =>
        Add(owner, "Bound", "StepValue", bound.Text, expressions => expressions.Value(bound.Value));

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaEmitter.InternalFile(plan, AlgorithmEmitter.HarmlessWarnings);
        code.Block($"internal static class {ClassName}", () => _methods.ForEach(write => write(code)));
        return code.ToFile(SchemaEmitter.InternalName(ClassName));
    }

    private string Add(
        TypeDeclaration owner,
        string label,
        string result,
        string text,
        Func<ExpressionLowering, string> lower
    )
    {
        string name = _names.Take($"{plan.NameOf(owner)}_{Identifiers.Pascal(label)}");
        _methods.Add(code =>
        {
            var scope = new MethodScope(code);
            code.Commented(text);
            scope.Block($"public static {result} {name}(Evaluation context, StepValue self)", () =>
                code.Line($"return {lower(new ExpressionLowering(plan, algorithms, scope))};")
            );
        });
        return $"{ClassName}.{name}";
    }
}
