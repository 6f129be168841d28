using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>
/// An entity instance, and the base of every generated entity class. The object holds no values: its properties
/// read and write the record behind it.
/// </summary>
public abstract class StepEntity : ISelectValue, IEquatable<StepEntity>
{
    // A ModelView; or an OwnedRecord while the instance is in no model; or null until a new instance is first used.
    private object? _owner;
    private int _row;

    /// <summary>For generated code: a new instance that is in no model yet.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected StepEntity() { }

    /// <summary>For generated code: the object for an existing record.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected StepEntity(RecordHandle record) => (_owner, _row) = (record.Owner, record.Row);

    /// <summary>
    /// The model or view that the instance was taken from or added to. Null before it is added and after it is removed.
    /// </summary>
    public StepModel? Model =>
        Instance is { View: { } model } instance && !model.Store.Rows.IsRemoved(instance.Row)
            ? StepModel.Of(model)
            : null;

    /// <summary>The number after <c>#</c>. Zero until the instance is added to a model.</summary>
    public long InstanceId => Instance is { View: { } model } instance ? model.Store.Index.Ids[instance.Row] : 0;

    /// <summary>The line on which the record starts in the file as it was opened. Null for a new instance.</summary>
    public long? SourceLine => Instance is { View: { } model } instance ? model.Store.LineOf(instance.Row) : null;

    /// <summary>The instance's entity. In a view it is the nearest one that the view's schema has.</summary>
    public EntityType EntityType => Instance.Type;

    /// <summary>The name of the record's own entity, also in a view and for a type that the schema lacks.</summary>
    public string EntityName =>
        Instance is { View: { } model } instance ? model.Store.TypeOf(instance.Row).Name : EntityType.Name;

    /// <summary>The record's values by position, whether or not they fit the schema.</summary>
    public IReadOnlyList<StepValue> RecordValues
    {
        get
        {
            Instance instance = LiveInstance;
            return [.. Enumerable.Range(0, instance.ValueCount).Select(position => instance.ValueAt(position))];
        }
    }

