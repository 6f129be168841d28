using ExpressParser.Model;

namespace IfcGenerator.Typing;

/// <summary>Walks all code of a schema, and notes in each <see cref="Place"/> its stores and its uses.</summary>
internal sealed class FlowCollector(Places places)
{
    private static readonly Indeterminate Unset = new();

    /// <summary>The algorithm whose statements are being walked.</summary>
    private Algorithm? _current;

    public void Collect(Declaration declaration)
    {
        switch (declaration)
        {
            case Algorithm algorithm:
                CollectAlgorithm(algorithm);
                break;
            case Constant constant:
                VisitBounds(constant.Type);
                Put(places.Of(constant), constant.Value, Use.Whole);
                break;
            case TypeDeclaration type:
                CollectType(type);
                break;
        }
    }

    private static bool IsSmall(Expression expression) =>
        expression is IntegerLiteral { Value: >= int.MinValue and <= int.MaxValue };

    private void CollectType(TypeDeclaration type)
    {
        VisitRules(type.Rules);
        if (type is DefinedType defined)
        {
            VisitBounds(defined.Underlying);
        }

        foreach (EntityAttribute attribute in (type as Entity)?.Attributes ?? [])
        {
            Place place = places.Of(attribute);
            VisitBounds(attribute.Type);
            if (attribute.Derivation is not null)
            {
                Put(place, attribute.Derivation, Use.Whole);
            }
        }
    }

    private void CollectAlgorithm(Algorithm algorithm)
    {
        _current = algorithm;
        VisitBounds(algorithm.Result);
        foreach (Variable variable in algorithm.Variables)
        {
            VisitBounds(variable.Type);
            places.Of(variable).IsRuntimeValue |= variable.IsVar;
        }

        foreach (Variable local in algorithm.Locals)
        {
            places.Of(local).IsAssigned |= local.Initial is not null;
            PutWhole(places.Of(local), local.Initial ?? Unset);
            if (algorithm.IsNamedBeforeItsValue(local))
            {
                PutWhole(places.Of(local), Unset);
            }
        }

        Visit(algorithm.Body);
        if (algorithm.Body.CanComplete())
        {
            PutWhole(places.ResultOf(algorithm), Unset);
        }

        VisitRules(algorithm.Rules);
        algorithm.Nested.ForEach(CollectAlgorithm);
    }

    private void VisitRules(List<WhereRule> rules) => rules.ForEach(rule => Visit(rule.Condition, Use.AsCondition));

    private void VisitBounds(IType type)
    {
        foreach (Bound bound in type.OwnBounds())
        {
            Visit(bound.Value, Use.Whole);
        }
    }

    private void Visit(Statement? statement)
    {
        switch (statement)
        {
            case Block block:
                foreach (Statement inner in block.Statements)
                {
                    Visit(inner);
                }

                break;
            case Assignment { Target: VariableReference reference } assignment:
                NoteAssigned(reference.Variable);
                PutWhole(places.Of(reference.Variable), assignment.Value);
                break;
            case Assignment assignment:
                Visit(assignment.Value, Use.Whole);
                Change(assignment.Target, assignment.Value, levels: 0);
                break;
            case ListEdit edit:
                Visit(edit.Position, Use.AsNumber);
                Visit(edit.Element, Use.Whole);
                Change(edit.List, edit.Element ?? Unset, levels: 1);
                break;
            case ProcedureCall call:
                VisitCall(call.Procedure, call.Arguments);
                break;
            case If @if:
                Visit(@if.Condition, Use.AsCondition);
                Visit(@if.Then);
                Visit(@if.Else);
                break;
            case Case @case:
                VisitCase(@case);
                break;
            case Repeat repeat:
                VisitRepeat(repeat);
                break;
            case Return @return:
                PutWhole(places.ResultOf(_current!), @return.Value ?? Unset);
                break;
        }
    }

    private void VisitCase(Case @case)
    {
        Visit(@case.Selector, Use.Whole);
        foreach (CaseAction action in @case.Actions)
        {
            foreach (Expression label in action.Labels)
            {
                Visit(label, Use.Whole);
            }

            Visit(action.Body);
        }

        Visit(@case.Otherwise);
    }

