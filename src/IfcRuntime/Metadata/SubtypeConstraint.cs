using System.ComponentModel;
using IfcCodegen.Metadata;

namespace IfcCodegen.CompilerServices;

/// <summary>A SUPERTYPE OF expression: which subtypes of an entity one instance may combine.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SubtypeConstraint
{
    private readonly Operator _operator;
    private readonly SubtypeConstraint[] _operands;
    private readonly int[] _mentioned;

    private SubtypeConstraint(int entity)
    {
        _operands = [];
        _mentioned = [entity];
    }

    private SubtypeConstraint(Operator @operator, SubtypeConstraint[] operands)
    {
        _operator = @operator;
        _operands = operands;
        _mentioned = [.. operands.SelectMany(operand => operand._mentioned).Distinct()];
    }

    private enum Operator
    {
        Entity,
        OneOf,
        And,
        AndOr,
        TotalOver,
    }

    /// <summary>One subtype, by its id.</summary>
    public static implicit operator SubtypeConstraint(int entity) => new(entity);

    /// <summary>ONEOF.</summary>
    public static SubtypeConstraint OneOf(params SubtypeConstraint[] operands) => new(Operator.OneOf, operands);

    /// <summary>AND.</summary>
    public static SubtypeConstraint And(params SubtypeConstraint[] operands) => new(Operator.And, operands);

    /// <summary>ANDOR.</summary>
    public static SubtypeConstraint AndOr(params SubtypeConstraint[] operands) => new(Operator.AndOr, operands);

    /// <summary>TOTAL_OVER.</summary>
    public static SubtypeConstraint TotalOver(params SubtypeConstraint[] operands) => new(Operator.TotalOver, operands);

    internal bool Allows(EntityType instanceType)
    {
        int[] present = Array.FindAll(_mentioned, instanceType.Is);
        if (present.Length == 0)
        {
            return _operator != Operator.TotalOver;
        }

        return _operator switch
        {
            Operator.OneOf => _operands.Any(operand =>
                present.All(operand._mentioned.Contains) && operand.Allows(instanceType)
            ),
            Operator.And => _operands.All(operand =>
                operand._mentioned.Any(instanceType.Is) && operand.Allows(instanceType)
            ),
            Operator.AndOr => _operands.All(operand => operand.Allows(instanceType)),
            _ => true,
        };
    }

    /// <summary>Whether this is a ONEOF that names all these entities, and combines none with another.</summary>
    internal bool IsOneOfAll(IEnumerable<EntityType> entities) =>
        _operator == Operator.OneOf
        && Array.TrueForAll(_operands, operand => operand._operator == Operator.Entity)
        && entities.All(entity => _mentioned.Contains(entity.Id));

    internal string ToText(StepSchema schema)
    {
        IEnumerable<string> operands = _operands.Select(operand => operand.ToText(schema));
        return _operator switch
        {
            Operator.OneOf => $"ONEOF ({string.Join(", ", operands)})",
            Operator.TotalOver => $"TOTAL_OVER ({string.Join(", ", operands)})",
            Operator.And => $"({string.Join(" AND ", operands)})",
            Operator.AndOr => $"({string.Join(" ANDOR ", operands)})",
            _ => schema.Names.NameAt(_mentioned[0]),
        };
    }
}
