using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Typing;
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

    public string AddRule(TypeDeclaration owner, WhereRule rule)
    {
        string express = $"{rule.Label} : {rule.Text};";
        return Add(new Method(NameFor(owner, rule.Label), express, rule.Condition, Representation.Logical));
    }

    public string AddDerivation(EntityAttribute attribute)
    {
        string name = NameFor(attribute.Owner, attribute.Name);
        Representation result = schema.Typing.ResultOf(attribute);
        return Add(new Method(name, attribute.Text, attribute.Derivation!, result) { Declared = attribute.Type });
    }

    public string AddBound(TypeDeclaration owner, Bound bound) =>
        Add(new Method(NameFor(owner, "Bound"), bound.Text, bound.Value, Representation.Value));

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaFiles.StartLowered(schema.Plan);
        code.Open($"internal static class {ClassName}");
        foreach (Method method in _methods)
        {
            code.Commented(method.Express);
            Lower(method).WriteTo(code);
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    private StatementList Lower(Method method)
    {
        var expressions = new ExpressionLowering(schema, new MethodNames());
        expressions.Queries.ReportsPicks = method.Result == Representation.Logical;

        // The signatures are those of the runtime's RuleBody, ValueBody and NumberBody.
        string self = method.Result == Representation.Number ? "in StepValue self" : "StepValue self";
        MethodBody body = expressions.Body;
        body.Open($"public static {Code.NameOf(method.Result)} {method.Name}(Evaluation context, {self})");
        body.Line($"return {expressions.LowerAs(method.Value, method.Declared, method.Result).Text};");
        body.Close();
        return body.Statements;
    }

    private string NameFor(TypeDeclaration owner, string label) =>
        _names.Take($"{schema.Plan.NameOf(owner)}_{Identifiers.Pascal(label)}");

    /// <summary>Notes a method, and gives its qualified name.</summary>
    private string Add(Method method)
    {
        _methods.Add(method);
        return $"{ClassName}.{method.Name}";
    }

    private sealed record Method(string Name, string Express, Expression Value, Representation Result)
    {
        public IType Declared { get; init; } = SimpleType.Generic;
    }
}
