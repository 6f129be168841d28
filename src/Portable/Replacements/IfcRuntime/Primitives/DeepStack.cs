namespace IfcCodegen.Primitives;

/// <summary>The stack of a thread that runs rules.</summary>
internal static class DeepStack
{
    /// <summary>.NET Framework commits a whole stack at once, and a process of 32 bits has room for few large ones.</summary>
    public static int Bytes => Environment.Is64BitProcess ? 32 << 20 : 8 << 20;
}
