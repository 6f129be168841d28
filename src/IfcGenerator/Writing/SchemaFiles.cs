using IfcGenerator.Planning;

namespace IfcGenerator.Writing;

/// <summary>Starts and names the files of a schema, with their namespace and usings.</summary>
internal static class SchemaFiles
{
    /// <summary>
    /// Asks a constructor to set the required properties, whose values lie in the record and not in the object.
    /// </summary>
    private const string UnsetPropertyWarning = "CS8618";

    /// <summary>
    /// Unreachable code, unused labels, variables and local functions, and a variable that meets itself, are the
    /// schema's own and change nothing.
    /// </summary>
    private const string LoweredCodeWarnings = "CS0162, CS0164, CS0219, CS1717, CS1718, CS8321";

    private static readonly string[] Usings =
    [
        "System.Collections.Generic",
        "System.Diagnostics.CodeAnalysis",
        "IfcCodegen",
        "IfcCodegen.CompilerServices",
        "IfcCodegen.Metadata",
    ];

    /// <summary>A file for a type that users see.</summary>
    public static CodeWriter StartPublic(SchemaPlan plan) =>
        new(plan.Placement.Namespace, [.. Usings, InternalNamespaceOf(plan)], UnsetPropertyWarning);

    /// <summary>A file for the code behind those types.</summary>
    public static CodeWriter StartInternal(SchemaPlan plan) => new(InternalNamespaceOf(plan), Usings);

    /// <summary>A file for the schema's own rules and functions.</summary>
    public static CodeWriter StartLowered(SchemaPlan plan) =>
        new(InternalNamespaceOf(plan), Usings, LoweredCodeWarnings);

    public static string InternalName(string className) => $"{SchemaPlan.InternalNamespace}/{className}";

    private static string InternalNamespaceOf(SchemaPlan plan) =>
        $"{plan.Placement.Namespace}.{SchemaPlan.InternalNamespace}";
}
