using ExpressParser.Model;
using IfcGenerator.Typing;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Emits the method of a FUNCTION, a PROCEDURE, a global RULE or a CONSTANT.</summary>
internal sealed class AlgorithmEmitter
{
    private const string TopLevelModifiers = "public static ";

    private readonly SchemaLowering _schema;
    private readonly MethodNames _names;
    private readonly ExpressionLowering _expressions;

    private AlgorithmEmitter(SchemaLowering schema, MethodNames names)
    {
        _schema = schema;
        _names = names;
        _expressions = new ExpressionLowering(schema, names);
    }

    private MethodBody Body => _expressions.Body;

    public static GeneratedFile EmitAll(SchemaLowering schema, CancellationToken cancellation)
    {
        CodeWriter code = SchemaFiles.StartLowered(schema.Plan);
        code.Open($"internal static class {AlgorithmNames.ClassName}");
        foreach (Declaration declaration in schema.Algorithms.Declarations)
        {
            cancellation.ThrowIfCancellationRequested();
            var emitter = new AlgorithmEmitter(schema, new MethodNames());
            emitter.Emit(declaration, schema.Algorithms.NameOf(declaration));
            code.Commented(declaration.Text);
            emitter.Body.Statements.WriteTo(code);
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(AlgorithmNames.ClassName));
    }

    private void Emit(Declaration declaration, string name)
    {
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
        Body.Open($"{TopLevelModifiers}StepValue {name}(Evaluation context, StepValue self)");
        Body.Line($"return {_expressions.LowerAs(constant.Value, constant.Type, Representation.Value).Text};");
        Body.Close();
    }

    /// <summary>One method runs the rule's statements, and then the clause that it is asked for.</summary>
    private void EmitRule(Algorithm rule, string name)
    {
        Body.Open($"{TopLevelModifiers}Logical {name}(Evaluation context, int clause)");
        EmitStatements(rule);
        _expressions.Queries.ReportsPicks = true;
        for (int index = 0; index < rule.Rules.Count; index++)
        {
            Body.StartStatement();
            Body.Open($"if (clause == {Literals.Number(index)})");
            Body.Line($"return {_expressions.Lower(rule.Rules[index].Condition, Representation.Logical).Text};");
            Body.Close();
        }

        Body.Line("throw new global::System.ArgumentOutOfRangeException(nameof(clause));");
        EmitNested(rule);
        Body.Close();
    }

    /// <summary>A procedure is a function whose result is not used.</summary>
    private void EmitFunction(Algorithm function, string modifiers, string name)
    {
        var references = new Dictionary<Variable, string>();
        foreach (Variable parameter in function.Parameters.Where(parameter => parameter.IsVar))
        {
            references[parameter] = _names.Fresh(_names.NameOf(parameter) + "Target");
        }

        IEnumerable<string> parameters = function.Parameters.Select(parameter =>
            parameter.IsVar
                ? $"ref StepValue {references[parameter]}"
                : $"{Code.NameOf(_schema.Typing.Of(parameter))} {_names.NameOf(parameter)}"
        );
        string result = Code.NameOf(_schema.Typing.ResultOf(function));
        Body.Open($"{modifiers}{result} {name}({string.Join(", ", parameters.Prepend("Evaluation context"))})");
        Body.Line("if (!context.Enter()) return default;");
        if (references.Count == 0)
        {
            EmitFunctionBody(function);
        }
        else
        {
            EmitBodyOnCopies(function, references);
        }

        Body.Close();
    }

    /// <summary>A local function cannot capture a ref parameter, so the body works on a copy of each.</summary>
    private void EmitBodyOnCopies(Algorithm procedure, Dictionary<Variable, string> references)
    {
        foreach ((Variable parameter, string reference) in references)
        {
            Body.Line($"StepValue {_names.NameOf(parameter)} = {reference};");
        }

        Body.Open("try");
        EmitFunctionBody(procedure);
        Body.Close();
        Body.Open("finally");
        foreach ((Variable parameter, string reference) in references)
        {
            Body.Line($"{reference} = {_names.NameOf(parameter)};");
        }

        Body.Close();
    }

    private void EmitFunctionBody(Algorithm function)
    {
        EmitStatements(function);
        if (function.Body.CanComplete())
        {
            new StatementLowering(function, _expressions).Write(new Return(Value: null));
        }

        EmitNested(function);
    }

    private void EmitStatements(Algorithm algorithm)
    {
        // The schema's own names are taken first, so that none of them gives way to a local for a step.
        foreach (Variable variable in algorithm.Variables)
        {
            _names.NameOf(variable);
        }

        new VariableLowering(algorithm, _expressions).Write();
        new StatementLowering(algorithm, _expressions).Write(algorithm.Body);
    }

    /// <summary>Each is a local function, which sees the variables around it but not the locals of their steps.</summary>
    private void EmitNested(Algorithm algorithm)
    {
        foreach (Algorithm nested in algorithm.Nested)
        {
            var emitter = new AlgorithmEmitter(_schema, _names);
            emitter.EmitFunction(nested, modifiers: "", _names.NameOf(nested));
            Body.Statements.Add(emitter.Body.Statements);
        }
    }
}
