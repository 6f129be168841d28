namespace IfcCodegen.Buildings;

/// <summary>The products and type objects that differ between two models. Each list is sorted by GlobalId.</summary>
public sealed class ModelChanges
{
    internal ModelChanges(List<ObjectChange> added, List<ObjectChange> removed, List<ObjectChange> changed)
    {
        Added = added;
        Removed = removed;
        Changed = changed;
    }

    /// <summary>Those that only the new model has.</summary>
    public IReadOnlyList<ObjectChange> Added { get; }

    /// <summary>Those that only the old model has.</summary>
    public IReadOnlyList<ObjectChange> Removed { get; }

    /// <summary>Those that both have, with differences.</summary>
    public IReadOnlyList<ObjectChange> Changed { get; }

    /// <summary>Whether nothing differs.</summary>
    public bool IsEmpty => Added.Count + Removed.Count + Changed.Count == 0;
}
