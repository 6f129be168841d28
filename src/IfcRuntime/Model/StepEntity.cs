using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen;

/// <summary>
/// An entity instance, and the base of every generated entity class. The object holds no values: its properties
/// read and write the record behind it.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
public abstract class StepEntity : ISelectValue, IEquatable<StepEntity>
{
    // A ModelView; or an OwnedRecord while the instance is in no model; or null until a new instance is first used.
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private object? _owner;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private int _row;

    /// <summary>For generated code: a new instance that is in no model yet.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected StepEntity() { }

    /// <summary>For generated code: the object for an existing record.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected StepEntity(RecordHandle record)
    {
        _owner = record.Owner;
        _row = record.Row;
    }

    /// <summary>
    /// The model or view that the instance was taken from or added to. Null before it is added and after it is removed.
    /// </summary>
    public StepModel? Model
    {
        get
        {
            Instance instance = Instance;
            if (instance.View is null || instance.View.Store.Rows.IsRemoved(instance.Row))
            {
                return null;
            }

            return StepModel.Of(instance.View);
        }
    }

    /// <summary>The number after <c>#</c>. Zero until the instance is added to a model.</summary>
    public long InstanceId => Instance.View?.Store.Index.Ids[_row] ?? 0;

    /// <summary>The line on which the record starts in the file as it was opened. Null for a new instance.</summary>
    public long? SourceLine => Instance.View?.Store.LineOf(_row);

    /// <summary>The instance's entity. In a view it is the nearest one that the view's schema has.</summary>
    public EntityType EntityType => Instance.Type;

    /// <summary>The name of the record's own entity, also in a view and for a type that the schema lacks.</summary>
    public string EntityName => (Instance.View?.Store.TypeOf(_row) ?? EntityType).Name;

    /// <summary>The record's values by position, whether or not they fit the schema.</summary>
    public IReadOnlyList<StepValue> RecordValues
    {
        get
        {
            Instance instance = LiveInstance;
            var values = new StepValue[instance.ValueCount];
            for (int position = 0; position < values.Length; position++)
            {
                values[position] = instance.ValueAt(position);
            }

            return Array.AsReadOnly(values);
        }
    }

