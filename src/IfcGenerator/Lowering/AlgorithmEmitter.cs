using ExpressParser.Model;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Emits the method of a FUNCTION, a PROCEDURE, a global RULE or a CONSTANT.</summary>
internal sealed class AlgorithmEmitter
{
    private const string TopLevelModifiers = "public static ";

    private readonly CodeWriter _code;
    private readonly MethodScope _scope;
    private readonly ExpressionLowering _expressions;

    private AlgorithmEmitter(SchemaLowering schema, CodeWriter code)
    {
        _code = code;
        _scope = new MethodScope(code);
        _expressions = new ExpressionLowering(schema, _scope, QueryPicks.Ignored);
    }

    public static GeneratedFile EmitAll(SchemaLowering schema, CancellationToken cancellation)
    {
        CodeWriter code = SchemaFiles.StartLowered(schema.Plan);
        code.Open($"internal static class {AlgorithmNames.ClassName}");
        foreach (Declaration declaration in schema.Algorithms.Declarations)
        {
            cancellation.ThrowIfCancellationRequested();
            new AlgorithmEmitter(schema, code).Emit(declaration, schema.Algorithms.NameOf(declaration));
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(AlgorithmNames.ClassName));
    }

    private void Emit(Declaration declaration, string name)
    {
        _code.Commented(declaration.Text);
        switch (declaration)
        {
            case Constant constant:
                EmitConstant(constant, name);
                break;
            case Algorithm { Kind: AlgorithmKind.Rule } rule:
                EmitRule(rule, name);
                break;
            case Algorithm function:
                EmitFunction(function, TopLevelModifiers, name);
                break;
        }
    }

    private void EmitConstant(Constant constant, string name)
    {
        _scope.Open($"{TopLevelModifiers}StepValue {name}(Evaluation context, StepValue self)");
        _code.Line($"return {_expressions.ValueAs(constant.Value, constant.Type)};");
        _scope.Close();
    }

    /// <summary>One method runs the rule's statements, and then the clause that it is asked for.</summary>
    private void EmitRule(Algorithm rule, string name)
    {
        _scope.Open($"{TopLevelModifiers}Logical {name}(Evaluation context, int clause)");
        EmitBody(rule);

        ExpressionLowering clauses = _expressions.With(QueryPicks.Reported);
        _code.Open("return clause switch");
        for (int index = 0; index < rule.Rules.Count; index++)
        {
            _code.Line($"{Literals.Number(index)} => {clauses.Condition(rule.Rules[index].Condition)},");
        }

        _code.Line("_ => throw new global::System.ArgumentOutOfRangeException(nameof(clause)),");
        _code.Close("};");
        _scope.Close();
    }

    /// <summary>A procedure is a function whose result is not used.</summary>
    private void EmitFunction(Algorithm function, string modifiers, string name)
    {
        var references = new Dictionary<Variable, string>();
        foreach (Variable parameter in function.Parameters.Where(parameter => parameter.IsVar))
        {
            references[parameter] = _scope.Fresh(_scope.NameOf(parameter) + "Target");
        }

        IEnumerable<string> parameters = function.Parameters.Select(parameter =>
            parameter.IsVar ? $"ref StepValue {references[parameter]}" : $"StepValue {_scope.NameOf(parameter)}"
        );
        _scope.Open($"{modifiers}StepValue {name}({string.Join(", ", parameters.Prepend("Evaluation context"))})");
        _code.Line("if (!context.Enter()) return default;");
        if (references.Count == 0)
        {
            EmitBodyAndReturn(function);
        }
        else
        {
            EmitBodyOnCopies(function, references);
        }

        _scope.Close();
    }

    /// <summary>A local function cannot capture a ref parameter, so the body works on a copy of each.</summary>
    private void EmitBodyOnCopies(Algorithm procedure, Dictionary<Variable, string> references)
    {
        foreach ((Variable parameter, string reference) in references)
        {
            _code.Line($"StepValue {_scope.NameOf(parameter)} = {reference};");
        }

        _scope.Open("try");
        EmitBodyAndReturn(procedure);
        _scope.Close();
        _code.Open("finally");
        foreach ((Variable parameter, string reference) in references)
        {
            _code.Line($"{reference} = {_scope.NameOf(parameter)};");
        }

        _code.Close();
    }

    private void EmitBodyAndReturn(Algorithm function)
    {
        EmitBody(function);
        if (function.Body.Statements is not [.., Return])
        {
            _code.Line("return context.Leave(default);");
        }
    }

    private void EmitBody(Algorithm algorithm)
    {
        new VariableLowering(algorithm, _expressions, _scope).Write();
        foreach (Algorithm nested in algorithm.Nested)
        {
            _scope.Defer(() => EmitFunction(nested, modifiers: "", _scope.NameOf(nested)));
        }

        new StatementLowering(algorithm, _expressions, _scope).Write(algorithm.Body);
    }
}
