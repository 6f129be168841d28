using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>The record that a generated class's object stands for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RecordHandle
{
    internal RecordHandle(object owner, int row)
    {
        Owner = owner;
        Row = row;
    }

    /// <summary>A model, or the owned record of an instance that is in none.</summary>
    internal object Owner { get; }

    internal int Row { get; }
}
