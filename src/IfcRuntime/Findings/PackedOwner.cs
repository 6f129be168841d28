namespace IfcCodegen;

/// <summary>The texts of a <see cref="FindingOwner"/> in a <see cref="TextArena"/>. The default is no owner.</summary>
internal readonly struct PackedOwner
{
    private readonly ReadOnlyMemory<char> _globalIdAndName;
    private readonly int _globalIdLength;
    private readonly bool _hasName;

    public PackedOwner(FindingOwner owner, TextArena arena)
    {
        _globalIdAndName = arena.Keep(owner.GlobalId.AsSpan(), owner.Name.AsSpan());
        _globalIdLength = owner.GlobalId.Length;
        _hasName = owner.Name is not null;
        Exists = true;
    }

    public bool Exists { get; }

    public FindingOwner Unpack(long instanceId, string entityName)
    {
        string? name = _hasName ? _globalIdAndName[_globalIdLength..].ToString() : null;
        return new FindingOwner(instanceId, entityName, _globalIdAndName[.._globalIdLength].ToString(), name);
    }
}
