using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// What compiled rules run in, on one thread: the model, and the allowance of depth and steps. A rule that cannot be
/// finished sets a failure and runs out quickly on <c>?</c>, because an exception through a thousand frames is slow.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Evaluation
{
    private readonly RecordStore? _store;
    private readonly LayoutTable? _layouts;
    private Dictionary<int, StepValue>? _constants;
    private Dictionary<int, StepValue>? _populations;
    private Allowance _allowance;

    internal Evaluation(
        StepSchema schema,
        ModelView? view,
        EvaluationLimits limits,
        CancellationToken cancellation = default
    )
    {
        Schema = schema;
        View = view;
        _store = view?.Store;
        _layouts = view?.Layouts;
        _allowance = new Allowance(limits, cancellation);
        Restart();
    }

    internal StepSchema Schema { get; }

    /// <summary>Null for an instance that is in no model.</summary>
    internal ModelView? View { get; }

    /// <inheritdoc cref="Allowance.Failure"/>
    internal string? Failure => _allowance.Failure;

    internal ref Allowance Allowance => ref _allowance;

    /// <summary>Set while a rule that came out FALSE runs again to explain itself.</summary>
    internal IEvaluationTrace? Trace { get; set; }

    /// <summary>An attribute by its id, or <c>?</c> where the value has none such.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue Get(StepValue value, int attribute) => AttributeOf(value, attribute);

    /// <summary>The same for an attribute that is a number.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Number GetNumber(in StepValue value, int attribute)
    {
        NumberBody? derivation = ComputedAttribute(value, attribute)?.NumberDerivation;
        if (derivation is null)
        {
            return Number.Of(Get(value, attribute));
        }

        bool hasEntered = Enter();
        return hasEntered ? Leave(derivation(this, value)) : default;
    }

    /// <summary><c>SIZEOF(value.attribute)</c>. The referrers of an inverse are counted without being listed.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Number SizeOf(in StepValue value, int attribute)
    {
        EntityAttribute? computed = IsOwnRow(value) && Trace is null ? ComputedAttribute(value, attribute) : null;
        if (computed is not { Kind: AttributeKind.Inverse, Type: AggregateType })
        {
            return Number.SizeOf(Get(value, attribute));
        }

        ReferenceTable references = View!.References;
        ReadOnlySpan<int> referrers = references.Through(computed.ReferringAttributeId).ReferrersOf((int)value.Bits);
        bool repeats = computed.Type.Kind == ExpressTypeKind.Bag;
        return references.Count(referrers, computed.ReferringEntity, repeats);
    }

    /// <summary><c>HIINDEX(value.attribute)</c>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Number HiIndex(in StepValue value, int attribute) => Number.HiIndex(AttributeOf(value, attribute));

    /// <summary>An attribute by its name, where the schema does not tell which entity's it is.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue Get(StepValue value, string attribute)
    {
        if (!value.IsEntity)
        {
            return default;
        }

        var instance = Instance.Of(value, Schema);
        EntityAttribute? found = instance.Type.IsKnown ? instance.Type.FindAttribute(attribute) : null;
        return found is null ? default : Read(instance, found.Id);
    }

    /// <summary>The group qualifier <c>value\entity</c>.</summary>
    public StepValue Group(StepValue value, int entity) => value.IsEntity && Is(value, entity).IsTrue ? value : default;

    /// <summary><c>'S.TYPE' IN TYPEOF(value)</c>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Logical Is(StepValue value, int type) =>
        LayoutOf(value) is { } layout ? layout.Type.Is(type) : IsInGeneral(value, type);

    /// <summary>
    /// A value as one of a defined type or an enumeration, unless it is of a type that specialises it.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue AsType(StepValue value, int type) => DeclaredTypes.ApplyNamed(this, value, Schema.TypeAt(type));

    /// <summary>An item of an enumeration, which its type puts in order.</summary>
    public StepValue Item(int enumeration, string upperCaseName) =>
        StepValue.OfItem(upperCaseName, Schema.TypeAt(enumeration));

    /// <summary>A CONSTANT, computed once.</summary>
    public StepValue Constant(int constant, ValueBody body)
    {
        _constants ??= [];
        return ComputeOnce(_constants, constant, body);
    }

    /// <summary>Every instance of an entity, in a global RULE.</summary>
    public StepValue Population(int entity)
    {
        if (View is null)
        {
            return default;
        }

        _populations ??= [];
        return ComputeOnce(_populations, entity, (_, _) => InstancesOf(entity));
    }

    /// <summary>
    /// Starts a call. Where this is false the caller returns <c>?</c> at once, without <see cref="Leave"/>.
    /// </summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public bool Enter() => _allowance.Enter();

    /// <summary>Ends a call, and passes its result on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepValue Leave(StepValue result)
    {
        _allowance.Leave();
        return result;
    }

    /// <summary>The same for a result of a known type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Leave<T>(T result)
    {
        _allowance.Leave();
        return result;
    }

    /// <summary>Counts a turn of a loop. Where this is false the loop ends.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public bool Step() => _allowance.Step();

    /// <summary>
    /// Stands for an expression that could not be compiled, and makes the rule that reaches it unevaluated.
    /// </summary>
    public StepValue Fail(string cause)
    {
        _allowance.Fail(cause);
        return default;
    }

    /// <summary>Notes an element that the outermost QUERY of a rule picked, for the finding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Picked(StepValue element) => Trace?.Picked(element);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Restart() => _allowance.Restart();

    /// <summary>
    /// Counts work that is not a loop of the schema's, such as building an aggregate of a given size.
    /// </summary>
    internal bool Spend(long steps) => _allowance.Spend(steps);

    [MethodImpl(Jit.OptimizeAtOnce)]
    internal StepValue Read(in Instance instance, int attribute)
    {
        RecordLayout layout = instance.Layout;
        AttributeAccess access = layout.Type.Schema == Schema ? layout.Access[attribute] : default;
        if (access.IsAbsent)
        {
            return default;
        }

        if (access.IsDirect)
        {
            Trace?.Reading(instance, access.Position);
            return instance.ValueAt(access.Position);
        }

        EntityAttribute declaration = layout.Attributes[access.Index];
        int position = layout.Positions[access.Index];
        if (position >= 0)
        {
            Trace?.Reading(instance, position);
            return WithComputedBounds(instance.ValueAt(position), declaration, instance);
        }

        return declaration.Kind switch
        {
            AttributeKind.Derived => Call(declaration.Derivation!, instance.Reference),
            AttributeKind.Inverse => Inverse(instance, declaration),
            _ => default,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOwnRow(in StepValue value) => value.Tag == Tag.Row && ReferenceEquals(value.Content, _store);

    /// <summary>The record of an instance of this schema that is in no model, as a rule constructs them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private OwnedRecord? DraftOf(in StepValue value) =>
        value.Content is OwnedRecord { Store: null } draft && draft.Type.Schema == Schema ? draft : null;

    /// <summary>The layout of nearly every instance that a rule meets. Null for any other value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RecordLayout? LayoutOf(in StepValue value) =>
        IsOwnRow(value) ? _layouts!.OfRow((int)value.Bits) : DraftOf(value)?.Type.Layout;

    /// <summary>The declaration of an attribute that <see cref="LayoutOf"/> has, and that takes work to read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EntityAttribute? ComputedAttribute(in StepValue value, int attribute)
    {
        if (LayoutOf(value) is not { } layout)
        {
            return null;
        }

        AttributeAccess access = layout.Access[attribute];
        return access.IsAbsent || access.IsDirect ? null : layout.Attributes[access.Index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepValue AttributeOf(in StepValue value, int attribute)
    {
        if (IsOwnRow(value) && Trace is null)
        {
            int row = (int)value.Bits;
            RecordLayout layout = _layouts!.OfRow(row);
            AttributeAccess access = layout.Access[attribute];
            if (access.IsDirect)
            {
                int position = access.Position;
                return _store!.ValueAt(row, position, layout.StoredTypes[position]);
            }
        }

        return AttributeInGeneral(value, attribute);
    }

    /// <summary>Takes a copy, because a reference would keep the caller's value out of registers.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepValue AttributeInGeneral(StepValue value, int attribute)
    {
        if (DraftOf(value) is { } draft && draft.Type.Layout.Access[attribute] is { IsDirect: true } access)
        {
            return draft.Values[access.Position];
        }

        return value.IsEntity ? Read(Instance.Of(value, Schema), attribute) : default;
    }

    private bool IsInGeneral(in StepValue value, int type)
    {
        if (value.IsEntity)
        {
            return Instance.Of(value, Schema).Type.Is(type);
        }

        if (!value.Exists || TypeNames.NamedTypeOf(value) is not { } named)
        {
            return false;
        }

        NamedType? own = named.Schema == Schema ? named : Schema.FindType(named.Name);
        return own is not null && own.Is(type);
    }

    private StepValue Call(ValueBody body, in StepValue self)
    {
        bool hasEntered = Enter();
        return hasEntered ? Leave(body(this, self)) : default;
    }

    /// <summary>A result that was cut short by a failure is not kept.</summary>
    private StepValue ComputeOnce(Dictionary<int, StepValue> known, int key, ValueBody body)
    {
        if (known.TryGetValue(key, out StepValue value))
        {
            return value;
        }

        value = Call(body, default);
        if (Failure is null)
        {
            known[key] = value;
        }

        return value;
    }

    private StepValue InstancesOf(int entity)
    {
        int[] rows = _layouts!.RowsOf(Schema.TypeAt(entity));
        StepValue[] instances = Array.ConvertAll(rows, row => StepValue.Row(_store!, row));
        return StepValue.Aggregate(new ValueList(instances, instances.Length), AggregateType.AnySet);
    }

    private StepValue WithComputedBounds(in StepValue value, EntityAttribute attribute, in Instance instance)
    {
        bool hasEntered = value.IsAggregate && Enter();
        if (!hasEntered)
        {
            return value;
        }

        AggregateType type = ((AggregateType)attribute.Type.Base).For(this, instance.Reference);

        // On the tape the aggregates inside get their types from the outer one, but elsewhere each has its own.
        bool holdsOwnTypes = value.Tag == Tag.List && type.ElementType is AggregateType;
        return Leave(holdsOwnTypes ? DeclaredTypes.Apply(this, value, type) : value.WithType(type));
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepValue Inverse(in Instance instance, EntityAttribute attribute)
    {
        Trace?.ReadingReferrers(instance, attribute);
        return ReferrersOf(instance, attribute);
    }

    /// <summary>The value of an inverse attribute, which needs no evaluation.</summary>
    internal static StepValue ReferrersOf(in Instance instance, EntityAttribute attribute)
    {
        var aggregateType = attribute.Type as AggregateType;
        if (instance.View is null)
        {
            return aggregateType is null ? default : StepValue.Aggregate(ValueList.Empty, aggregateType);
        }

        StepValue referrers = instance.View.References.Referrers(
            instance.Row,
            attribute.ReferringAttributeId,
            attribute.ReferringEntity,
            aggregateType ?? AggregateType.AnySet,
            repeats: aggregateType?.Kind == ExpressTypeKind.Bag
        );
        if (aggregateType is not null)
        {
            return referrers;
        }

        return referrers.Length > 0 ? referrers.ElementAt(0) : default;
    }
}
