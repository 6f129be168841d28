using ExpressParser;
using ExpressParser.Model;
using IfcGenerator.PropertySets.Common;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>What a project's references offer to accessors.</summary>
internal sealed record ReferencedLibraries(bool HasBuildings, IReadOnlyList<ReleaseTypes> Releases);

/// <summary>
/// Finds the types of a release that a project generates itself. One generator cannot see what another generates, so
/// they are read from the EXPRESS text.
/// </summary>
internal static class ReleaseReader
{
    public const string LogicalType = "Logical";
    public const string BinaryType = "StepBinary";

    /// <summary>Null for a schema with errors, which the schema's own generator reports.</summary>
    public static ReleaseTypes? FromExpress(string name, SourceFile file, CancellationToken cancellation)
    {
        if (ExpressCompiler.Compile([file], cancellation).Schemas is not [Schema schema])
        {
            return null;
        }

        IEnumerable<ReleaseType> usable = schema.Types.Select(Describe).OfType<ReleaseType>();
        return new ReleaseTypes(name, usable, [$"{name}Schema", .. schema.Types.Select(type => type.Name)]);
    }

    private static ReleaseType? Describe(TypeDeclaration type)
    {
        if (type is Entity entity)
        {
            return new ReleaseType(entity.Name, PlainType: null, entity.Supertypes.FirstOrDefault()?.Name);
        }

        string? plainType = (type.Unwrapped() as SimpleType)?.Kind switch
        {
            SimpleKind.String => "string",
            SimpleKind.Real or SimpleKind.Number => "double",
            SimpleKind.Integer => "long",
            SimpleKind.Boolean => "bool",
            SimpleKind.Logical => LogicalType,
            SimpleKind.Binary => BinaryType,
            _ => null,
        };
        return plainType is null ? null : new ReleaseType(type.Name, plainType, Supertype: null);
    }
}