    private void VisitRepeat(Repeat repeat)
    {
        Visit(repeat.While, Use.AsCondition);
        Visit(repeat.Until, Use.AsCondition);
        Visit(repeat.Body);
        if (repeat.Increment is not { } increment)
        {
            return;
        }

        Visit(increment.First, Use.AsNumber);
        Visit(increment.Last, Use.AsNumber);
        Visit(increment.Step, Use.AsNumber);
        Place counter = places.Of(increment.Variable);
        bool hasSimpleStep = IsSmall(increment.Step) && increment.Step is not IntegerLiteral { Value: 0 };
        counter.IsSimpleCounter = IsSmall(increment.First) && hasSimpleStep && !counter.IsAssigned;
        counter.IsRuntimeValue = !counter.IsSimpleCounter;
    }

    private void VisitCall(Algorithm callee, IReadOnlyList<Expression> arguments)
    {
        for (int index = 0; index < arguments.Count; index++)
        {
            Variable parameter = callee.Parameters[index];
            if (parameter.IsVar)
            {
                Put(places.Of(parameter), arguments[index], Use.Whole);
                Change(arguments[index], new VariableReference(parameter), levels: 0);
                places.Of(parameter).Uses.Add(Use.Whole);
            }
            else
            {
                PutWhole(places.Of(parameter), arguments[index]);
            }
        }
    }

    private void Visit(Expression? expression, Use use)
    {
        switch (expression)
        {
            case null:
                break;
            case VariableReference reference:
                places.Of(reference.Variable).Uses.Add(use);
                break;
            case FunctionCall call:
                places.ResultOf(call.Function).Uses.Add(use);
                VisitCall(call.Function, call.Arguments);
                break;
            case Construction construction:
                foreach ((EntityAttribute attribute, Expression value) in construction.Values)
                {
                    Put(places.Of(attribute), value, Use.Whole);
                }

                break;
            case Query query:
                Place element = places.Of(query.Variable);
                element.IsRuntimeValue = true;
                Put(element, new Indexing(query.Source, Unset, null), Use.Whole);
                Visit(query.Condition, Use.AsCondition);
                break;
            default:
                VisitOperands(expression);
                break;
        }
    }

    private void VisitOperands(Expression parent)
    {
        bool takesConditions =
            parent is Unary { Operator: Operator.Not } || (parent is Binary binary && binary.Operator.IsConnective());
        Use use = takesConditions ? Use.AsCondition : new Use(Parent: parent);
        foreach (Expression operand in parent.Children)
        {
            Visit(operand, use);
        }
    }

    private void PutWhole(Place place, Expression value) => Put(place, value, new Use(Target: place));

    private void Put(Place place, Expression value, Use use)
    {
        place.Stores.Add(new Store(value, Levels: 0));
        Visit(value, use);
    }

    /// <summary>A variable, or a part of one, takes a value. The rest of the variable is read to be copied.</summary>
    private void Change(Expression target, Expression? value, int levels)
    {
        Visit(target, Use.Whole);
        NoteChange(target, new Store(value, levels));
    }

    private void NoteChange(Expression target, Store store)
    {
        switch (target)
        {
            case VariableReference reference:
                NoteAssigned(reference.Variable);
                places.Of(reference.Variable).Stores.Add(store);
                break;
            case Indexing index:
                NoteChange(index.Target, store with { Levels = store.Levels + 1 });
                break;
            case AttributeAccess access:
                foreach (Place attribute in places.Of(access))
                {
                    attribute.Stores.Add(store);
                }

                NoteChange(access.Target, new Store(Value: null, Levels: 0));
                break;
            default:
                NoteChange(((Group)target).Target, store);
                break;
        }
    }

    private void NoteAssigned(Variable variable)
    {
        Place place = places.Of(variable);
        place.IsAssigned = true;
        for (Algorithm? outer = _current!.Parent; outer is not null; outer = outer.Parent)
        {
            place.IsAssignedByNested |= outer.Variables.Contains(variable);
        }
    }
}
