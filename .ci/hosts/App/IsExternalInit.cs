#if NETFRAMEWORK
namespace System.Runtime.CompilerServices;

// A record needs this type, which .NET Framework lacks.
internal static class IsExternalInit;
#endif
