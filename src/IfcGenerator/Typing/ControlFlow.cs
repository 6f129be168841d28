using ExpressParser.Model;

namespace IfcGenerator.Typing;

/// <summary>Questions on the order in which an algorithm does things.</summary>
internal static class ControlFlow
{
    /// <summary>Whether the next statement can be reached, as it cannot where every branch returns.</summary>
    public static bool CanComplete(this Statement statement) =>
        statement switch
        {
            Return => false,
            Block block => block.Statements.All(CanComplete),
            If { Else: { } otherwise } @if => @if.Then.CanComplete() || otherwise.CanComplete(),
            Case { Otherwise: { } otherwise } @case => otherwise.CanComplete()
                || @case.Actions.Any(action => action.Body.CanComplete()),
            _ => true,
        };

    /// <summary>
    /// Whether a local may be read before it has its first value: by a bound, by an initial value up to its own, or by
    /// a nested function that one of those calls.
    /// </summary>
    public static bool IsNamedBeforeItsValue(this Algorithm algorithm, Variable local)
    {
        bool MayRead(Expression part) =>
            part is FunctionCall { Function.Parent: not null }
            || (part is VariableReference reference && reference.Variable == local);

        foreach (Variable variable in algorithm.Variables)
        {
            bool isInBound = variable.Type.OwnBounds().Any(bound => bound.Value.Contains(MayRead));
            if (isInBound || variable.Initial?.Contains(MayRead) == true)
            {
                return true;
            }

            if (variable == local)
            {
                break;
            }
        }

        return false;
    }

    /// <summary>The bounds and widths that a type spells out, and does not take from a named one.</summary>
    public static IEnumerable<Bound> OwnBounds(this IType type)
    {
        Bound?[] bounds = type switch
        {
            AggregateType aggregate => [aggregate.Lower, aggregate.Upper, .. aggregate.Element.OwnBounds()],
            SimpleType simple => [simple.Width],
            _ => [],
        };
        return bounds.OfType<Bound>();
    }
}
