using ExpressParser.Model;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Writes the start of an algorithm's body, where its parameters and locals get their types and first values.
/// </summary>
internal sealed class VariableLowering(Algorithm algorithm, ExpressionLowering expressions, MethodScope scope)
{
    private readonly CodeWriter _code = scope.Code;
    private readonly Coercions _coercions = expressions.Coercions;

    public void Write()
    {
        // All are declared before any is given its value, because an initial value or a bound may name a later one.
        DeclareValues();
        DeclareTypes();
        foreach (Variable parameter in algorithm.Parameters)
        {
            ComputeType(parameter);
            string name = scope.NameOf(parameter);
            string coerced = _coercions.ToParameter(name, parameter);
            if (coerced != name)
            {
                _code.Line($"{name} = {coerced};");
            }
        }

        foreach (Variable local in algorithm.Locals)
        {
            ComputeType(local);
            string? value = local.Initial is null
                ? _coercions.BlankOf(local)
                : _coercions.ToVariable(expressions.Value(local.Initial), local);
            if (value is not null)
            {
                _code.Line($"{scope.NameOf(local)} = {value};");
            }
        }
    }

    private void DeclareValues()
    {
        if (algorithm.Locals.Count > 0)
        {
            IEnumerable<string> locals = algorithm.Locals.Select(local => $"{scope.NameOf(local)} = default");
            _code.Line($"StepValue {string.Join(", ", locals)};");
        }

        foreach (Variable variable in algorithm.Variables.Where(variable => variable.HasElementAssignment))
        {
            _code.Line($"object? {scope.ExclusiveCopyOf(variable)} = null;");
        }
    }

    /// <summary>
    /// The bounds of <c>a : ARRAY [n:m]</c> are those at its declaration, whatever becomes of n later, so its type is
    /// kept
    /// in a variable. Where they name a local that has no value by then, they are worked out at each assignment.
    /// </summary>
    private void DeclareTypes()
    {
        HashSet<Variable> unset = [.. algorithm.Locals];
        bool IsUnset(Expression expression) =>
            expression is VariableReference reference && unset.Contains(reference.Variable);

        foreach (Variable variable in algorithm.Variables)
        {
            List<Bound> bounds = [.. Coercions.ComputedBoundsOf(variable.Type)];
            if (bounds.Count > 0 && !bounds.Exists(bound => bound.Value.Contains(IsUnset)))
            {
                string name = scope.Fresh(scope.NameOf(variable) + "Type");
                scope.TypeVariables[variable] = name;
                _code.Line($"ExpressType? {name} = null;");
            }

            if (variable.Initial is not null)
            {
                unset.Remove(variable);
            }
        }
    }

    private void ComputeType(Variable variable)
    {
        if (scope.TypeVariables.TryGetValue(variable, out string? name))
        {
            _code.Line($"{name} = {_coercions.MetadataOf(variable.Type)};");
        }
    }
}
