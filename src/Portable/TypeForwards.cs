using System.Runtime.CompilerServices;

// This type is part of the signature of every init accessor, and the build for netstandard2.0 has to define its own.
// A library that was compiled against that build looks for it here.
#pragma warning disable RS0016 // A forward is no API of this library.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
