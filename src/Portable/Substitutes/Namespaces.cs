// The substitutes lie in IfcCodegen.Portable, so that a test can hold each against its namesake in .NET. The
// namespaces that netstandard2.0 lacks must still exist for the usings that name them.
namespace System.Runtime.Intrinsics;
