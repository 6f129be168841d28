using System.Runtime.CompilerServices;

namespace IfcCodegen.Primitives;

/// <summary>
/// Options for hot methods. The JIT starts every method unoptimised, and a job of a second or two ends before it has
/// come back to them. These are numbers because .NET Standard has no name for <c>AggressiveOptimization</c>.
/// </summary>
internal static class Jit
{
    /// <summary>Optimised at the first call. Rare branches cost time to compile, so keep them apart.</summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;

    /// <summary>Inlined into optimised callers, and optimised at once for the others.</summary>
    public const MethodImplOptions InlineOrOptimize = MethodImplOptions.AggressiveInlining | OptimizeAtOnce;
}
