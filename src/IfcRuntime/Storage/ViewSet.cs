namespace IfcCodegen.Storage;

/// <summary>The model of a store and its views, one for each schema.</summary>
internal sealed class ViewSet(RecordStore store)
{
    private readonly object _gate = new();
    private StepModel[] _models = [];

    public StepModel Native => _models[0];

    public IReadOnlyList<StepModel> All => _models;

    public void Start(ModelOrigin origin) => _models = [new StepModel(store, store.Schema, origin)];

    public StepModel For(StepSchema schema) => Find(schema) ?? Add(schema);

    private StepModel? Find(StepSchema schema)
    {
        foreach (StepModel model in _models)
        {
            if (model.Schema == schema)
            {
                return model;
            }
        }

        return null;
    }

    private StepModel Add(StepSchema schema)
    {
        lock (_gate)
        {
            if (Find(schema) is not { } view)
            {
                view = new StepModel(store, schema, Native.Origin);
                Volatile.Write(ref _models, [.. _models, view]);
            }

            return view;
        }
    }
}
