using ExpressParser.Model;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Writes the start of an algorithm's body, where its parameters and locals get their types and first values.
/// </summary>
internal sealed class VariableLowering(Algorithm algorithm, ExpressionLowering expressions)
{
    private readonly MethodBody _body = expressions.Body;
    private readonly MethodNames _names = expressions.Names;
    private readonly Coercions _coercions = expressions.Coercions;

    public void Write()
    {
        List<Variable> declaredEarly = algorithm.Locals.FindAll(algorithm.IsNamedBeforeItsValue);
        foreach (Variable local in declaredEarly)
        {
            _body.Line($"{DeclarationOf(local)} = default;");
        }

        foreach (Variable variable in algorithm.Variables.Where(variable => variable.HasElementAssignment))
        {
            _body.Line($"object? {_names.ExclusiveCopyOf(variable)} = null;");
        }

        DeclareTypes();
        algorithm.Parameters.ForEach(Coerce);
        foreach (Variable local in algorithm.Locals)
        {
            Initialize(local, declaredEarly.Contains(local));
        }
    }

    private string DeclarationOf(Variable local) =>
        $"{Code.NameOf(expressions.Schema.Typing.Of(local))} {_names.NameOf(local)}";

    private void Coerce(Variable parameter)
    {
        ComputeType(parameter);
        Code given = Code.Atom(_names.NameOf(parameter), expressions.Schema.Typing.Of(parameter));
        Code coerced = given.Type == Representation.Value ? _coercions.ToParameter(given, parameter) : given;
        if (coerced != given)
        {
            _body.Line($"{given.Text} = {coerced.Text};");
        }
    }

    private void Initialize(Variable local, bool isDeclared)
    {
        ComputeType(local);
        Code? value = local.Initial is null
            ? _coercions.BlankOf(local)
            : _coercions.ToVariable(expressions.Lower(local.Initial, expressions.Schema.Typing.Of(local)), local);
        if (!isDeclared)
        {
            _body.Line($"{DeclarationOf(local)} = {value?.Text ?? "default"};");
        }
        else if (value is not null)
        {
            _body.Line($"{_names.NameOf(local)} = {value.Text};");
        }
    }

    /// <summary>
    /// The bounds of <c>a : ARRAY [n:m]</c> are those at its declaration, whatever becomes of n later, so its type is
    /// kept in a variable. Where they name a local that has no value by then, they are worked out at each assignment.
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
                string name = _names.Fresh(_names.NameOf(variable) + "Type");
                _names.TypeVariables[variable] = name;
                _body.Line($"ExpressType? {name} = null;");
            }

            if (variable.Initial is not null)
            {
                unset.Remove(variable);
            }
        }
    }

    private void ComputeType(Variable variable)
    {
        _body.StartStatement();
        if (_names.TypeVariables.TryGetValue(variable, out string? name))
        {
            _body.Line($"{name} = {_coercions.MetadataOf(variable.Type)};");
        }
    }
}