    /// <summary>A quick test, which may be false for an instance that has only just been added.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal bool IsInModel => _owner is ModelView;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Instance Instance
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => _owner is ModelView view ? Instance.At(view, _row) : Resolve();
    }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Instance LiveInstance
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get
        {
            Instance instance = Instance;
            instance.View?.Store.ThrowIfDisposed();
            return instance;
        }
    }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal StepValue Reference => Instance.Reference;

    /// <summary>For generated code: the entity that this object's class was generated from.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract EntityType ClassType { get; }

    /// <summary>As in <c>#12 IfcWall('2O2Fr$t4X7Zf8NOew3FLOH',#2,'North',...)</c>.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText => $"{this}{ValueText.Of(StepValue.FromElements(RecordValues))}";

    /// <summary>Whether two objects stand for the same instance, whatever views they come from.</summary>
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
    /// It also crosses between the schema that the model was read with and a partial one, such as the core schema.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The type was generated from the instance's schema, but in another assembly.
    /// </exception>
    public T? As<T>()
        where T : class => this as T ?? Facets.Find<T>(Instance);

    /// <summary>The same instance in the view of its model in another schema, or back in the model's own.</summary>
    /// <exception cref="InvalidOperationException">The instance is in no model.</exception>
    public StepEntity InView(StepSchema schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        Instance instance = InstanceInModel();
        return instance.View!.Store.Views.For(schema).Instances.At(instance.Row);
    }

    /// <summary>The record as saving would write it: as it came, unless it is new or edited.</summary>
    /// <exception cref="InvalidOperationException">The instance is in no model.</exception>
    public string GetRecordText()
    {
        Instance instance = InstanceInModel();
        RecordStore store = instance.View!.Store;
        if (store.OwnedAt(instance.Row) is null)
        {
            return Encoding.UTF8.GetString(store.SourceOf(instance.Row));
        }

        return Encoding.UTF8.GetString(new RecordWriter().Format(Instance.At(store.NativeView, instance.Row)));
    }

    /// <summary>The instances that refer to this one through any attribute, in the file's order.</summary>
    public IReadOnlyList<StepEntity> GetReferrers()
    {
        Instance instance = LiveInstance;
        if (instance.View is null)
        {
            return [];
        }

        var referrers = new List<StepEntity>();
        int previous = -1;
        foreach (int row in AllReferences(instance.View).ReferrersOf(instance.Row))
        {
            if (row != previous)
            {
                referrers.Add(instance.View.Instances.At(row));
            }

            previous = row;
        }

        return referrers;
    }

    /// <summary>
    /// The number of references to this instance in its model, with each repeat. Unlike <see cref="GetReferrers"/>, it
    /// takes the same time however many there are.
    /// </summary>
    public int CountReferences()
    {
        Instance instance = LiveInstance;
        return instance.View is null ? 0 : AllReferences(instance.View).CountOf(instance.Row);
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool Equals(StepEntity? other) =>
        ReferenceEquals(this, other) || (other is not null && Reference == other.Reference);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as StepEntity);

    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public sealed override int GetHashCode()
    {
        // An instance that began as a draft keeps its record, and with it the hash that it had before it was added.
        Instance instance = Instance;
        if (instance.View is null)
        {
            return RuntimeHelpers.GetHashCode(instance.Draft);
        }

        RecordStore store = instance.View.Store;
        return instance.Row < store.SourceRows ? instance.Row : RuntimeHelpers.GetHashCode(store.OwnedAt(instance.Row));
    }

    /// <summary>As in <c>#12 IfcWall</c>.</summary>
    public override string ToString() => Instance.ToString();

    /// <summary>A reference to the instance as a late-bound value.</summary>
    public StepValue ToStepValue() => Reference;

    /// <summary>For generated code: an attribute's value, ready to be read as its type.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(Jit.InlineOrOptimize)]
    protected ValueReader ReadAttribute(int attribute) => new(this, attribute, ValueOf(attribute));

    /// <summary>For generated code: sets an explicit attribute.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void WriteAttribute(int attribute, StepValue value) => RecordEditor.Set(LiveInstance, attribute, value);

    [MethodImpl(Jit.OptimizeAtOnce)]
    private StepValue ValueOf(int attribute)
    {
        Instance instance = LiveInstance;
        AttributeAccess access = instance.Layout.Access[attribute];
        return access.IsDirect ? instance.ValueAt(access.Position) : Compute(instance, attribute);
    }

    private StepValue Compute(in Instance instance, int attribute)
    {
        AttributeAccess access = instance.Layout.Access[attribute];
        if (!access.IsAbsent && instance.Layout.Attributes[access.Index] is { Kind: AttributeKind.Inverse } inverse)
        {
            return Evaluation.ReferrersOf(instance, inverse);
        }

        var context = new Evaluation(instance.Type.Schema, instance.View, EvaluationLimits.Default);
        StepValue value = context.Read(instance, attribute);
        if (context.Failure is not null)
        {
            string name = instance.Type.AttributeWithId(attribute)!.Name;
            throw new StepAttributeException(this, name, $"cannot be computed: {context.Failure}");
        }

        return value;
    }

    private EntityAttribute AttributeNamed(string attributeName)
    {
        EntityAttribute? attribute = EntityType.IsKnown ? EntityType.FindAttribute(attributeName) : null;
        if (attribute is null)
        {
            throw new ArgumentException($"{EntityType.Name} has no attribute {attributeName}.", nameof(attributeName));
        }

        return attribute;
    }

    private static ReferenceIndex AllReferences(ModelView view) =>
        view.Store.NativeView.References.Through(ReferenceTable.AnyAttribute);

    private Instance InstanceInModel()
    {
        Instance instance = LiveInstance;
        if (instance.View is null || instance.View.Store.Rows.IsRemoved(instance.Row))
        {
            throw new InvalidOperationException($"{this} is in no model.");
        }

        return instance;
    }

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
            Volatile.Write(ref _owner, record.HomeView!);
        }

        return Instance;
    }
}
