using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>An entity instance as one schema sees it, whether a model holds it or not.</summary>
internal readonly struct Instance
{
    private Instance(StepModel? model, int row, OwnedRecord? draft, RecordLayout layout)
    {
        Model = model;
        Row = row;
        Draft = draft;
        Layout = layout;
    }

    public StepModel? Model { get; }

    public int Row { get; }

    /// <summary>The record of an instance that is in no model.</summary>
    public OwnedRecord? Draft { get; }

    public RecordLayout Layout { get; }

    public EntityType Type => Layout.Type;

    public StepValue Reference => Draft is null ? StepValue.Row(Model!.Store, Row) : StepValue.Record(Draft);

    public int ValueCount => Draft?.Values.Length ?? Model!.Store.ValueCount(Row);

    public static Instance At(StepModel model, int row) => new(model, row, null, model.Layouts.OfRow(row));

    public static Instance Of(OwnedRecord draft) => new(null, 0, draft, draft.Type.Layout);

    public static Instance Of(in StepValue entity, StepSchema schema) =>
        entity.TryGetRow(out RecordStore? store, out int row)
            ? At(store.Views.For(schema), row)
            : Of((OwnedRecord)entity.Content!);

    public StepValue ValueAt(int position) =>
        Draft is null
            ? Model!.Store.ValueAt(
                Row,
                position,
                position < Layout.StoredTypes.Length ? Layout.StoredTypes[position] : null
            )
            : Draft.Values[position];

    /// <summary>Whether the file writes the value with a type keyword.</summary>
    public bool IsWrappedAt(int position) =>
        Model is not null
        && Model.Store.OwnedAt(Row) is null
        && Slot.TagOf(Model.Store.SlotsOf(Row)[position]) == Tag.Typed;

    /// <summary>As in <c>#12 IfcWall</c>.</summary>
    public override string ToString() =>
        Draft is null
            ? FormattableString.Invariant(
                $"#{Model!.Store.Index.Ids[Row]} {Model.Store.Model.Layouts.OfRow(Row).Type.Name}"
            )
            : $"a new {Type.Name}";
}
