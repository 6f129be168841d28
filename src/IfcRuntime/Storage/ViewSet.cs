using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>The views of one store: one for each schema that its records have been read as.</summary>
internal sealed class ViewSet(ModelView native)
{
    private readonly object _gate = new();
    private ModelView[] _views = [native];

    public IReadOnlyList<ModelView> All => _views;

    [MethodImpl(Jit.InlineOrOptimize)]
    public ModelView For(StepSchema schema) => Find(schema) ?? Add(schema);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ModelView? Find(StepSchema schema)
    {
        foreach (ModelView view in _views)
        {
            if (view.Schema == schema)
            {
                return view;
            }
        }

        return null;
    }

    private ModelView Add(StepSchema schema)
    {
        lock (_gate)
        {
            ModelView? view = Find(schema);
            if (view is null)
            {
                view = new ModelView(_views[0].Store, schema);
                Volatile.Write(ref _views, [.. _views, view]);
            }

            return view;
        }
    }
}
