namespace IfcCodegen.Primitives;

/// <summary>The stack of a thread that runs rules.</summary>
internal static class DeepStack
{
    /// <summary>Only the part that is used takes memory.</summary>
    public const int Bytes = 128 << 20;
}
