using ExpressParser.Model;
using IfcGenerator.Emit;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>Emits a method for each FUNCTION, PROCEDURE, global RULE and CONSTANT.</summary>
internal sealed class AlgorithmEmitter
{
    public const string ClassName = "SchemaFunctions";

    /// <summary>Unreachable code, and unused labels, variables and local functions, are the schema's own and change nothing.</summary>
    public const string HarmlessWarnings = "CS0162, CS0164, CS0219, CS1717, CS8321";

    private readonly SchemaPlan _plan;
    private readonly Dictionary<Declaration, (string Name, int Number)> _methods = [];

    public AlgorithmEmitter(SchemaPlan plan)
    {
        _plan = plan;
        var names = new NamePool(MethodScope.Reserved);
        foreach (
            Declaration declaration in plan.Schema.Declarations.Where(declaration =>
                declaration is Algorithm or Constant
            )
        )
        {
            _methods[declaration] = (
                names.Take(Identifiers.Pascal(plan.Schema.NameOf(declaration)), "Function"),
                _methods.Count
            );
        }
    }

    public string MethodOf(Algorithm algorithm) => $"{ClassName}.{_methods[algorithm].Name}";

    public string ValueOf(Constant constant) =>
        FormattableString.Invariant(
            $"context.Constant({_methods[constant].Number}, {ClassName}.{_methods[constant].Name})"
        );

    public GeneratedFile Emit(CancellationToken cancellation)
    {
        CodeWriter code = SchemaEmitter.InternalFile(_plan, HarmlessWarnings);
        code.Block($"internal static class {ClassName}", () =>
        {
            foreach ((Declaration declaration, (string name, _)) in _methods)
            {
                cancellation.ThrowIfCancellationRequested();
                var scope = new MethodScope(code);
                var expressions = new ExpressionLowering(_plan, this, scope);
                code.Commented(declaration.Text);
                if (declaration is Constant constant)
                {
                    scope.Block($"public static StepValue {name}(Evaluation context, StepValue self)", () =>
                        code.Line($"return {expressions.Coerced(expressions.Value(constant.Value), constant.Type)};")
                    );
                }
                else
                {
                    Write((Algorithm)declaration, "public static ", name, scope, expressions);
                }
            }
        });
        return code.ToFile(SchemaEmitter.InternalName(ClassName));
    }

    private static void Write(
        Algorithm algorithm,
        string modifiers,
        string name,
        MethodScope scope,
        ExpressionLowering expressions
    )
    {
        CodeWriter code = scope.Code;
        if (algorithm.Kind == AlgorithmKind.Rule)
        {
            scope.Block($"{modifiers}Logical {name}(Evaluation context, int clause)", () =>
            {
                WriteBody(algorithm, scope, expressions);
                WriteClauses(algorithm, code, expressions);
            });
            return;
        }

        // A local function cannot capture a ref parameter, so the body works on a copy.
        Dictionary<Variable, string> references = algorithm
            .Parameters.Where(parameter => parameter.IsVar)
            .ToDictionary(parameter => parameter, parameter => scope.Fresh(scope.NameOf(parameter) + "Target"));
        IEnumerable<string> parameters = algorithm.Parameters.Select(parameter =>
            parameter.IsVar ? $"ref StepValue {references[parameter]}" : $"StepValue {scope.NameOf(parameter)}"
        );
        scope.Block($"{modifiers}StepValue {name}({string.Join(", ", parameters.Prepend("Evaluation context"))})", () =>
        {
            void WriteAll()
            {
                WriteBody(algorithm, scope, expressions);
                if (algorithm.Body.Statements is not [.., Return])
                {
                    code.Line("return context.Leave(default);");
                }
            }

            code.Line("if (!context.Enter()) return default;");
            if (references.Count == 0)
            {
                WriteAll();
                return;
            }

            references.ToList().ForEach(pair => code.Line($"StepValue {scope.NameOf(pair.Key)} = {pair.Value};"));
            scope.Block("try", WriteAll);
            code.Block("finally", () =>
                references.ToList().ForEach(pair => code.Line($"{pair.Value} = {scope.NameOf(pair.Key)};"))
            );
        });
    }

    private static void WriteBody(Algorithm algorithm, MethodScope scope, ExpressionLowering expressions)
    {
        CodeWriter code = scope.Code;

        // All are declared before any is given its value, because an initial value or a bound may name a later one.
        if (algorithm.Locals.Count > 0)
        {
            code.Line(
                $"StepValue {string.Join(", ", algorithm.Locals.Select(local => $"{scope.NameOf(local)} = default"))};"
            );
        }

        foreach (
            Variable variable in algorithm
                .Parameters.Concat(algorithm.Locals)
                .Where(variable => variable.HasElementAssignment)
        )
        {
            code.Line($"object? {scope.ExclusiveCopyOf(variable)} = null;");
        }

        foreach (Variable parameter in algorithm.Parameters)
        {
            if (
                scope.NameOf(parameter) is var name
                && expressions.Coerced(name, parameter.Type) is var coerced
                && coerced != name
            )
            {
                code.Line($"{name} = {coerced};");
            }
        }

        foreach (Variable local in algorithm.Locals)
        {
            if (InitialValue(local, expressions) is { } value)
            {
                code.Line($"{scope.NameOf(local)} = {value};");
            }
        }

        algorithm.Nested.ForEach(nested =>
            scope.Defer(() => Write(nested, "", scope.NameOf(nested), scope, expressions))
        );
        new StatementLowering(algorithm, expressions, scope).Write(algorithm.Body);
    }

    private static string? InitialValue(Variable local, ExpressionLowering expressions) =>
        local switch
        {
            { Initial: { } initial } => expressions.Coerced(expressions.Value(initial), local.Type),
            { Type: AggregateType { Kind: AggregateKind.Array, Lower: { } lower, Upper: { } upper } } =>
                $"Aggregates.BlankArray(context, {expressions.BoundOf(lower)}, {expressions.BoundOf(upper)})",
            { Type: DefinedType }
                when local.Type.Unwrapped()
                    is AggregateType
                    {
                        Kind: AggregateKind.Array,
                        Lower: { Constant: not null } lower,
                        Upper: { Constant: not null } upper
                    } => expressions.Coerced(
                $"Aggregates.BlankArray(context, {expressions.BoundOf(lower)}, {expressions.BoundOf(upper)})",
                local.Type
            ),
            _ => null,
        };

    private static void WriteClauses(Algorithm rule, CodeWriter code, ExpressionLowering expressions)
    {
        expressions.ReportsPicks = true;
        code.Block(
            "return clause switch",
            () =>
            {
                for (int index = 0; index < rule.Rules.Count; index++)
                {
                    code.Line(
                        FormattableString.Invariant($"{index} => {expressions.Condition(rule.Rules[index].Condition)},")
                    );
                }

                code.Line("_ => throw new global::System.ArgumentOutOfRangeException(nameof(clause)),");
            },
            "};"
        );
        expressions.ReportsPicks = false;
    }
}
