using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Values;

/// <summary>The indexes of EXPRESS, which start at an ARRAY's lower bound, and otherwise at one.</summary>
internal static class AggregateIndexes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FirstIndex(in StepValue aggregate) =>
        aggregate.Type is { Kind: ExpressTypeKind.Array } type ? ((AggregateType)type.Base).FirstIndex : 1;

    /// <summary>
    /// Whether an index is inside. The position counts from zero, and is set for an index past the end too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryLocate(in StepValue aggregate, long index, out int position)
    {
        long offset = index - FirstIndex(aggregate);
        position = (int)Math.Clamp(offset, -1, int.MaxValue);
        return (uint)position < (uint)aggregate.Length;
    }
}
