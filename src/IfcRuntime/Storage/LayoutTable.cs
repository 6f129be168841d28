using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>The layout of each type of record in one model or view, made on first use.</summary>
internal sealed class LayoutTable(RecordStore store, StepSchema schema)
{
    // Matching names is done once for each pair of an entity and a schema, however many models are viewed.
    private static readonly ConditionalWeakTable<RecordLayout, Dictionary<(StepSchema, string), RecordLayout>> Views =
        new();

    private readonly object _gate = new();
    private RecordLayout?[] _layouts = [];

    [MethodImpl(Jit.InlineOrOptimize)]
    public RecordLayout OfRow(int row) => OfType(store.Index.Types[row]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RecordLayout OfType(int type)
    {
        RecordLayout?[] layouts = _layouts;
        RecordLayout? known = (uint)type < (uint)layouts.Length ? layouts[type] : null;
        return known ?? Build(type);
    }

    /// <summary>The rows of an entity and its subtypes, or of the members of a select, in the file's order.</summary>
    public int[] RowsOf(NamedType type) => RowsWhere(layout => layout.Type.IsKnown && layout.Type.Is(type));

    public int[] RowsWhere(Func<RecordLayout, bool> matches) => store.Rows.OfTypes(type => matches(OfType(type)));

    /// <summary>The rows whose records hold an explicit attribute.</summary>
    public int[] RowsHolding(int attribute) => RowsWhere(layout => layout.PositionOf(attribute) >= 0);

    private RecordLayout Build(int type)
    {
        lock (_gate)
        {
            if (type >= _layouts.Length)
            {
                RecordLayout?[] larger = new RecordLayout?[store.Index.Keywords.Count];
                _layouts.CopyTo(larger, 0);
                Volatile.Write(ref _layouts, larger);
            }

            return _layouts[type] ??=
                schema == store.Schema
                    ? RecordLayout.ForRelease(schema.EntityNamed(store.Index.Keywords[type]), store.Release)
                    : ViewOf(store.NativeView.Layouts.OfType(type));
        }
    }

    /// <summary>How this table's schema sees the records of a layout in the store's own schema.</summary>
    public RecordLayout ViewOf(RecordLayout source)
    {
        Dictionary<(StepSchema, string), RecordLayout> views = Views.GetOrCreateValue(source);
        lock (views)
        {
            if (!views.TryGetValue((schema, store.Release), out RecordLayout? view))
            {
                view = RecordLayout.ForView(source, schema, store.Release);
                views[(schema, store.Release)] = view;
            }

            return view;
        }
    }
}