    internal Instance Instance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _owner is ModelView model ? Instance.At(model, _row) : Resolve();
    }

    internal Instance LiveInstance
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Instance instance = Instance;
            instance.View?.Store.ThrowIfDisposed();
            return instance;
        }
    }

    internal StepValue Reference => Instance.Reference;

    /// <summary>For generated code: the entity that this object's class was generated from.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract EntityType ClassType { get; }

    private StepEntity MainObject =>
        Instance is var instance && instance.Draft is { } draft
            ? draft.Entity
            : instance.View!.Instances.At(instance.Row);

    /// <summary>Whether two objects stand for the same instance in the same model or view.</summary>
    public static bool operator ==(StepEntity? left, StepEntity? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two objects stand for different instances.</summary>
    public static bool operator !=(StepEntity? left, StepEntity? right) => !(left == right);

    /// <summary>
    /// Reads an explicit, derived or inverse attribute by its name in any letter case. A broken value comes back as it
    /// is.
    /// </summary>
    /// <exception cref="ArgumentException">The entity has no such attribute.</exception>
    /// <exception cref="StepAttributeException">A derived attribute cannot be computed.</exception>
    public StepValue GetValue(string attributeName) => ValueOf(AttributeNamed(attributeName).Id);

    /// <summary>Sets an explicit attribute by its name in any letter case.</summary>
    /// <exception cref="ArgumentException">
    /// The entity has no such attribute, or the value is not of its type.
    /// </exception>
    public void SetValue(string attributeName, StepValue value) =>
        RecordEditor.Set(LiveInstance, AttributeNamed(attributeName).Id, value);

    /// <summary>
    /// The instance as a generated class or SELECT interface, or null if it is not one. Unlike a cast, this also
    /// reaches a second supertype and the other parts of a complex instance, which C# cannot inherit from.
    /// </summary>
    public T? As<T>()
        where T : class
    {
        if (this is T same)
        {
            return same;
        }

        Instance instance = Instance;
        if (
            !instance.Type.IsKnown
            || instance.Type.Schema.TypeOfClass(typeof(T)) is not { } wanted
            || !instance.Type.Is(wanted)
        )
        {
            return null;
        }

        EntityType facet =
            wanted as EntityType ?? instance.Type.Shape.Lineage.Last(part => !part.IsComplex && part.Is(wanted));
        return MainObject as T
            ?? facet.Schema.ObjectFor(facet, new RecordHandle(instance.Draft ?? (object)instance.View!, instance.Row))
                as T;
    }

    /// <summary>The same instance in the view of its model in another schema, or back in the model's own.</summary>
    /// <exception cref="InvalidOperationException">The instance is in no model.</exception>
    public StepEntity InView(StepSchema schema) =>
        (Model ?? throw new InvalidOperationException($"{this} is in no model."))
            .View(schema)
            .Records.Instances.At(Instance.Row);

    /// <summary>The record as saving would write it: as it came, unless it is new or edited.</summary>
    /// <exception cref="InvalidOperationException">The instance is in no model.</exception>
    public string GetRecordText()
    {
        RecordStore store = (Model ?? throw new InvalidOperationException($"{this} is in no model.")).Records.Store;
        int row = LiveInstance.Row;
        return Encoding.UTF8.GetString(
            store.OwnedAt(row) is null
                ? store.SourceOf(row)
                : new RecordWriter().Format(Instance.At(store.NativeView, row))
        );
    }

    /// <summary>The instances that refer to this one through any attribute, in the file's order.</summary>
    public IReadOnlyList<StepEntity> GetReferrers() =>
        LiveInstance is { View: { } model } instance
            ?
            [
                .. model
                    .Store.NativeView.References.Through(ReferenceTable.AnyAttribute)
                    .ReferrersOf(instance.Row)
                    .ToArray()
                    .Distinct()
                    .Select(model.Instances.At),
            ]
            : [];

    /// <inheritdoc/>
    public bool Equals(StepEntity? other) =>
        ReferenceEquals(this, other) || (other is not null && ReferenceEquals(MainObject, other.MainObject));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as StepEntity);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => RuntimeHelpers.GetHashCode(MainObject);

    /// <summary>As in <c>#12 IfcWall</c>.</summary>
    public override string ToString() => Instance.ToString();

    /// <summary>A reference to the instance as a late-bound value.</summary>
    public StepValue ToStepValue() => Reference;

    /// <summary>For generated code: an attribute's value, ready to be read as its type.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ValueReader ReadAttribute(int attribute) => new(this, attribute, ValueOf(attribute));

    /// <summary>For generated code: sets an explicit attribute.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void WriteAttribute(int attribute, StepValue value) => RecordEditor.Set(LiveInstance, attribute, value);

    private StepValue ValueOf(int attribute)
    {
        Instance instance = LiveInstance;
        AttributeAccess access = instance.Layout.Access[attribute];
        return access.IsDirect ? instance.ValueAt(access.Position) : Compute(instance, attribute);
    }

    private StepValue Compute(in Instance instance, int attribute)
    {
        var context = new Evaluation(instance.Type.Schema, instance.View, EvaluationLimits.Default);
        StepValue value = context.Read(instance, attribute);
        return context.Failure is null
            ? value
            : throw new StepAttributeException(
                this,
                instance.Type.AttributeWithId(attribute)!.Name,
                $"cannot be computed: {context.Failure}"
            );
    }

    private EntityAttribute AttributeNamed(string attributeName) =>
        (EntityType.IsKnown ? EntityType.FindAttribute(attributeName) : null)
        ?? throw new ArgumentException($"{EntityType.Name} has no attribute {attributeName}.", nameof(attributeName));

    private Instance Resolve()
    {
        if (_owner is null)
        {
            OwnedRecord blank = OwnedRecord.Blank(ClassType);
            blank.KnownEntity = this;
            Interlocked.CompareExchange(ref _owner, blank, null);
        }

        if (Volatile.Read(ref _owner) is OwnedRecord record)
        {
            if (record.Store is null)
            {
                return Instance.Of(record);
            }

            _row = record.Row;
            Volatile.Write(ref _owner, record.Store.NativeView);
        }

        return Instance;
    }
}
