using System.Diagnostics;

namespace IfcCodegen.Model;

/// <summary>Shows a list in a debugger as its elements.</summary>
internal sealed class ListDebugView<T>(IReadOnlyList<T> list)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => [.. list];
}
