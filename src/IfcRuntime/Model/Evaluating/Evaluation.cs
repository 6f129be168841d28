using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// What compiled rules run in, on one thread: the model, and the account of depth and steps. A rule that cannot be
/// finished sets a failure and runs out quickly on <c>?</c>, because an exception through a thousand frames is slow.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Evaluation
{
    private readonly RecordStore? _store;
    private readonly LayoutTable? _layouts;
    private Dictionary<int, StepValue>? _constants;
    private int _depth;
    private long _stepsLeft;
    private long _stepsUntilCheck;

    internal Evaluation(
        StepSchema schema,
        ModelView? model,
        EvaluationLimits limits,
        CancellationToken cancellation = default
    )
    {
        Schema = schema;
        View = model;
        Cancellation = cancellation;
        (_store, _layouts, Limits) = (model?.Store, model?.Layouts, limits);
        Restart();
    }

    internal StepSchema Schema { get; }

    /// <summary>Null for an instance that is in no model.</summary>
    internal ModelView? View { get; }

    /// <summary>Why the result means nothing, or null.</summary>
    internal string? Failure { get; private set; }

    /// <summary>A change holds from the next <see cref="Restart"/>.</summary>
    internal EvaluationLimits Limits { get; set; }

    /// <summary>The steps that have gone into evaluations which then hit a limit.</summary>
    internal long WastedSteps { get; set; }

    /// <summary>Set while a rule that came out FALSE runs again to explain itself.</summary>
    internal IEvaluationTrace? Trace { get; set; }

    private CancellationToken Cancellation { get; }

    /// <summary>An attribute by its id, or <c>?</c> where the value has none such.</summary>
    public StepValue Get(StepValue value, int attribute)
    {
        if (value.Tag == Tag.Row && ReferenceEquals(value.Content, _store) && Trace is null)
        {
            int row = (int)value.Bits;
            RecordLayout layout = _layouts!.OfRow(row);
            int position = layout.Members[attribute] - 1;
            if (position >= 0)
            {
                return _store!.ValueAt(row, position, layout.StoredTypes[position]);
            }
        }

        return value.IsEntity ? Read(Instance.Of(value, Schema), attribute) : default;
    }

    /// <summary>An attribute by its name, where the schema does not tell which entity's it is.</summary>
    public StepValue Get(StepValue value, string attribute)
    {
        if (!value.IsEntity)
        {
            return default;
        }

        var instance = Instance.Of(value, Schema);
        return instance.Type.IsKnown && instance.Type.FindAttribute(attribute) is { } found
            ? Read(instance, found.Id)
            : default;
    }

    /// <summary>The group qualifier <c>value\entity</c>.</summary>
    public StepValue Group(StepValue value, int entity) => value.IsEntity && Is(value, entity).IsTrue ? value : default;

    /// <summary><c>'S.TYPE' IN TYPEOF(value)</c>.</summary>
    public Logical Is(StepValue value, int type)
    {
        if (value.Tag == Tag.Row && ReferenceEquals(value.Content, _store))
        {
            return _layouts!.OfRow((int)value.Bits).Type.Is(type);
        }

        if (value.IsEntity)
        {
            return Instance.Of(value, Schema).Type.Is(type);
        }

        return value.Exists
            && value.Type is NamedType named
            && (named.Schema == Schema ? named : Schema.FindType(named.Name))?.Is(type) == true;
    }

    /// <summary>A value as one of a defined type or an enumeration, unless it is of a type that specialises it.</summary>
    public StepValue AsType(StepValue value, int type)
    {
        NamedType named = Schema.TypeAt(type);
        bool isAlready = value.Type is NamedType own && own.Is(named);
        return isAlready || !value.Exists || value.IsEntity
            ? value
            : (value.IsAggregate ? AggregateBuilder.AsKind(this, value, named.Kind) : value).WithType(named);
    }

    /// <summary>An item of an enumeration, which its type puts in order.</summary>
    public StepValue Item(int enumeration, string upperCaseName) =>
        StepValue.OfItem(upperCaseName, Schema.TypeAt(enumeration));

    /// <summary>A CONSTANT, computed once.</summary>
    public StepValue Constant(int constant, ValueBody body)
    {
        if (!(_constants ??= []).TryGetValue(constant, out StepValue value))
        {
            value = Call(body, default);
            if (Failure is null)
            {
                _constants[constant] = value;
            }
        }

        return value;
    }

    /// <summary>Every instance of an entity, in a global RULE.</summary>
    public StepValue Population(int entity) => View is null ? default : Constant(~entity, (_, _) =>
            {
                StepValue[] instances = Array.ConvertAll(_layouts!.RowsOf(Schema.TypeAt(entity)), row =>
                    StepValue.Row(_store!, row)
                );
                return StepValue.Aggregate(new ValueList(instances, instances.Length), AggregateType.AnySet);
            });

    /// <summary>Starts a call. Where this is false the caller returns <c>?</c> at once, without <see cref="Leave"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter()
    {
        const int Shallow = 4;
        return Step() && (++_depth <= Shallow || HasRoom());
    }

    /// <summary>Ends a call, and passes its result on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepValue Leave(StepValue result)
    {
        _depth--;
        return result;
    }

    /// <summary>Counts a turn of a loop. Where this is false the loop ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step() => --_stepsUntilCheck > 0 || Refill();

    /// <summary>Stands for an expression that could not be compiled, and makes the rule that reaches it unevaluated.</summary>
    public StepValue Fail(string cause)
    {
        Failure ??= cause;
        _stepsUntilCheck = 0;
        return default;
    }

    /// <summary>Notes an element that the outermost QUERY of a rule picked, for the finding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Picked(StepValue element) => Trace?.Picked(element);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Restart() => (Failure, _depth, _stepsLeft, _stepsUntilCheck) = (null, 0, Limits.Steps, 0);

    /// <summary>Counts work that is not a loop of the schema's, such as building an aggregate of a given size.</summary>
    internal bool Spend(long steps)
    {
        _stepsLeft = Math.Max(-1, _stepsLeft - Math.Min(steps, long.MaxValue / 2));
        return _stepsLeft >= 0 || Refill();
    }

    internal StepValue Read(in Instance instance, int attribute)
    {
        RecordLayout layout = instance.Layout;
        int member = layout.Type.Schema == Schema ? layout.Members[attribute] : 0;
        if (member == 0)
        {
            return default;
        }

        int position = member > 0 ? member - 1 : layout.Positions[~member];
        if (position >= 0)
        {
            Trace?.Reading(instance, position);
            return member > 0
                ? instance.ValueAt(position)
                : WithComputedBounds(instance.ValueAt(position), layout.Attributes[~member], instance);
        }

        EntityAttribute computed = layout.Attributes[~member];
        return computed.Kind switch
        {
            AttributeKind.Derived => Call(computed.Derivation!, instance.Reference),
            AttributeKind.Inverse => Inverse(instance, computed),
            _ => default,
        };
    }

    private StepValue Call(ValueBody body, in StepValue self) => Enter() ? Leave(body(this, self)) : default;

    private StepValue WithComputedBounds(in StepValue value, EntityAttribute attribute, in Instance instance)
    {
        if (!value.IsAggregate || !Enter())
        {
            return value;
        }

        var type = (AggregateType)attribute.Type.Base;
        var lower = new Bound(type.Lower.For(this, instance.Reference));
        var upper = new Bound(type.Upper.For(this, instance.Reference));
        return Leave(
            value.WithType(
                new AggregateType(type.Kind, lower, upper, type.ElementType, type.IsUnique, type.HasOptionalElements)
            )
        );
    }

    private StepValue Inverse(in Instance instance, EntityAttribute attribute)
    {
        var type = attribute.Type as AggregateType;
        Trace?.ReadingReferrers(instance, attribute);
        StepValue referrers = instance.View?.References.Referrers(
            instance.Row,
            attribute.ReferringAttributeId,
            attribute.ReferringEntity,
            type ?? AggregateType.AnySet,
            repeats: type?.Kind == ExpressTypeKind.Bag
        ) ?? StepValue.Aggregate(ValueList.Empty, type);
        return type is not null ? referrers
            : referrers.Length > 0 ? referrers.ElementAt(0)
            : default;
    }

    private void GiveUp(string cause, long steps)
    {
        WastedSteps += Failure is null ? steps : 0;
        Fail(cause);
    }

    private bool HasRoom()
    {
        if (_depth <= Limits.Depth && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return true;
        }

        GiveUp(
            FormattableString.Invariant(
                $"it nests more than {_depth - 1} calls deep, along a cycle or a very long chain of references"
            ),
            _depth
        );
        return false;
    }

    /// <summary>Hands out steps in portions, so that cancellation is seen without a test at every step.</summary>
    private bool Refill()
    {
        const int Portion = 1 << 16;
        Cancellation.ThrowIfCancellationRequested();
        if (Failure is not null || _stepsLeft <= 0)
        {
            GiveUp(Failure ?? FormattableString.Invariant($"it takes more than {Limits.Steps} steps"), Limits.Steps);
            return false;
        }

        _stepsUntilCheck = Math.Min(_stepsLeft, Portion);
        _stepsLeft -= _stepsUntilCheck;
        return true;
    }
}
