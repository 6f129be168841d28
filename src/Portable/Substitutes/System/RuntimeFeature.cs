using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class RuntimeFeature
{
    /// <summary>It cannot be asked here. .NET Framework and Mono have a JIT, and callers only warm it up.</summary>
    public static bool IsDynamicCodeCompiled => true;
}
