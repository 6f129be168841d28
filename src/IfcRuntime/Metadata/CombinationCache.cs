namespace IfcCodegen.Metadata;

/// <summary>
/// The types of complex instances that are in use, so that equal combinations are one object. Files choose the
/// combinations, and a schema lives as long as the process, so the cache must not keep any alive.
/// </summary>
internal sealed class CombinationCache
{
    private const int MinSweepCount = 64;

    private readonly Dictionary<string, WeakReference<EntityType>> _byName = new(StringComparer.Ordinal);
    private int _nextSweepCount = MinSweepCount;

    /// <summary>The type in use that equals a new one, or else the new one.</summary>
    public EntityType Intern(EntityType combination)
    {
        lock (_byName)
        {
            if (
                _byName.TryGetValue(combination.Name, out WeakReference<EntityType>? entry)
                && entry.TryGetTarget(out EntityType? known)
            )
            {
                return known;
            }

            _byName[combination.Name] = new WeakReference<EntityType>(combination);
            if (_byName.Count >= _nextSweepCount)
            {
                Sweep();
            }

            return combination;
        }
    }

    private void Sweep()
    {
        foreach ((string name, WeakReference<EntityType> entry) in _byName)
        {
            if (!entry.TryGetTarget(out _))
            {
                _byName.Remove(name);
            }
        }

        _nextSweepCount = Math.Max(MinSweepCount, _byName.Count * 2);
    }
}
