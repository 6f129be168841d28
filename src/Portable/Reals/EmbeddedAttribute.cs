namespace Microsoft.CodeAnalysis;

/// <summary>The compiler hides a type with this mark from other assemblies, in spite of InternalsVisibleTo.</summary>
[AttributeUsage(AttributeTargets.All, Inherited = false)]
internal sealed class EmbeddedAttribute : Attribute;
