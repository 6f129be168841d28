using System.Globalization;
using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>An entity instance as one schema sees it, whether a model holds it or not.</summary>
internal readonly struct Instance
{
    private Instance(ModelView? view, int row, OwnedRecord? draft, RecordLayout layout)
    {
        View = view;
        Row = row;
        Draft = draft;
        Layout = layout;
    }

    public ModelView? View { get; }

    public int Row { get; }

    /// <summary>The record of an instance that is in no model.</summary>
    public OwnedRecord? Draft { get; }

    public RecordLayout Layout { get; }

    public EntityType Type => Layout.Type;

    public StepValue Reference => Draft is null ? StepValue.Row(View!.Store, Row) : StepValue.Record(Draft);

    public int ValueCount => Draft?.Values.Length ?? View!.Store.ValueCount(Row);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static Instance At(ModelView view, int row) => new(view, row, null, view.Layouts.OfRow(row));

    public static Instance Of(OwnedRecord draft) => new(null, 0, draft, draft.Type.Layout);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Instance Of(in StepValue entity, StepSchema schema) =>
        entity.TryGetRow(out RecordStore? store, out int row)
            ? At(store.Views.For(schema), row)
            : Of((OwnedRecord)entity.Content!);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue ValueAt(int position)
    {
        if (Draft is not null)
        {
            return Draft.Values[position];
        }

        ExpressType? type = position < Layout.StoredTypes.Length ? Layout.StoredTypes[position] : null;
        return View!.Store.ValueAt(Row, position, type);
    }

    /// <summary>Whether the file writes the value with a type keyword.</summary>
    public bool IsWrappedAt(int position) =>
        View is not null
        && View.Store.OwnedAt(Row) is null
        && Slot.TagOf(View.Store.SlotsOf(Row)[position]) == Tag.Typed;

    /// <summary>As in <c>#12 IfcWall</c>.</summary>
    public override string ToString()
    {
        if (View is null)
        {
            return $"a new {Type.Name}";
        }

        return string.Create(
            CultureInfo.InvariantCulture,
            $"#{View.Store.Index.Ids[Row]} {View.Store.TypeOf(Row).Name}"
        );
    }
}
