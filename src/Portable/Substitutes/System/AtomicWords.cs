using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class AtomicWords
{
    extension(Interlocked)
    {
        public static ulong CompareExchange(ref ulong location, ulong value, ulong comparand) =>
            (ulong)Interlocked.CompareExchange(ref Unsafe.As<ulong, long>(ref location), (long)value, (long)comparand);
    }
}
