namespace ExpressParser.Model;

/// <summary>
/// An expression whose names are resolved. Its type is known only as far as resolving names needs it.
/// </summary>
internal abstract record Expression(IType Type)
{
    public virtual IEnumerable<Expression> Children => [];

    /// <summary>Whether this always gives TRUE, FALSE or UNKNOWN, and never <c>?</c> or another value.</summary>
    public bool IsCondition() =>
        this switch
        {
            Binary binary => binary.Operator.GivesLogical(),
            BuiltInCall call => call.Function.GivesLogical(),
            _ => this is LogicalLiteral or Unary { Operator: Operator.Not } or Interval or TypeTest,
        };

    /// <summary>Whether this expression, or any inside it, passes a test.</summary>
    public bool Contains(Func<Expression, bool> test) => test(this) || Children.Any(child => child.Contains(test));
}

/// <summary>An expression that cannot be compiled. A rule that reaches it is unevaluated.</summary>
internal sealed record Uncompilable(string Cause) : Expression(SimpleType.Generic);

internal sealed record Indeterminate() : Expression(SimpleType.Generic);

internal sealed record IntegerLiteral(long Value) : Expression(new SimpleType(SimpleKind.Integer));

internal sealed record RealLiteral(double Value) : Expression(new SimpleType(SimpleKind.Real));

internal sealed record StringLiteral(string Value) : Expression(new SimpleType(SimpleKind.String));

internal sealed record BinaryLiteral(string Bits) : Expression(new SimpleType(SimpleKind.Binary));

/// <summary>Null is UNKNOWN.</summary>
internal sealed record LogicalLiteral(bool? Value) : Expression(SimpleType.Logical);

/// <summary>Its type is generic where several enumerations have the item.</summary>
internal sealed record EnumerationItem(string Name, IType Type) : Expression(Type);

internal sealed record Self(IType Type) : Expression(Type);

internal sealed record VariableReference(Variable Variable) : Expression(Variable.Type);

internal sealed record ConstantReference(Constant Constant) : Expression(Constant.Type);

internal sealed record Population(Entity Entity) : Expression(new AggregateType(AggregateKind.Set, Entity));

/// <summary>Without an <paramref name="Attribute"/>, the instance's own entity decides what the name means.</summary>
internal sealed record AttributeAccess(Expression Target, string Name, EntityAttribute? Attribute)
    : Expression(Attribute?.Type ?? SimpleType.Generic)
{
    public override IEnumerable<Expression> Children => [Target];
}

internal sealed record Group(Expression Target, Entity Entity) : Expression(Entity)
{
    public override IEnumerable<Expression> Children => [Target];
}

internal sealed record Indexing(Expression Target, Expression First, Expression? Last)
    : Expression(Target.Type.ElementType())
{
    public override IEnumerable<Expression> Children => Last is null ? [Target, First] : [Target, First, Last];
}

internal sealed record Unary(Operator Operator, Expression Operand)
    : Expression(Operator == Operator.Not ? SimpleType.Logical : SimpleType.Generic)
{
    public override IEnumerable<Expression> Children => [Operand];
}

internal sealed record Binary(Operator Operator, Expression Left, Expression Right, IType Type) : Expression(Type)
{
    public override IEnumerable<Expression> Children => [Left, Right];
}

internal sealed record Interval(Expression Low, bool IncludesLow, Expression Item, bool IncludesHigh, Expression High)
    : Expression(SimpleType.Logical)
{
    public override IEnumerable<Expression> Children => [Low, Item, High];
}

internal sealed record Element(Expression Value, Expression? Count);

internal sealed record Initializer(IReadOnlyList<Element> Elements)
    : Expression(new AggregateType(AggregateKind.Any, SimpleType.Generic))
{
    public override IEnumerable<Expression> Children =>
        Elements.SelectMany(element => new[] { element.Value, element.Count }).OfType<Expression>();
}

internal sealed record Query(Variable Variable, Expression Source, Expression Condition)
    : Expression(Source.Type.Unwrapped())
{
    public override IEnumerable<Expression> Children => [Source, Condition];
}

/// <summary><c>'SCHEMA.TYPE' IN TYPEOF(value)</c>.</summary>
internal sealed record TypeTest(Expression Value, TypeDeclaration Tested) : Expression(SimpleType.Logical)
{
    public override IEnumerable<Expression> Children => [Value];
}

/// <summary><c>SIZEOF(['SCHEMA.A', 'SCHEMA.B'] * TYPEOF(value))</c>, for types that all differ.</summary>
internal sealed record TypeCount(Expression Value, IReadOnlyList<TypeDeclaration> Types)
    : Expression(new SimpleType(SimpleKind.Integer))
{
    public override IEnumerable<Expression> Children => [Value];
}

/// <summary>USEDIN with a literal role.</summary>
internal sealed record UsedIn(Expression Value, Entity Entity, EntityAttribute Role)
    : Expression(new AggregateType(AggregateKind.Bag, Entity))
{
    public override IEnumerable<Expression> Children => [Value];
}

internal sealed record FunctionCall(Algorithm Function, IReadOnlyList<Expression> Arguments)
    : Expression(Function.Result)
{
    public override IEnumerable<Expression> Children => Arguments;
}

/// <summary>
/// An entity constructor, or several joined by <c>||</c>, with the value of each original attribute that they give.
/// </summary>
internal sealed record Construction(Entity Entity, IReadOnlyList<(EntityAttribute Attribute, Expression Value)> Values)
    : Expression(Entity)
{
    public override IEnumerable<Expression> Children => Values.Select(pair => pair.Value);
}

/// <summary>A defined type used like a function, as in <c>length_measure(1.0)</c>.</summary>
internal sealed record Conversion(TypeDeclaration Target, Expression Value) : Expression(Target)
{
    public override IEnumerable<Expression> Children => [Value];
}

internal sealed record BuiltInCall(BuiltIn Function, IReadOnlyList<Expression> Arguments)
    : Expression(Function == BuiltIn.Nvl ? Arguments[0].Type : SimpleType.Generic)
{
    public override IEnumerable<Expression> Children => Arguments;
}
