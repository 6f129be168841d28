using IfcCodegen.Metadata;
using IfcCodegen.Model;

namespace IfcCodegen.Storage;

/// <summary>
/// The records of a store as one schema sees them: their layouts, their objects and who refers to whom.
/// </summary>
internal sealed class ModelView
{
    private readonly Dictionary<int, TextIndex> _textIndexes = [];

    public ModelView(RecordStore store, StepSchema schema)
    {
        Store = store;
        Schema = schema;
        Layouts = new LayoutTable(store, schema);
        Instances = new InstanceCache(this);
        References = new ReferenceTable(this);
    }

    public RecordStore Store { get; }

    public StepSchema Schema { get; }

    public LayoutTable Layouts { get; }

    public InstanceCache Instances { get; }

    public ReferenceTable References { get; }

    /// <summary>
    /// The public face of this view, once a user has asked for it. Only <see cref="StepModel"/> uses this.
    /// </summary>
    public StepModel? Facade { get; set; }

    /// <summary>The instances that are of a generated class or SELECT interface, in the file's order.</summary>
    public IReadOnlyList<T> All<T>()
        where T : class
    {
        if (typeof(T) == typeof(StepEntity))
        {
            return new InstanceList<T>(this, Store.Rows.All());
        }

        NamedType? declaration = Schema.TypeOfClass(typeof(T));
        if (declaration is null)
        {
            throw new ArgumentException(
                $"{typeof(T).FullName} is not a type of {Schema}, which this model is read as. "
                    + "View(schema) presents it in another schema."
            );
        }

        return new InstanceList<T>(this, Layouts.RowsOf(declaration));
    }

    /// <summary>The instances of an entity or a SELECT of this view's schema, in the file's order.</summary>
    public IReadOnlyList<StepEntity> AllUnknown()
    {
        LayoutTable native = Store.NativeView.Layouts;
        int[] rows = Store.Rows.OfTypes(type =>
            !native.OfType(type).Type.IsKnown && !Layouts.OfType(type).Type.IsKnown
        );
        return new InstanceList<StepEntity>(this, rows);
    }

    public IReadOnlyList<StepEntity> All(NamedType type) => new InstanceList<StepEntity>(this, Layouts.RowsOf(type));

    public IReadOnlyList<StepEntity> AllUnreachableFrom(NamedType type) =>
        new InstanceList<StepEntity>(this, Reachability.RowsBeyond(Store, Layouts.RowsOf(type)));

    /// <summary>The rows whose explicit attribute has a text, in order.</summary>
    public int[] RowsWithText(int attribute, string text)
    {
        TextIndex? index;
        lock (_textIndexes)
        {
            if (!_textIndexes.TryGetValue(attribute, out index))
            {
                index = new TextIndex(this, attribute);
                _textIndexes[attribute] = index;
            }
        }

        return index.RowsWith(text);
    }

    /// <summary>Takes note that a row has come to hold a text at one of its positions.</summary>
    public void NoteText(int row, int position, in StepValue text)
    {
        if (_textIndexes.Count == 0 || Layouts.OfRow(row).AttributeAt(position) is not { } attribute)
        {
            return;
        }

        _textIndexes.GetValueOrDefault(attribute.Id)?.Add(text.Text, row);
    }
}
