using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Rules;

internal static class TypedValues
{
    /// <summary>The exact type that a value of a SELECT is written with. Null for a bare value.</summary>
    public static string? TypeName(this StepValue value) => (value.Type as NamedType)?.Name;
}
